import type { ChangeHandler, RefCallBack } from './events';
import type { FieldValues, InternalFieldName } from './fields';
import type { NameArgument } from './name-argument';
import type { FieldNames, FieldPath } from './path';
import type { KeepStateOptions } from './reset-methods';
import type { RegisterOptions } from './rules';

/** The props that connect an input to its field. The constraints are present when the form is `progressive`. */
export type UseFormRegisterReturn<TFieldName extends InternalFieldName = InternalFieldName> = {
  name: TFieldName;
  ref: RefCallBack;
  onChange: ChangeHandler;
  onBlur: ChangeHandler;
  disabled?: boolean;
  required?: boolean;
  min?: string | number;
  max?: string | number;
  minLength?: number;
  maxLength?: number;
  pattern?: string;
};

/** Declares a field with its rules, and returns the props for its input. */
export type UseFormRegister<TFieldValues extends FieldValues> = <
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
>(
  name: NameArgument<TFieldValues, TFieldName>,
  options?: RegisterOptions<TFieldValues, TFieldName>,
) => UseFormRegisterReturn<TFieldName>;

/** What `unregister` leaves in place. */
export type UnregisterOptions = Omit<
  KeepStateOptions,
  'keepValues' | 'keepDefaultValues' | 'keepErrors' | 'keepIsSubmitted' | 'keepSubmitCount'
> & { keepValue?: boolean; keepDefaultValue?: boolean; keepError?: boolean };

/** Removes fields, with their values, rules and state. */
export type UseFormUnregister<TFieldValues extends FieldValues> = (
  name?: FieldNames<TFieldValues>,
  options?: UnregisterOptions,
) => void;

/** The options of `setFocus`. */
export type SetFocusOptions = {
  /** Also selects the input's text. */
  shouldSelect?: boolean;
};

/** Moves the focus to a field's input. */
export type UseFormSetFocus<TFieldValues extends FieldValues> = <
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
>(
  name: NameArgument<TFieldValues, TFieldName>,
  options?: SetFocusOptions,
) => void;
