import { fillMessage } from './messages/locale';

type Params = Record<string, unknown>;

/** What `validate` throws. With `abortEarly: false`, `inner` has an error for each issue. */
export class ValidationError extends Error {
  declare value: any;
  declare path?: string;
  declare type?: string;
  declare params?: Params;
  /** Every message. */
  declare errors: string[];
  declare inner: ValidationError[];

  /** Fills in a message as a failed test does: `${path}` is the label, or else the path, or else `this`. */
  static formatError(message: string | ((params: Params) => string) | unknown, params: Params): any {
    return fillMessage(message, { ...params, path: params.label || params.path || 'this', originalPath: params.path });
  }

  /** Whether `error` is a ValidationError, from this or any other copy of the library. */
  static isError(error: any): error is ValidationError {
    return error?.name === 'ValidationError';
  }

  // biome-ignore lint/correctness/noUnreachableSuper: see the early return.
  constructor(
    errorOrErrors: string | ValidationError | readonly ValidationError[],
    value?: any,
    field?: string,
    type?: string,
    disableStack?: boolean,
  ) {
    // biome-ignore lint/correctness/noConstructorReturn: calling `super` is what captures the stack, at great cost.
    if (disableStack) return fill(Object.create(new.target.prototype), errorOrErrors, value, field, type);
    super();
    fill(this, errorOrErrors, value, field, type);
  }

  get [Symbol.toStringTag](): string {
    return 'Error';
  }
}

function fill(error: ValidationError, causes: unknown, value: unknown, path?: string, type?: string): ValidationError {
  const errors: string[] = [];
  const inner: ValidationError[] = [];
  for (const cause of Array.isArray(causes) ? causes : causes == null ? [] : [causes]) {
    if (ValidationError.isError(cause)) {
      for (const message of cause.errors) errors.push(message);
      for (const leaf of cause.inner.length ? cause.inner : [cause]) inner.push(leaf);
    } else errors.push(cause);
  }
  error.value = value;
  error.path = path;
  error.type = type;
  error.params = undefined;
  error.errors = errors;
  error.inner = inner;
  error.name = 'ValidationError';
  error.message = errors.length > 1 ? `${errors.length} errors occurred` : (errors[0] as string);
  return error;
}
