import type { ReactElement } from 'react';
import type {
  Control,
  FieldArray,
  FieldArrayPath,
  FieldArrayWithId,
  FieldValues,
  UseFieldArrayAppend,
  UseFieldArrayInsert,
  UseFieldArrayMove,
  UseFieldArrayPrepend,
  UseFieldArrayRemove,
  UseFieldArrayReplace,
  UseFieldArraySwap,
  UseFieldArrayUpdate,
} from '../../form/types';
import type { Unchecked } from '../../form/types/primitives';
import type { BuiltInRules, CustomRules } from '../../form/types/rules';

/** The options of `useFieldArray`. */
export type UseFieldArrayProps<
  TFieldValues extends FieldValues = FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
  TKeyName extends string = 'id',
  TTransformedValues = TFieldValues,
> = {
  name: TFieldArrayName;
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, Unchecked, TTransformedValues>;
  /** The property of each of `fields` that holds its key. `'id'` by default. */
  keyName?: TKeyName;
  /** Rules for the array as a whole. Their error is under the array's `root`. */
  rules?: Pick<BuiltInRules, 'required' | 'minLength' | 'maxLength'> & {
    validate?: CustomRules<FieldArray<TFieldValues, TFieldArrayName>[], TFieldValues>;
  };
  /** Drops the array when the component unmounts. */
  shouldUnregister?: boolean;
  disabled?: boolean;
};

/** The rows of a field array, and the methods that change them. */
export type UseFieldArrayReturn<
  TFieldValues extends FieldValues = FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
  TKeyName extends string = 'id',
> = {
  fields: (FieldArrayWithId<TFieldValues, TFieldArrayName, TKeyName> & { disabled?: boolean })[];
  append: UseFieldArrayAppend<TFieldValues, TFieldArrayName>;
  prepend: UseFieldArrayPrepend<TFieldValues, TFieldArrayName>;
  insert: UseFieldArrayInsert<TFieldValues, TFieldArrayName>;
  update: UseFieldArrayUpdate<TFieldValues, TFieldArrayName>;
  replace: UseFieldArrayReplace<TFieldValues, TFieldArrayName>;
  remove: UseFieldArrayRemove;
  swap: UseFieldArraySwap;
  move: UseFieldArrayMove;
};

/** The props of `FieldArray`. */
export type FieldArrayProps<
  TFieldValues extends FieldValues = FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
  TKeyName extends string = 'id',
> = UseFieldArrayProps<TFieldValues, TFieldArrayName, TKeyName> & {
  render: (fieldArray: UseFieldArrayReturn<TFieldValues, TFieldArrayName, TKeyName>) => ReactElement;
};
