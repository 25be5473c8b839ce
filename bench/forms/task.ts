/** What the benchmark's process and its pages say to each other. */

export const limit = 'bare useState';
export const ours = ['Formwright, resolver', 'Formwright, schema'] as const;
export const peers = ['RHF + Yup', 'RHF + Zod', 'TanStack Form', 'Formisch', 'Formik'] as const;

export type Library = typeof limit | (typeof ours)[number] | (typeof peers)[number];

export type Action =
  | 'mount'
  | 'keystroke'
  | 'lean-keystroke'
  | 'first-keystroke'
  | 'append'
  | 'remove'
  | 'swap'
  | 'distant-swap'
  | 'submit'
  | 'store';

/** A form for a page to build. */
export type Task = { library: Library; shape: 'fields' | 'rows'; size: number };

export type PageApi = {
  prepare(task: Task): void;
  /** Repeats an action for some time, at least once, and returns the mean of its milliseconds. */
  lap(action: Action, milliseconds: number): Promise<number>;
  unmount(): Promise<void>;
};
