import type { LocaleObject } from '../messages/message-types';
import type { Reader } from '../seam/reader';
import type { ISchema } from './contract';

/** What conditions, lazies and default functions are told about the value at hand. */
export type ResolveOptions<TContext = any> = { value?: any; parent?: any; context?: TContext };

/** Options of `validate` and its relatives. */
export interface ValidateOptions<TContext = {}> {
  /** Checks the value as it is, with no coercion, transform or default. */
  strict?: boolean;
  /**
   * `true` stops at the first issue, `false` gathers all, and `'field'` gathers each field's first, running its tests
   * one after another. The default is `true`, but `false` for `safeValidate`.
   */
  abortEarly?: boolean | 'field';
  /** Drops the keys that an object schema does not declare. */
  stripUnknown?: boolean;
  /** `false` checks an object or array without checking what is in it. */
  recursive?: boolean;
  /** Leaves the stack trace out of the error. */
  disableStackTrace?: boolean;
  /** Data for `$` references, conditions and tests. */
  context?: TContext;
  /** Messages for this call, such as a language pack. A message written on a rule wins over them. */
  messages?: LocaleObject;
  /** Cancels the validation, which then rejects with the signal's reason. Tests see it as `context.signal`. */
  signal?: AbortSignal;
  /** Stops gathering after this many issues. */
  maxIssues?: number;
}

/** An enclosing object, as a test sees it in `from`: its schema, and its value before casting. */
export interface Ancestor<TContext = any> {
  schema: ISchema<any, TContext>;
  value: any;
}

/** Where a value stands. Callbacks get these among their options, and may hand them on to a nested call. */
export interface Position<TContext = any> {
  parent?: any;
  path?: string;
  index?: number;
  key?: string;
  originalValue?: any;
  value?: any;
  from?: Ancestor<TContext>[];
}

/** Options of `cast`. */
export interface CastOptions<TContext = {}> extends Position<TContext> {
  context?: TContext;
  /** `false` returns whatever casting gave, where the default throws a TypeError if that is not of the schema's type. */
  assert?: boolean;
  /** Drops the keys that an object schema does not declare. */
  stripUnknown?: boolean;
}

/** Options of a `cast` that throws for a wrong type but lets `null` and `undefined` through. */
export interface LenientCastOptions<TContext = {}> extends Omit<CastOptions<TContext>, 'assert'> {
  assert: 'ignore-optionality';
}

/** Every option that the traversal reads. */
export interface RunOptions extends ValidateOptions<any>, Position {
  assert?: boolean | 'ignore-optionality';
}

/** Add members to this interface with `declare module` to type `meta()`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented.
export interface CustomSchemaMetadata {}

/** What `meta()` holds. */
export type SchemaMetadata = [keyof CustomSchemaMetadata] extends [never]
  ? Record<PropertyKey, any>
  : CustomSchemaMetadata;

/** A schema's settings. */
export type SchemaSpec<TDefault> = {
  coerce: boolean;
  nullable: boolean;
  optional: boolean;
  default?: TDefault | (() => TDefault);
  abortEarly?: boolean;
  strip?: boolean;
  strict?: boolean;
  recursive?: boolean;
  disableStackTrace?: boolean;
  label?: string | undefined;
  meta?: SchemaMetadata;
  /** Set by `fromText`. */
  reader?: Reader;
};

/** A default value, or a function that makes one each time. */
export type DefaultThunk<T, TContext = any> = T | ((options?: ResolveOptions<TContext>) => T);
