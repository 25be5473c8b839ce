import type { Message } from '../messages/message-types';
import type { Reference } from '../reference';
import type { ValidationError } from '../validation-error';
import type { ISchema } from './contract';
import type { Ancestor, RunOptions, ValidateOptions } from './options';

/** What `createError` may change about a test's error. */
export type CreateErrorOptions = {
  path?: string;
  message?: Message;
  params?: Record<string, unknown>;
  type?: string;
  disableStackTrace?: boolean;
};

/** What a test gets as `this` and as its second argument. */
export type TestContext<TContext = {}> = {
  path: string;
  options: ValidateOptions<TContext>;
  /** The value before casting. */
  originalValue: any;
  /** The object or array that holds the value, after casting. */
  parent: any;
  /** The enclosing objects, nearest first. */
  from?: Ancestor<TContext>[];
  schema: any;
  /** Aborted when the result is no longer wanted. Hand it to `fetch`. */
  signal?: AbortSignal;
  /** Reads a `ref`; returns any other value as it is. */
  resolve: <T>(value: T | Reference<T>) => T;
  createError: (options?: CreateErrorOptions) => ValidationError;
};

/** A custom test. It passes with a truthy result, and fails with a falsy one or a `ValidationError`. */
export type TestFunction<T = unknown, TContext = {}> = (
  this: TestContext<TContext>,
  value: T,
  context: TestContext<TContext>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a test may end without a return, which fails it.
) => void | boolean | ValidationError | Promise<boolean | ValidationError>;

/** A custom test with its options. */
export type TestConfig<T = unknown, TContext = {}> = {
  name?: string;
  message?: Message;
  test: TestFunction<T, TContext>;
  /** Values for the message's placeholders and for `describe()`. */
  params?: Record<string, unknown>;
  /** Replaces the earlier tests of the same name. */
  exclusive?: boolean;
  /** Passes `null` and `undefined` without running. */
  skipAbsent?: boolean;
};

/** What a test is run on. */
export type TestOptions<TSchema extends ISchema<any> = ISchema<any>> = {
  value: any;
  path?: string;
  options: RunOptions;
  originalValue: any;
  schema: TSchema;
};
