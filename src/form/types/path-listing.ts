import type { Leaf } from './primitives';
import type { Recursion } from './recursion';

/** The keys that fields can have. For an array that is any index, and for a tuple each of its own. */
export type Keys<T> = T extends readonly unknown[]
  ? number extends T['length']
    ? number
    : Exclude<keyof T, keyof unknown[]>
  : keyof T;

/** The paths into a finite type. The compiler works each type out once, however often it occurs. */
type Finite<T, Wanted> = T extends Leaf ? never : 0 extends 1 & T ? string : FiniteEntries<T, Keys<T>, Wanted>;

type FiniteEntries<T, Key, Wanted> = Key extends keyof T & (string | number)
  ? `${Key}${Endings<T[Key], Wanted>}`
  : never;

/** What can follow the key of a value: nothing, if the value is wanted, or a path into it. */
type Endings<Value, Wanted> = (Value extends Wanted ? '' : never) | `.${Finite<Value, Wanted>}`;

/** The steps that a listing may take among recursive types. */
type FullTank = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/** A step from a type on a cycle costs four, so three such levels are listed. */
type AfterStep<T, Fuel> = Fuel extends [...(Recursion<T> extends 'cyclic' ? [0, 0, 0, 0] : [0]), ...infer Left]
  ? Left
  : [];

/**
 * The paths into `T` whose value is a `Wanted`. A recursive type is listed while the fuel lasts, and any text may
 * follow from there. Remembering fuel and not the route taken lets the compiler share the work between routes.
 */
export type Listing<T, Wanted, Fuel = FullTank> = T extends Leaf
  ? never
  : Recursion<T> extends 'finite'
    ? Finite<T, Wanted>
    : Fuel extends []
      ? string
      : Entries<T, Keys<T>, Wanted, AfterStep<T, Fuel>>;

type Entries<T, Key, Wanted, Fuel> = Key extends keyof T & (string | number)
  ? `${Key}${OpenEndings<T[Key], Wanted, Fuel>}`
  : never;

type OpenEndings<Value, Wanted, Fuel> = (Value extends Wanted ? '' : never) | `.${Listing<Value, Wanted, Fuel>}`;
