import { Rechecker } from '../incremental/rechecker';
import type { ValidateOptions } from '../typing/options';
import type { Validator } from '../validator';
import type { Segment } from './path';
import type { Reader } from './reader';
import type { Issue } from './result';

/** What a form hears from an {@link IncrementalCheck}. */
export interface CheckListener {
  /**
   * The issues at exactly this path are now these (none: it is valid). Called only for paths that had or have issues,
   * when their tests ran again or they left the schema: during `recheck` for sync tests and later for async ones.
   */
  onIssues(path: readonly Segment[], issues: readonly Issue[]): void;
  /** An async test at this path started, or the last one ended or was superseded. */
  onPending(path: readonly Segment[], isPending: boolean): void;
  /** Whether to run now the tests at this path that may call the program. If not, they wait to be asked for. */
  isWanted?(path: readonly Segment[]): boolean;
  /** Whether a field with built-in rules alone is left unchecked until it changes, is read or is asked for. */
  waitsToBeAsked?: boolean;
}

/** Keeps the issues of changing values equal to those of a full validation, by re-running only what a change reaches. */
export interface IncrementalCheck {
  /**
   * Brings the issues up to date with `values`, which may be changed in place between calls. `changed` lists every
   * path written since the last call; the empty path, and the first call, check everything. Async tests that run again
   * have their earlier run's signal aborted and its result dropped.
   *
   * Returns a promise, which never rejects, only if it started async tests. A callback that throws or rejects gives
   * an issue of type `exception` at its path, with the thrown value in `params.error`; a ValidationError gives its own issues.
   */
  recheck(values: unknown, changed: readonly (readonly Segment[])[]): void | Promise<void>;
  /** Has the next `recheck` offer again the tests that wait on the way to a path, at it and below it. */
  askFor(path: readonly Segment[]): void;
  /** Whether no test waits to be asked for, so that the issues are those of a full validation. */
  readonly isComplete: boolean;
  /** Aborts the async tests on the way to a path, at it and below it. The next `recheck` must list the path. */
  abort(path: readonly Segment[]): void;
  /** What validating `values`, which must be valid, would return. It is a promise only where that takes running the tests. */
  output(values: unknown): unknown;
  /** Aborts what is running and forgets everything. */
  dispose(): void;
}

/**
 * Starts an incremental check, or returns undefined for a schema that is not ours or overrides `validate`. `abortEarly`
 * may be false or `'field'`. A `reader` replaces the schema's own, which spares laying out a copy of the schema.
 */
export function createIncrementalCheck(
  schema: object,
  options: ValidateOptions<unknown>,
  listener: CheckListener,
  reader?: Reader,
): IncrementalCheck | undefined {
  const ours = schema as Validator;
  return ours.toolkit && !ours.overridesValidate ? new Rechecker(ours, options, listener, reader) : undefined;
}
