import type { Result } from '../seam/result';
import type { RunOptions } from '../typing/options';
import type { Place } from './place';
import type { Plan } from './plan';
import type { Run } from './run';

/** The options of a call that has none. */
export const noOptions: RunOptions = {};

/** The two passes over a value: first all of it is cast, so that tests see cast siblings; then it is checked. */
export interface Passes {
  cast(place: Place, run: Run): unknown;
  check(place: Place, run: Run): void;
}

/** What a single pass returns in place of a value that it does not accept. */
export const refused: unique symbol = Symbol();

/** Returns the cast value or {@link refused}, and calls nothing of the user's. */
export type Accepter = (value: unknown, options: RunOptions) => unknown;

/** Does all of `safeValidateSync`. */
export type Reporter = (value: unknown, options: RunOptions) => Result<unknown>;

/** Faster ways to the interpreter's results. Each method returns nothing where it has none for this plan yet. */
export interface Accelerator {
  accepter(plan: Plan, options: RunOptions): Accepter | undefined;
  reporter(plan: Plan, options: RunOptions): Reporter | undefined;
  /** Stand-ins for the interpreter's passes over `root`. Counts as a use of its plan. */
  passes(root: Place, run: Run): Passes | undefined;
}

/** The compiled tier, where it is turned on. */
export let accelerator: Accelerator | undefined;

/** Turns the compiled tier on. */
export function setAccelerator(next: Accelerator): void {
  accelerator = next;
}
