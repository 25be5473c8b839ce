import type { Issue, Result } from '../seam/result';
import type { RunOptions } from '../typing/options';
import { ValidationError } from '../validation-error';
import { accelerator } from './accelerator';
import { castPlace } from './cast';
import { checkPlace } from './check';
import { TooDeep } from './depth';
import { finalValue } from './notes';
import { Place } from './place';
import type { Plan } from './plan';
import { haltingFailures } from './refusal';
import { toError, toIssues } from './report';
import { type Eventual, type Failure, type Manner, Run } from './run';

/** What the caller asks of a validation. */
export interface Request {
  isSync: boolean;
  /** The caller wants every issue unless its options say otherwise, and no value if there is one. */
  isSafe?: boolean;
  /** Moves from the cast root to the place that is to be checked. */
  narrow?: (root: Place, run: Run) => Place;
}

/** How a validation ended. */
export interface Outcome {
  value: unknown;
  failures: Failure[];
  manner: Manner;
}

/** The place of the whole input, with its conditions yet to be resolved. */
export function rootPlace(plan: Plan, input: unknown, options: RunOptions): Place {
  return new Place(plan, input, options.originalValue === undefined ? input : options.originalValue, options);
}

/** The manner of a validation that starts at `root`. */
export function mannerOf({ plan, options }: Place, request: Request): Manner {
  return {
    abortEarly: options.abortEarly ?? (!request.isSafe && (plan.spec.abortEarly ?? true)),
    isSync: request.isSync,
    // Yup casts strict fields all the same when the outermost schema is an array.
    honoursStrict: plan.structure?.kind !== 'items',
    maxIssues: options.maxIssues,
    notes: {},
  };
}

/** The outcome of a validation that an exception has ended. */
export function haltedOutcome(thrown: unknown, root: Place, request: Request): Outcome {
  return { value: root.value, failures: haltingFailures(thrown, root), manner: mannerOf(root, request) };
}

function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

function takesOnePass({ plan, options, reader, value, original }: Place): boolean {
  return plan.isSelfContained && !reader && options.recursive !== false && value === original;
}

function runPasses(root: Place, request: Request): Eventual<Outcome> {
  // The root's conditions are resolved once, for both passes.
  let place = root.settle();
  const { options } = place;
  const manner = mannerOf(place, request);
  let run = new Run(manner);
  const passes = accelerator?.passes(place, run);
  if (!(options.strict ?? place.plan.spec.strict)) {
    run.checksAsItCasts = !passes && !request.narrow && takesOnePass(place);
    run.dropsInvalid = !!request.isSafe && manner.abortEarly !== true;
    place.value = (passes?.cast ?? castPlace)(place, run);
  }
  // One pass finds failures in the order of a gathered list, and `abortEarly` wants the first in another.
  if (run.checksAsItCasts && run.isDone && manner.abortEarly === true) run = new Run(manner);
  if (request.narrow) place = request.narrow(place, run);
  if (!run.isDone && !run.checksAsItCasts) (request.narrow || !passes ? checkPlace : passes.check)(place, run);
  const failures = run.finish();
  if (Array.isArray(failures)) return { value: finalValue(place, manner.notes), failures, manner };
  const outcome = failures.then(
    (found) => ({ value: finalValue(place, manner.notes), failures: found.slice(0, manner.maxIssues), manner }),
    (thrown) => haltedOutcome(thrown, root, request),
  );
  return options.signal ? untilAborted(outcome, options.signal) : outcome;
}

/** Casts and checks `input`. It stays synchronous unless a test returns a promise. */
export function traverse(plan: Plan, input: unknown, options: RunOptions, request: Request): Eventual<Outcome> {
  if (options.signal?.aborted) throw options.signal.reason;
  const root = rootPlace(plan, input, options);
  try {
    return runPasses(root, request);
  } catch (thrown) {
    return haltedOutcome(thrown, root, request);
  }
}

/** The outcome as `safeValidate` returns it. */
export function toResult({ value, failures, manner }: Outcome): Result<any> {
  if (!failures.length) return { success: true, data: value };
  const issues: Issue[] = toIssues(failures);
  // One failure may hold several issues.
  const most = manner.abortEarly === true ? 1 : manner.maxIssues;
  return { success: false, issues: most === undefined ? issues : issues.slice(0, most) };
}

/** The outcome's value, or its error thrown. A gathered error quotes `quoted`, which in Yup's sync calls is the input. */
export function valueOrThrow({ value, failures, manner }: Outcome, quoted: unknown): any {
  const [first] = failures;
  if (!first) return value;
  if (first.isRefusal && failures.length === 1) throw first.error;
  const hasStack = !(first.place.options.disableStackTrace ?? first.place.plan.spec.disableStackTrace);
  if (manner.abortEarly !== true)
    throw new ValidationError(failures.map(toError), quoted, undefined, undefined, !hasStack);
  const error = toError(first);
  error.value = value;
  if (hasStack && !error.stack) (Error as { captureStackTrace?(target: object): void }).captureStackTrace?.(error);
  throw error;
}

/** Casts `input` and checks nothing but, unless told not to, the type of the result. */
export function castOnly(plan: Plan, input: unknown, options: RunOptions, castRoot: typeof castPlace = castPlace): any {
  const run = new Run({
    abortEarly: false,
    isSync: true,
    honoursStrict: false,
    asserts: options.assert ?? true,
    notes: {},
  });
  try {
    return castRoot(rootPlace(plan, input, options).settle(), run);
  } catch (thrown) {
    throw thrown instanceof TooDeep ? new TypeError(toError(thrown.failure).message) : thrown;
  }
}
