import { act, cleanup, fireEvent, render } from '@testing-library/react';
import * as adapter from 'formwright/react/v5';
import { isValidElement, type ReactNode } from 'react';
// @ts-expect-error: this build has no types of its own. Unlike the CommonJS one it can be pointed at React 18.
import * as original from 'react-hook-form-5/dist/react-hook-form.es.js';
import { expect } from 'vitest';
import type { Unchecked } from '../../../form/types/primitives';

type Library = typeof adapter;
type Form = adapter.FormContextValues;

export interface Scenario {
  options?: adapter.UseFormOptions;
  /** The content of the form. It may call hooks. */
  view(form: Form, library: Library): ReactNode;
  play?(page: Page): Promise<unknown>;
}

/** Errors without the parts that say nothing: elements, and keys with no value. */
function plainErrors(errors: unknown): unknown {
  const replacer = (key: string, value: unknown): unknown => {
    if (isValidElement(value)) return `<${value.type}>`;
    return key === 'ref' ? undefined : value;
  };
  return JSON.parse(JSON.stringify(errors, replacer));
}

/** A mounted form, and what its user can do. Each step ends when the form has come to rest. */
export class Page {
  form!: Form;
  renders = 0;
  readonly notes: unknown[] = [];

  async run(step: (form: Form) => unknown): Promise<void> {
    await act(async () => {
      await step(this.form);
    });
    await act(() => new Promise((resolve) => setTimeout(resolve)));
  }

  input(name: string, index = 0): HTMLInputElement {
    return document.getElementsByName(name)[index] as HTMLInputElement;
  }

  type(name: string, value: string): Promise<void> {
    return this.run(() => fireEvent.input(this.input(name), { target: { value } }));
  }

  click(name: string, index?: number): Promise<void> {
    return this.run(() => fireEvent.click(this.input(name, index)));
  }

  leave(name: string): Promise<void> {
    return this.run(() => fireEvent.blur(this.input(name)));
  }

  /** Notes the values that were handed over, or else the errors. */
  async submit(): Promise<void> {
    let values: unknown;
    await this.run((form) =>
      form.handleSubmit((submitted) => {
        values = submitted;
      })(),
    );
    this.note(values ?? { errors: plainErrors(this.form.errors) });
  }

  note(fact: unknown): void {
    this.notes.push(fact);
  }

  noteErrors(): void {
    this.note(plainErrors(this.form.errors));
  }
}

/** Plays a scenario on one library, and returns what it noted. */
export async function play({ options, view, play }: Scenario, library: Unchecked = adapter): Promise<unknown[]> {
  const page = new Page();
  function App(): ReactNode {
    page.form = library.useForm(options);
    page.renders++;
    return <form>{view(page.form, library)}</form>;
  }
  try {
    await page.run(() => render(<App />));
    await (play ? play(page) : page.submit());
  } finally {
    cleanup();
  }
  return page.notes;
}

export function playOriginal(scenario: Scenario): Promise<unknown[]> {
  return play(scenario, original);
}

/** Plays a scenario on React Hook Form 5.7 and on the adapter, and requires the same notes of both. */
export async function compare(scenario: Scenario): Promise<unknown[]> {
  const expected = await playOriginal(scenario);
  expect(expected).not.toEqual([]);
  expect(await play(scenario)).toEqual(expected);
  return expected;
}
