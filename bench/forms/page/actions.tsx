import { type ComponentType, createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import type { Action, Task } from '../task';
import { type Contender, message, type RowActions } from './contender';
import { container, form, inputAt, settled, shownTexts, timeKeystroke, until } from './screen';
import { prepareStore } from './store-alone';

/** Does the action once, checks its result, leaves the form as it found it, and returns the milliseconds. */
export type Sample = () => Promise<number>;

let root: Root | undefined;
let rowActions: RowActions;
let submitted: object | undefined;

export async function unmount(): Promise<void> {
  root?.unmount();
  root = undefined;
  await settled();
}

async function timed(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function expectTexts(actual: unknown[], expected: string[]): void {
  if (`${actual.toSorted()}` !== `${expected.toSorted()}`) throw new Error('The form holds the wrong values.');
}

function expectShown(expected: string[]): void {
  if (`${shownTexts()}` !== `${expected}`) throw new Error('The form shows the wrong values.');
}

/** Builds a form's schema and component, and returns its actions. */
export function prepareActions(contender: Contender, { shape, size }: Task): Record<Action, Sample> {
  let texts = Array.from({ length: size }, (_, index) => `text ${index}`);
  const defaults = Object.fromEntries(texts.map((text, index) => [`field${index}`, text]));
  const Form = shape === 'rows' ? contender.rows(texts.map((text) => ({ text }))) : contender.fields(defaults);
  const element = createElement(
    Form as ComponentType<object>,
    {
      onValid: (values: object): void => {
        submitted = values;
      },
      expose: (actions: RowActions): void => {
        rowActions = actions;
      },
    } as object,
  );
  const middle = size / 2;
  let added = 0;
  let storeSample: Sample | undefined;

  async function mount(): Promise<number> {
    await unmount();
    const time = await timed(() => {
      root = createRoot(container);
      flushSync(() => root?.render(element));
      return settled();
    });
    expectShown(texts);
    return time;
  }

  /** Times from the call until row `index` and the number of rows are right, and the work that follows is done. */
  async function arrange(next: string[], index: number, call: () => void): Promise<number> {
    texts = next;
    const time = await timed(() => {
      flushSync(call);
      return until(() => inputAt(index)?.value === next[index] && !!inputAt(next.length - 1) && !inputAt(next.length));
    });
    expectShown(next);
    return time;
  }

  function append(): Promise<number> {
    const text = `added ${added++}`;
    return arrange([...texts, text], texts.length, () => rowActions.append({ text }));
  }

  const remove = (index: number): Promise<number> =>
    arrange(texts.toSpliced(index, 1), index, () => rowActions.remove(index));

  /** Makes the message appear and then go, and returns the mean time. */
  async function typeTwice(prepare: () => unknown): Promise<number> {
    const input = inputAt(middle);
    prepare();
    const showing = await timeKeystroke(input, 'ab', message);
    prepare();
    return (showing + (await timeKeystroke(input, 'abc', ''))) / 2;
  }

  function swap(first: number, second: number): Promise<number> {
    const swapped = Object.assign([...texts], { [first]: texts[second], [second]: texts[first] });
    return arrange(swapped, first, () => rowActions.swap(first, second));
  }

  return {
    mount,
    keystroke: () => typeTwice(() => {}),
    // After any change within a form, the first read of one of its properties has Chromium list all its inputs.
    // React makes such a read as it dispatches an event.
    'lean-keystroke': () => typeTwice(() => form().id),
    async 'first-keystroke'() {
      await mount();
      return timeKeystroke(inputAt(middle), 'ab', message);
    },
    async append() {
      const time = await append();
      await remove(size);
      return time;
    },
    async remove() {
      const time = await remove(middle);
      await append();
      return time;
    },
    swap: () => swap(middle, middle + 1),
    'distant-swap': () => swap(1, size - 2),
    async submit() {
      submitted = undefined;
      const time = await timed(() => {
        form().requestSubmit();
        return until(() => !!submitted);
      });
      expectTexts(Object.values(submitted ?? {}), texts);
      return time;
    },
    store() {
      storeSample ??= prepareStore(defaults);
      return storeSample();
    },
  };
}
