import type { FormStore } from '../store';
import { isObject, isPromise } from '../tree/plain-data';
import type { FieldError } from '../types';
import type { Eventually } from './rules';

/** The error that stands for something thrown. It counts against `isValid` like any other. */
export function toException(cause: unknown): FieldError {
  const message = isObject(cause) && typeof cause.message === 'string' ? cause.message : String(cause);
  return { type: 'exception', message, cause } as FieldError;
}

/** Gives what `run` gives, or what `recover` makes of its throw or rejection. */
export function attempt<T>(run: () => Eventually<T>, recover: (cause: unknown) => T): Eventually<T> {
  try {
    const outcome = run();
    return isPromise(outcome) ? outcome.then(undefined, recover) : outcome;
  } catch (cause) {
    return recover(cause);
  }
}

/** With `schema` a check that throws is shown as an error. Otherwise the caller gets the throw, as in RHF. */
export function rethrow(store: FormStore, errors: Iterable<FieldError | undefined>): void {
  if (store.options.schema) return;
  for (const error of errors) if (error?.type === 'exception' && 'cause' in error) throw error.cause;
}
