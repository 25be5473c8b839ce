import { Source } from './topic';

/** The parts of `formState` that describe the form as a whole. */
export interface Flags {
  isDirty: boolean;
  isValid: boolean;
  isValidating: boolean;
  isSubmitting: boolean;
  isSubmitted: boolean;
  isSubmitSuccessful: boolean;
  submitCount: number;
  isLoading: boolean;
  isReady: boolean;
  disabled: boolean;
}

/** Counters that are not public. They rise to tell components of an event. */
interface Signals {
  /** The owner of the form must render, so that its `register` calls run again. */
  registration: number;
  /** An operation concerned the whole form, so readers that follow some names only must look too. */
  wholeForm: number;
}

export type StatusKey = keyof (Flags & Signals);

export class Status extends Source<StatusKey> {
  /** Replaced, never changed, so that an earlier render can keep what it saw. */
  current: Flags = {
    isDirty: false,
    isValid: false,
    isValidating: false,
    isSubmitting: false,
    isSubmitted: false,
    isSubmitSuccessful: false,
    submitCount: 0,
    isLoading: false,
    isReady: false,
    disabled: false,
  };
  readonly #signals: Signals = { registration: 0, wholeForm: 0 };

  read(key: StatusKey): unknown {
    return this.current[key as keyof Flags] ?? this.#signals[key as keyof Signals];
  }

  set<Key extends keyof Flags>(key: Key, value: Flags[Key]): void {
    if (this.current[key] === value) return;
    this.current = { ...this.current, [key]: value };
    this.wake(key);
  }

  signal(key: keyof Signals): void {
    this.#signals[key]++;
    this.wake(key);
  }
}
