/** The forms are not laid out or painted. That work is the same for every library, and would hide the differences. */
export const container: HTMLElement = document.getElementById('root') as HTMLElement;
container.hidden = true;

const channel = new MessageChannel();
const writeValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set as (text: string) => void;

function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(undefined);
  });
}

/** Lets effects, and the renders that they ask for, run. React schedules them as such tasks. */
export async function settled(): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await nextTask();
}

/** Waits for the condition, and then for the work that follows. One that never holds runs into the time limit. */
export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await nextTask();
  await settled();
}

export function form(): HTMLFormElement {
  return container.firstElementChild as HTMLFormElement;
}

/** It reads no property of the form, after which Chromium would list the form's inputs again. */
export function inputAt(index: number): HTMLInputElement {
  return container.querySelector('form > div')?.children[index]?.firstElementChild as HTMLInputElement;
}

export function shownTexts(): string[] {
  return Array.from(container.querySelectorAll('input'), ({ value }) => value);
}

/** Enters text, and returns the milliseconds until the message below the input is `expected`. */
export async function timeKeystroke(input: HTMLInputElement, text: string, expected: string): Promise<number> {
  const paragraph = input.nextElementSibling as HTMLElement;
  const shown = new Promise<number>((resolve) => {
    const observer = new MutationObserver(() => {
      const now = performance.now();
      if (paragraph.textContent !== expected) return;
      observer.disconnect();
      resolve(now);
    });
    observer.observe(paragraph, { childList: true, characterData: true, subtree: true });
  });
  const event = new InputEvent('input', { bubbles: true });
  writeValue.call(input, text);
  const start = performance.now();
  input.dispatchEvent(event);
  const end = await shown;
  await settled();
  if (input.value !== text) throw new Error(`The input shows "${input.value}" after "${text}" was typed.`);
  return end - start;
}
