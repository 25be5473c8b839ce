import {
  type FieldValues,
  type UseDraftOptions,
  type UseDraftReturn,
  useDraft,
  useFormContext,
} from 'formwright/react';
import { vi } from 'vitest';
import { type Mounted, mount, run, type View } from '../conformance/harness';

/** Mounts a form, under StrictMode, with a draft whose key is `test`. */
export async function mountDraft(
  options: Parameters<typeof mount>[0],
  view?: View,
  draftOptions?: Partial<UseDraftOptions>,
): Promise<Mounted & { draft: UseDraftReturn }> {
  let draft: UseDraftReturn;
  function Draft({ changes }: { changes?: Partial<UseDraftOptions> }): null {
    draft = useDraft(useFormContext(), { key: 'test', ...draftOptions, ...changes });
    return null;
  }
  const withDraft: View = (form, props) => (
    <>
      {view?.(form, props)}
      <Draft changes={props.draft} />
    </>
  );
  const page = await mount(options, withDraft, { strict: true });
  return Object.defineProperty(page, 'draft', { get: () => draft }) as Mounted & { draft: UseDraftReturn };
}

/** Lets the delay before a save pass. Timers must be fake. */
export async function pause(): Promise<void> {
  await run(() => vi.advanceTimersByTime(300));
}

export function storedValues(key = 'test'): FieldValues | undefined {
  return JSON.parse(localStorage.getItem(key) ?? '{}').values;
}

export function store(values: object, rest?: object): string {
  const text = JSON.stringify({ formwrightDraft: 1, savedAt: '2025-01-02T03:04:05.000Z', values, types: [], ...rest });
  localStorage.setItem('test', text);
  return text;
}
