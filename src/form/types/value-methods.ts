import type { DeepPartial, DeepPartialSkipArrayKey } from './deep';
import type { EventType } from './events';
import type { FieldValue, FieldValues, InternalFieldName } from './fields';
import type { FormState, ReadFormState } from './form-state';
import type { NameArgument } from './name-argument';
import type { FieldPath, FieldPathValue, FieldPathValues } from './path';

/** Limits `getValues` to the dirty fields or to the touched ones. */
export type GetValuesConfig =
  { dirtyFields: boolean; touchedFields?: undefined } | { touchedFields: boolean; dirtyFields?: undefined };

/** Reads all values, one, or several, without subscribing to them. */
export type UseFormGetValues<TFieldValues extends FieldValues> = {
  (name?: undefined, config?: GetValuesConfig): TFieldValues;
  <TFieldName extends FieldPath<TFieldValues>>(
    name: NameArgument<TFieldValues, TFieldName>,
    config?: GetValuesConfig,
  ): FieldPathValue<TFieldValues, TFieldName>;
  <TFieldNames extends FieldPath<TFieldValues>[]>(
    names: readonly [...TFieldNames],
    config?: GetValuesConfig,
  ): [...FieldPathValues<TFieldValues, TFieldNames>];
};

/** What else `setValue` and `setValues` update. */
export type SetValueConfig = {
  shouldValidate?: boolean;
  shouldDirty?: boolean;
  shouldTouch?: boolean;
  /** Holds a new error back for the form's `delayError`. */
  delayError?: boolean;
};

/** A value for any field of a form with an index signature. */
export type SetFieldValue<TFieldValues extends FieldValues> = FieldValue<TFieldValues>;

/** Sets one field's value. */
export type UseFormSetValue<TFieldValues extends FieldValues> = <
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
>(
  name: NameArgument<TFieldValues, TFieldName>,
  value: FieldPathValue<TFieldValues, TFieldName>,
  options?: SetValueConfig,
) => void;

/** Sets several values at once, given as an object or worked out from the current ones. */
export type UseFormSetValues<TFieldValues extends FieldValues> = (
  value: Partial<TFieldValues> | ((formValues: TFieldValues) => TFieldValues),
  options?: SetValueConfig,
) => void;

/** The callback of `watch`: it gets all the values, and the name of the one that changed. */
export type WatchObserver<TFieldValues extends FieldValues> = (
  value: DeepPartialSkipArrayKey<TFieldValues>,
  info: { name?: FieldPath<TFieldValues>; type?: EventType; values?: unknown },
) => void;

/** Reads values and renders the form's component when they change, or calls back instead. */
export type UseFormWatch<TFieldValues extends FieldValues> = {
  (): TFieldValues;
  <TFieldNames extends readonly FieldPath<TFieldValues>[]>(
    names: readonly [...TFieldNames],
    defaultValue?: DeepPartial<TFieldValues>,
  ): FieldPathValues<TFieldValues, TFieldNames>;
  <TFieldName extends FieldPath<TFieldValues>>(
    name: NameArgument<TFieldValues, TFieldName>,
    defaultValue?: FieldPathValue<TFieldValues, TFieldName>,
  ): FieldPathValue<TFieldValues, TFieldName>;
  (callback: WatchObserver<TFieldValues>, defaultValues?: DeepPartial<TFieldValues>): { unsubscribe: () => void };
};

/** Calls back when values or state change, with no render. Returns the function that unsubscribes. */
export type UseFormSubscribe<TFieldValues extends FieldValues> = <
  TFieldNames extends readonly FieldPath<TFieldValues>[],
>(payload: {
  name?: readonly [...TFieldNames] | TFieldNames[number];
  /** Ignores changes to the fields inside `name`. */
  exact?: boolean;
  formState?: Partial<ReadFormState>;
  callback: (
    data: Partial<FormState<TFieldValues>> & { values: TFieldValues; name?: InternalFieldName; type?: EventType },
  ) => void;
}) => () => void;
