import type { FieldValues } from './fields';
import type { FieldArrayPath, FieldArrayPathValue } from './path';

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** One row of a field array. */
export type FieldArray<
  TFieldValues extends FieldValues = FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = ItemOf<FieldArrayPathValue<TFieldValues, TFieldArrayName>>;

/** A row as `fields` lists it, with the key to render it by. The row of a primitive is its key alone. */
export type FieldArrayWithId<
  TFieldValues extends FieldValues = FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
  TKeyName extends string = 'id',
> = RowProperties<FieldArray<TFieldValues, TFieldArrayName>> & Record<TKeyName, string>;

type RowProperties<Row> = Row extends object ? Row : unknown;

/** Where the focus goes after rows are added. By default, to the first input of a new row. */
export type FieldArrayMethodProps = { shouldFocus?: boolean; focusIndex?: number; focusName?: string };

type Rows<TFieldValues extends FieldValues, TFieldArrayName extends FieldArrayPath<TFieldValues>> =
  FieldArray<TFieldValues, TFieldArrayName> | FieldArray<TFieldValues, TFieldArrayName>[];

/** Adds rows at the end. */
export type UseFieldArrayAppend<
  TFieldValues extends FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = (value: Rows<TFieldValues, TFieldArrayName>, options?: FieldArrayMethodProps) => void;

/** Adds rows at the start. */
export type UseFieldArrayPrepend<
  TFieldValues extends FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = (value: Rows<TFieldValues, TFieldArrayName>, options?: FieldArrayMethodProps) => void;

/** Adds rows before an index. */
export type UseFieldArrayInsert<
  TFieldValues extends FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = (index: number, value: Rows<TFieldValues, TFieldArrayName>, options?: FieldArrayMethodProps) => void;

/** Replaces one row, whose inputs mount again. */
export type UseFieldArrayUpdate<
  TFieldValues extends FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = (index: number, value: FieldArray<TFieldValues, TFieldArrayName>) => void;

/** Replaces all the rows. */
export type UseFieldArrayReplace<
  TFieldValues extends FieldValues,
  TFieldArrayName extends FieldArrayPath<TFieldValues> = FieldArrayPath<TFieldValues>,
> = (value: Rows<TFieldValues, TFieldArrayName>) => void;

/** Removes one row, several, or with no argument all. */
export type UseFieldArrayRemove = (index?: number | number[]) => void;

/** Exchanges two rows. */
export type UseFieldArraySwap = (indexA: number, indexB: number) => void;

/** Moves a row to another index. */
export type UseFieldArrayMove = (from: number, to: number) => void;
