import type { Keys } from './path-listing';
import type { PathValueAt } from './path-value';
import type { Leaf, Unchecked } from './primitives';
import type { Recursion } from './recursion';

/** The segments that can follow a value of type `T`. */
type NextSegment<T> = T extends Leaf ? never : `${Keys<T> & (string | number)}`;

/** The names that continue the longest start of `Name` that exists in `T`. */
type Continuations<T, Name, Start extends string = ''> = Name extends `${infer Head}.${infer Rest}`
  ? [PathValueAt<T, Head>] extends [never]
    ? `${Start}${NextSegment<T>}`
    : Continuations<PathValueAt<T, Head>, Rest, `${Start}${Head}.`>
  : `${Start}${NextSegment<T>}`;

/**
 * `'found'` if `Name` is in `T`. The other answer is `any` because the compiler leaves an `any` branch out of a
 * conditional type's constraint, so generic code, where the answer cannot be known, has its names accepted.
 */
type Verdict<T, Name> = [PathValueAt<T, Name>] extends [undefined] ? Unchecked : 'found';

/**
 * A parameter that takes one field's name. `Path` accepts any text deep inside a recursive type, so there the name is
 * also followed segment by segment. A name that leads nowhere is refused in favour of its possible continuations,
 * which an editor offers as completions.
 */
export type NameArgument<T, Name> =
  Recursion<T> extends 'finite' ? Name : `${Verdict<T, Name>}` extends 'found' ? Name : Continuations<T, Name>;
