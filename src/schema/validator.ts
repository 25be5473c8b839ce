import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Reference } from './reference';
import { appendSegment, readKey, type Segment } from './seam/path';
import type { Result } from './seam/result';
import { type Accepter, accelerator, noOptions, type Reporter, refused } from './traversal/accelerator';
import { castPlace } from './traversal/cast';
import { enter, locate } from './traversal/locate';
import type { Place } from './traversal/place';
import { type Plan, planOf } from './traversal/plan';
import { errorOrRethrow } from './traversal/refusal';
import { toError } from './traversal/report';
import type { Eventual, Run } from './traversal/run';
import { type Toolkit, toolkit } from './traversal/toolkit';
import {
  castOnly,
  haltedOutcome,
  type Outcome,
  type Request,
  rootPlace,
  toResult,
  traverse,
  valueOrThrow,
} from './traversal/traverse';
import type { AnyObject } from './typing/contract';
import type { CastOptions, LenientCastOptions, RunOptions, ValidateOptions } from './typing/options';
import type { ValidationError } from './validation-error';

const sync: Request = { isSync: true };
const async: Request = { isSync: false };
const gathering: RunOptions = { abortEarly: false };

function onceDone<T>(outcome: Eventual<Outcome>, finish: (outcome: Outcome) => T): Eventual<T> {
  return outcome instanceof Promise ? outcome.then(finish) : finish(outcome);
}

function castValueOrThrow(outcome: Outcome): any {
  return valueOrThrow(outcome, outcome.value);
}

function reporterOf(plan: Plan, options: RunOptions): Reporter | undefined {
  return accelerator && ((options === noOptions ? plan.report : undefined) ?? accelerator.reporter(plan, options));
}

function safeValidate(plan: Plan, value: unknown, options: RunOptions, isSync: boolean): Eventual<Result<any>> {
  const report = reporterOf(plan, options);
  return report ? report(value, options) : onceDone(traverse(plan, value, options, { isSync, isSafe: true }), toResult);
}

function accepterOf(plan: Plan, options: RunOptions): Accepter | undefined {
  return accelerator && ((options === noOptions ? plan.accept : undefined) ?? accelerator.accepter(plan, options));
}

function validate(schema: Validator, value: unknown, options: RunOptions, request: Request): any {
  const plan = planOf(schema);
  const accept = accepterOf(plan, options);
  const accepted = accept ? accept(value, options) : refused;
  if (accepted !== refused) return accepted;
  const outcome = traverse(plan, value, options, request);
  return request.isSync ? valueOrThrow(outcome as Outcome, value) : onceDone(outcome, castValueOrThrow);
}

function isValid(schema: Validator, value: unknown, options: RunOptions, request: Request): Eventual<boolean> {
  const plan = planOf(schema);
  const accept = accepterOf(plan, options);
  if (accept) return accept(value, options) !== refused;
  return onceDone(traverse(plan, value, options, request), ({ failures }) => !failures.length);
}

/** A program that has replaced `validate` expects it to decide, as it does in Yup. */
function askValidate(schema: Validator, value: unknown, options?: RunOptions): Promise<Result<any>> {
  return schema.validate(value, options).then(
    (data) => ({ success: true, data }),
    (thrown) => toResult(haltedOutcome(thrown, rootPlace(planOf(schema), value, gathering), async)),
  );
}

function validateAt(schema: Validator, path: string, value: unknown, options: RunOptions, isSync: boolean): any {
  const narrow = (root: Place, run: Run): Place => {
    const location = locate(root, path);
    if (!location) return root;
    if (Reference.isRef(location.field)) {
      // A `ref` has no tests, and casting its object has given it its value.
      run.isDone = true;
      return rootPlace(root.plan, readKey(location.holder.value, location.key), options);
    }
    const place = enter(location);
    // Inside an absent container the field has not been cast, so its default has yet to apply.
    if (location.holder.value == null && !options.strict) place.value = castPlace(place, run);
    place.pathText = path;
    return place;
  };
  return onceDone(traverse(planOf(schema), value, options, { isSync, narrow }), castValueOrThrow);
}

function toStandardResult(result: Result<any>): StandardSchemaV1.Result<any> {
  if (result.success) return { value: result.data };
  // Yup gives indexes as strings, and no path for the root.
  return {
    issues: result.issues.map(({ message, path }) => ({ message, path: path.length ? path.map(String) : undefined })),
  };
}

/** Where another copy of Yup wants one of our schemas to run, as a child of its own. */
interface Nesting {
  options: RunOptions & { sync?: boolean };
  parent: any;
  originalParent: any;
  parentPath: string | undefined;
  key?: string;
  index?: number;
}

type NestedTest = (_: unknown, panic: (error: Error) => void, next: (errors: ValidationError[]) => void) => void;

/** The ways to run a schema, which a lazy schema shares with all the others. */
export abstract class Validator<TInput = any, TOutput = any, TContext = any> {
  declare readonly __outputType: TOutput;
  declare readonly __context: TContext;

  /** How plug-ins and form libraries recognise a schema. */
  get __isYupSchema__(): boolean {
    return true;
  }

  /** @internal */
  get toolkit(): Toolkit {
    return toolkit;
  }

  /** @internal */
  get overridesValidate(): boolean {
    return this.validate !== Validator.prototype.validate;
  }

  /** Applies coercion, transforms and defaults, and runs no test. Throws a TypeError if the result has the wrong type. */
  cast(value: any, options?: CastOptions<TContext>): this['__outputType'];
  // The same for every schema with no context type of its own, so that a union of schemas has a signature to call.
  cast(value: any, options?: CastOptions<string extends keyof TContext ? AnyObject : never>): this['__outputType'];
  cast(value: any, options: LenientCastOptions<TContext>): this['__outputType'] | null | undefined;
  cast(value: any, options: RunOptions = noOptions): unknown {
    return castOnly(planOf(this), value, options);
  }

  /** Casts and checks a value. Rejects with a `ValidationError`. */
  async validate(value: any, options?: ValidateOptions<TContext>): Promise<this['__outputType']> {
    return validate(this, value, options ?? noOptions, async);
  }

  /** Casts and checks a value. Throws a `ValidationError`, or an Error if a test is async. */
  validateSync(value: any, options?: ValidateOptions<TContext>): this['__outputType'] {
    return validate(this, value, options ?? noOptions, sync);
  }

  /** Casts and checks a value, and returns the result or every issue. Rejects only for a callback's fault or on `signal`. */
  async safeValidate(value: unknown, options?: ValidateOptions<TContext>): Promise<Result<this['__outputType']>> {
    return safeValidate(planOf(this), value, options ?? noOptions, false);
  }

  /**
   * Casts and checks a value, and returns the result or every issue. Throws an Error if a test is async.
   *
   * @example
   * const result = schema.safeValidateSync(input);
   * if (!result.success) console.log(result.issues);
   */
  safeValidateSync(value: unknown, options?: ValidateOptions<TContext>): Result<this['__outputType']> {
    const plan = planOf(this);
    // Written out here, since going through `safeValidate` adds a tenth to the time of a small check.
    if (accelerator !== undefined && options === undefined && plan.report !== undefined)
      return plan.report(value, noOptions) as Result<TOutput>;
    return safeValidate(plan, value, options ?? noOptions, true) as Result<TOutput>;
  }

  /** Whether `validate` would succeed. */
  async isValid(value: any, options?: ValidateOptions<TContext>): Promise<boolean> {
    if (this.overridesValidate) return (await askValidate(this, value, options)).success;
    return isValid(this, value, options ?? noOptions, async);
  }

  /** Whether `validateSync` would succeed. */
  isValidSync(value: any, options?: ValidateOptions<TContext>): value is this['__outputType'] {
    if (this.validateSync === Validator.prototype.validateSync)
      return isValid(this, value, options ?? noOptions, sync) as boolean;
    try {
      this.validateSync(value, options);
      return true;
    } catch (thrown) {
      return !errorOrRethrow(thrown);
    }
  }

  /** Casts the whole of `value`, and checks and returns the part at `path`. */
  async validateAt(path: string, value: any, options?: ValidateOptions<TContext>): Promise<any> {
    return validateAt(this, path, value, options ?? noOptions, false);
  }

  /** `validateAt`, synchronously. */
  validateSyncAt(path: string, value: any, options?: ValidateOptions<TContext>): any {
    return validateAt(this, path, value, options ?? noOptions, true);
  }

  /** Lets an object or array made by Yup itself, in a dependency for instance, hold this schema. */
  asNestedTest({ options, parent, originalParent, parentPath = '', key, index }: Nesting): NestedTest {
    const segment = (key ?? index) as Segment;
    const position = {
      parent,
      path: appendSegment(parentPath, segment),
      originalValue: readKey(originalParent, segment),
    };
    return (_, panic, next) => {
      const nested = { ...options, ...position, strict: true };
      const outcome = traverse(planOf(this), readKey(parent, segment), nested, options.sync ? sync : async);
      const done = onceDone(outcome, ({ failures, manner }) => {
        const errors = failures.map(toError);
        if (errors[0] && manner.abortEarly === true) panic(errors[0]);
        else next(errors);
      });
      if (done instanceof Promise) done.catch(panic);
    };
  }

  /** The Standard Schema interface. Its `validate` returns a promise only if a test is async. */
  get '~standard'(): StandardSchemaV1.Props<TInput, TOutput> {
    return {
      version: 1,
      vendor: 'formwright',
      validate: (value: unknown): Eventual<StandardSchemaV1.Result<TOutput>> => {
        const result = this.overridesValidate
          ? askValidate(this, value, gathering)
          : safeValidate(planOf(this), value, noOptions, false);
        return result instanceof Promise ? result.then(toStandardResult) : toStandardResult(result);
      },
    };
  }
}
