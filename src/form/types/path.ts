import type { FieldValues } from './fields';
import type { PathValueAt } from './path-value';
import type { Leaf } from './primitives';
import type { Recursion } from './recursion';

/** A field's name: keys and indexes joined by dots. */
export type PathString = string;

/** Which paths a listing keeps. */
type Filter = 'all' | 'arrays';

type Keep<Name, Value, Kept extends Filter> = Kept extends 'all'
  ? Name
  : Value extends readonly unknown[]
    ? Name
    : never;

/** The steps that a listing may still take among recursive types. A step from a type on a cycle costs four. */
type Fuel = 0[];
type FullTank = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/**
 * The paths into `T`. A finite type is listed in full, always with the same arguments, so the compiler lists it once
 * however often it occurs. A recursive type is listed while the fuel lasts, and any text may follow from there.
 */
type Listing<T, Kept extends Filter, Left extends Fuel = FullTank> = 0 extends 1 & T
  ? string
  : T extends Leaf
    ? never
    : T extends object
      ? Recursion<T> extends 'finite'
        ? Entries<T, Kept, FullTank>
        : Left extends [0, ...infer Rest extends Fuel]
          ? Entries<T, Kept, Recursion<T> extends 'cyclic' ? (Rest extends [0, 0, 0, ...infer Less] ? Less : []) : Rest>
          : string
      : never;

type Entries<T, Kept extends Filter, Left extends Fuel> = T extends readonly unknown[]
  ? number extends T['length']
    ? Entry<number, T[number], Kept, Left>
    : Properties<T, Exclude<keyof T, keyof unknown[]>, Kept, Left>
  : Properties<T, keyof T, Kept, Left>;

type Properties<T, Key extends keyof T, Kept extends Filter, Left extends Fuel> = Key extends string | number
  ? Entry<Key, T[Key], Kept, Left>
  : never;

type Entry<Key extends string | number, Value, Kept extends Filter, Left extends Fuel> =
  Keep<`${Key}`, Value, Kept> | `${Key}.${Listing<Value, Kept, Left>}`;

/**
 * Every path into `T`, such as `'pets' | `pets.${number}` | `pets.${number}.name``. Inside a recursive type the first
 * levels are listed and any path below them is accepted.
 */
export type Path<T> = T extends unknown ? Listing<T, 'all'> & string : never;

/** The paths into `T` that lead to an array. */
export type ArrayPath<T> = T extends unknown ? Listing<T, 'arrays'> & string : never;

/** The type of the value at a path. */
export type PathValue<T, P extends Path<T> | ArrayPath<T>> = PathValueAt<T, P>;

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
