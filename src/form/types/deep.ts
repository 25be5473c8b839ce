import type { IsAny, Leaf, Unchecked } from './primitives';

// A mapped type is lazy over an object but eager over an array, where a recursive type such as JSON would never
// finish. So each type here spells out its array case, as `Item[]`, which the compiler defers.

declare const nestedValue: unique symbol;

/**
 * An object or array that is one field's value.
 *
 * @deprecated Write the plain type.
 */
export type NestedValue<TValue extends object = object> = TValue & { [nestedValue]: never };

type Whole = Leaf | NestedValue;

/** `T` with every property optional, at every depth. */
export type DeepPartial<T> = T extends Whole
  ? T
  : T extends readonly unknown[]
    ? PartialList<T>
    : T extends object
      ? { [Key in keyof T]?: DeepPartial<T[Key]> }
      : T;

type PartialList<T extends readonly unknown[]> = number extends T['length']
  ? T extends unknown[]
    ? (DeepPartial<T[number]> | undefined)[]
    : readonly (DeepPartial<T[number]> | undefined)[]
  : { [Index in keyof T]?: DeepPartial<T[Index]> };

/** Like {@link DeepPartial}, but arrays have no holes. */
export type DeepPartialSkipArrayKey<T> = T extends Whole
  ? T
  : T extends readonly unknown[]
    ? ListOfPartials<T>
    : T extends object
      ? { [Key in keyof T]?: DeepPartialSkipArrayKey<T[Key]> }
      : T;

type ListOfPartials<T extends readonly unknown[]> = number extends T['length']
  ? T extends unknown[]
    ? DeepPartialSkipArrayKey<T[number]>[]
    : readonly DeepPartialSkipArrayKey<T[number]>[]
  : { [Index in keyof T]: DeepPartialSkipArrayKey<T[Index]> };

/** `T` with nothing optional, null or undefined, at any depth. */
export type DeepRequired<T> = T extends Leaf
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? DeepRequired<NonNullable<T[number]>>[]
      : RequiredProperties<T>
    : RequiredProperties<T>;

type RequiredProperties<T> = { [Key in keyof T]-?: DeepRequired<NonNullable<T[Key]>> };

/** The shape of `T`, with `TValue` in place of every field's value. */
export type DeepMap<T, TValue> =
  IsAny<T> extends true
    ? Unchecked
    : T extends Whole
      ? TValue
      : T extends readonly unknown[]
        ? MappedList<T, TValue>
        : T extends object
          ? MappedProperties<T, TValue>
          : TValue;

type MappedList<T extends readonly unknown[], TValue> = number extends T['length']
  ? (DeepMap<Exclude<T[number], undefined>, TValue> | Extract<T[number], undefined>)[]
  : MappedProperties<T, TValue>;

type MappedProperties<T, TValue> = { [Key in keyof T]: DeepMap<Exclude<T[Key], undefined>, TValue> };

/** The properties of both types, all optional. Where both have one, `B` decides its type. */
export type Merge<A, B> = {
  [Key in keyof A | keyof B]?: Key extends keyof B ? B[Key] : A[Key & keyof A];
};
