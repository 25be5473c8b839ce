import type { FieldValues } from './fields';
import type { Listing } from './path-listing';
import type { PathValueAt } from './path-value';

/** A field's name: keys and indexes joined by dots. */
export type PathString = string;

// `NoInfer` stops the compiler from working backwards, from a name to a type that has it.

/**
 * Every path into `T`, such as `'pets' | `pets.${number}` | `pets.${number}.name``. Inside a recursive type the first
 * levels are listed and any path below them is accepted.
 */
export type Path<T> = T extends unknown ? NoInfer<Listing<T, unknown>> & string : never;

/** The paths into `T` that lead to an array. */
export type ArrayPath<T> = T extends unknown ? NoInfer<Listing<T, readonly unknown[]>> & string : never;

/** The type of the value at a path. */
export type PathValue<T, P extends Path<T> | ArrayPath<T>> = T extends unknown ? PathValueAt<T, P> : never;

/** The name of any field of a form. */
export type FieldPath<TFieldValues extends FieldValues> = Path<TFieldValues>;

/** The name of any array in a form. */
export type FieldArrayPath<TFieldValues extends FieldValues> = ArrayPath<TFieldValues>;

/** The type of one field's value. */
export type FieldPathValue<TFieldValues extends FieldValues, TFieldPath extends FieldPath<TFieldValues>> = PathValue<
  TFieldValues,
  TFieldPath
>;

/** The type of one array in a form. */
export type FieldArrayPathValue<
  TFieldValues extends FieldValues,
  TFieldArrayPath extends FieldArrayPath<TFieldValues>,
> = PathValue<TFieldValues, TFieldArrayPath>;

/** The types of several fields' values, in the order of their names. */
export type FieldPathValues<
  TFieldValues extends FieldValues,
  TPath extends FieldPath<TFieldValues>[] | readonly FieldPath<TFieldValues>[],
> = { [Index in keyof TPath]: PathValueAt<TFieldValues, TPath[Index]> } & {};

/** The names of the fields whose value is a `TValue`. */
export type FieldPathByValue<TFieldValues extends FieldValues, TValue> = PathsHolding<
  TFieldValues,
  FieldPath<TFieldValues>,
  TValue
>;

/** The names of the arrays that are a `TValue`. */
export type FieldArrayPathByValue<TFieldValues extends FieldValues, TValue> = PathsHolding<
  TFieldValues,
  FieldArrayPath<TFieldValues>,
  TValue
>;

type PathsHolding<T, Name, Wanted> = Name extends unknown
  ? PathValueAt<T, Name> extends Wanted
    ? Name
    : never
  : never;

/** One field's name, or a list of them. */
export type FieldNames<TFieldValues extends FieldValues> =
  FieldPath<TFieldValues> | FieldPath<TFieldValues>[] | readonly FieldPath<TFieldValues>[];
