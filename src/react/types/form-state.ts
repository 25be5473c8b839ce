import type { ElementType, ReactNode } from 'react';
import type { Control, FieldPath, FieldValues, FormState, Message, MultipleFieldErrors } from '../../form/types';
import type { FieldNames } from '../../form/types/path';
import type { Unchecked } from '../../form/types/primitives';

/** The options of `useFormState`. */
export type UseFormStateProps<TFieldValues extends FieldValues, TTransformedValues = TFieldValues> = {
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, Unchecked, TTransformedValues>;
  /** Listens to these fields only. */
  name?: FieldNames<TFieldValues>;
  /** Ignores changes to the fields inside `name`. */
  exact?: boolean;
  /** Stops listening. */
  disabled?: boolean;
};

/** What `useFormState` returns. */
export type UseFormStateReturn<TFieldValues extends FieldValues> = FormState<TFieldValues>;

/** The props of `FormState`. */
export type FormStateProps<TFieldValues extends FieldValues, TTransformedValues = TFieldValues> = UseFormStateProps<
  TFieldValues,
  TTransformedValues
> & {
  render: (formState: UseFormStateReturn<TFieldValues>) => ReactNode;
};

/** The props of `FormStateSubscribe`. */
export type FormStateSubscribeProps<
  TFieldValues extends FieldValues,
  TTransformedValues = TFieldValues,
> = FormStateProps<TFieldValues, TTransformedValues>;

/** The props of `ErrorMessage`. */
export type ErrorMessageProps<TFieldValues extends FieldValues = FieldValues> = {
  name: FieldPath<TFieldValues> | 'root' | `root.${string}`;
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues>;
  /** The element or component to put the message in. */
  as?: ElementType;
  render?: (error: { message: Message; messages?: MultipleFieldErrors }) => ReactNode;
};
