/** A function that takes and returns nothing. */
export type Noop = () => void;

/** Every value that is not an object. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** The platform's objects that inputs produce. Each is one value, with no fields inside it. */
export type BrowserNativeObject = Date | File | FileList;

/**
 * Add a class here to make it one value, so that its members are not offered as field names.
 *
 * @example
 * declare module 'formwright/react' {
 *   interface OpaqueTypes {
 *     dayjs: Dayjs;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: applications fill it by declaration merging
export interface OpaqueTypes {}

/** Any type listed in {@link OpaqueTypes}. */
export type OpaqueType = OpaqueTypes[keyof OpaqueTypes];

/** What paths, errors and flags do not look inside. */
export type Leaf = Primitive | BrowserNativeObject | Blob | OpaqueType | ((...parameters: never) => unknown);

/** The `any` of React Hook Form's signatures. Programs written for them stop compiling if it becomes `unknown`. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Unchecked = any;

/** An object with no properties. */
export type EmptyObject = { [key: string]: never; [key: number]: never };

/** `T` without `undefined`. */
export type NonUndefined<T> = Exclude<T, undefined>;

/** Any `U`, while an editor still suggests the members of `T`. */
export type LiteralUnion<T extends U, U extends Primitive> = T | (U & Record<never, never>);

/** The members of a union that are objects. */
export type ExtractObjects<T> = Extract<T, object>;

/** Whether `T` is `any`. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether `T` is `never`. */
export type IsNever<T> = [T] extends [never] ? true : false;

/** Whether the compiler holds two types to be identical. */
export type IsEqual<T1, T2> =
  (<Probe>(value: T1) => Probe extends T1 ? 1 : 0) extends <Probe>(value: T2) => Probe extends T2 ? 1 : 0
    ? true
    : false;

/** Whether no property of `T` has fields of its own. */
export type IsFlatObject<T extends object> = IsNever<ExtractObjects<Exclude<T[keyof T], Leaf>>>;
