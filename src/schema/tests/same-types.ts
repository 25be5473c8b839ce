import type { InferType, ISchema } from 'formwright';
import type * as yup from 'yup';

/** Spells a type out, so that two ways of writing the same object compare as equal. */
type Spelled<T> = T extends Date | URL ? T : T extends object ? { [Key in keyof T]: Spelled<T[Key]> } : T;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : { ours: A; yup: B };

/** Has the type `true` if both schemas infer the same type, and otherwise shows the two. */
export declare function sameTypes<Ours extends ISchema<unknown>, Theirs extends yup.ISchema<unknown>>(
  ours: Ours,
  theirs: Theirs,
): Same<Spelled<InferType<Ours>>, Spelled<yup.InferType<Theirs>>>;
