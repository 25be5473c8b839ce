import type { DeepPartial } from './deep';
import type { FieldValues } from './fields';
import type { NameArgument } from './name-argument';
import type { FieldPath, FieldPathValue } from './path';

/** Loads a form's default values. */
export type AsyncDefaultValues<TFieldValues> = (payload?: unknown) => Promise<TFieldValues>;

/** The values that a form starts from and is reset to. Any of them may be left out. */
export type DefaultValues<TFieldValues> =
  TFieldValues extends AsyncDefaultValues<TFieldValues>
    ? DeepPartial<Awaited<TFieldValues>>
    : DeepPartial<TFieldValues>;

/** What `reset` leaves as it is. */
export type KeepStateOptions = {
  keepValues?: boolean;
  /** Keeps the values that the user has changed, and resets the others. */
  keepDirtyValues?: boolean;
  keepDefaultValues?: boolean;
  keepErrors?: boolean;
  keepIsValid?: boolean;
  keepIsValidating?: boolean;
  keepDirty?: boolean;
  keepTouched?: boolean;
  keepIsSubmitted?: boolean;
  keepIsSubmitSuccessful?: boolean;
  keepSubmitCount?: boolean;
  /** Keeps the fields registered, and writes the new values into their inputs. */
  keepFieldsRef?: boolean;
};

/** Clears the form's state and goes back to the default values, or to new ones. */
export type UseFormReset<TFieldValues extends FieldValues> = (
  values?: DefaultValues<TFieldValues> | TFieldValues | ((formValues: TFieldValues) => TFieldValues),
  keepStateOptions?: KeepStateOptions,
) => void;

/** What `resetField` leaves as it is, and the field's new default. */
export type ResetFieldConfig<
  TFieldValues extends FieldValues,
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
> = {
  defaultValue?: FieldPathValue<TFieldValues, TFieldName>;
  keepError?: boolean;
  keepDirty?: boolean;
  keepTouched?: boolean;
};

/** Resets one field. */
export type UseFormResetField<TFieldValues extends FieldValues> = <
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
>(
  name: NameArgument<TFieldValues, TFieldName>,
  options?: ResetFieldConfig<TFieldValues, TFieldName>,
) => void;

/** Replaces the default values and leaves the current ones alone. */
export type UseFormResetDefaultValues<TFieldValues extends FieldValues> = (
  values: DefaultValues<TFieldValues> | TFieldValues,
  options?: Pick<KeepStateOptions, 'keepDirty' | 'keepIsValid'>,
) => void;
