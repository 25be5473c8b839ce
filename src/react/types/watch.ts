import type { ReactNode } from 'react';
import type {
  Control,
  DeepPartialSkipArrayKey,
  FieldPath,
  FieldPathValue,
  FieldPathValues,
  FieldValues,
} from '../../form/types';
import type { FieldNames } from '../../form/types/path';
import type { Unchecked } from '../../form/types/primitives';

/** The options that every way of watching shares. */
export type WatchOptions<TFieldValues extends FieldValues, TTransformedValues = TFieldValues, TContext = Unchecked> = {
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, TContext, TTransformedValues>;
  /** Ignores changes to the fields inside `name`. */
  exact?: boolean;
  /** Stops listening. */
  disabled?: boolean;
};

/** The options of `useWatch`, whatever it watches. */
export type UseWatchProps<TFieldValues extends FieldValues = FieldValues> = WatchOptions<TFieldValues> & {
  name?: FieldNames<TFieldValues>;
  defaultValue?: unknown;
  compute?: (formValues: TFieldValues) => TFieldValues;
};

/** What to watch: one field, several, or with `undefined` the whole form. */
export type WatchName<TFieldValues extends FieldValues> = FieldNames<TFieldValues> | undefined;

/** The value that watching a {@link WatchName} gives. */
export type WatchValue<TFieldName, TFieldValues extends FieldValues = FieldValues> =
  TFieldName extends FieldPath<TFieldValues>
    ? FieldPathValue<TFieldValues, TFieldName>
    : TFieldName extends readonly FieldPath<TFieldValues>[]
      ? FieldPathValues<TFieldValues, TFieldName>
      : TFieldValues;

/** The fallback for a {@link WatchName}: one field's value, or part of the form's. */
export type WatchDefaultValue<TFieldName, TFieldValues extends FieldValues = FieldValues> =
  TFieldName extends FieldPath<TFieldValues>
    ? FieldPathValue<TFieldValues, TFieldName>
    : DeepPartialSkipArrayKey<TFieldValues>;

/** What `Watch` renders from: the result of `compute` if there is one, or else the watched value. */
export type WatchRenderValue<
  TFieldName,
  TFieldValues extends FieldValues,
  TComputeValue,
> = TComputeValue extends undefined ? WatchValue<TFieldName, TFieldValues> : TComputeValue;

/** The props of `Watch`. */
export type WatchProps<
  TFieldName extends WatchName<TFieldValues>,
  TFieldValues extends FieldValues = FieldValues,
  TContext = Unchecked,
  TTransformedValues = TFieldValues,
  TComputeValue = undefined,
> = WatchOptions<TFieldValues, TTransformedValues, TContext> & {
  name?: TFieldName;
  /** Another spelling of `name`. */
  names?: TFieldName;
  defaultValue?: WatchDefaultValue<TFieldName, TFieldValues>;
  /** Derives a value. The component renders again only when that changes. */
  compute?: (value: WatchValue<TFieldName, TFieldValues>) => TComputeValue;
  render: (value: WatchRenderValue<TFieldName, TFieldValues, TComputeValue>) => ReactNode;
};
