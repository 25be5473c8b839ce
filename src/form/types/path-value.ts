import type { Unchecked } from './primitives';

/** What one segment leads to, in the members of `T` that have it. Below an optional value all is optional. */
export type Step<T, Segment> = T extends undefined
  ? undefined
  : T extends object
    ? Segment extends keyof T
      ? T[Segment]
      : Segment extends `${infer Index extends number}`
        ? Index extends keyof T
          ? T[Index]
          : never
        : never
    : never;

/** The value at `Name`, found one segment at a time: the cost follows the length of the name. */
export type PathValueAt<T, Name> = 0 extends 1 & T
  ? Unchecked
  : Name extends `${infer Head}.${infer Rest}`
    ? Name extends keyof T
      ? string extends keyof T
        ? PathValueAt<Step<T, Head>, Rest>
        : T[Name]
      : PathValueAt<Step<T, Head>, Rest>
    : Step<T, Name>;
