import type { FieldErrors } from './errors';
import type { FormSubmitEvent } from './events';
import type { FieldValues } from './fields';

/** Receives the values of a valid form. */
export type SubmitHandler<T, TResult = unknown> = (data: T, event?: FormSubmitEvent) => TResult;

/** Receives the errors of an invalid form. */
export type SubmitErrorHandler<TFieldValues extends FieldValues> = (
  errors: FieldErrors<TFieldValues>,
  event?: FormSubmitEvent,
) => unknown;

/** Makes a submit handler, which validates the form and resolves to what `onValid` returned. */
export type UseFormHandleSubmit<TFieldValues extends FieldValues, TTransformedValues = TFieldValues> = <TResult>(
  onValid: SubmitHandler<TTransformedValues, TResult>,
  onInvalid?: SubmitErrorHandler<TFieldValues>,
) => (event?: FormSubmitEvent) => Promise<Awaited<TResult> | undefined>;
