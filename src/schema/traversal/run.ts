import type { Rule } from '../rules/rule';
import type { KeyTally } from '../structures/key-tally';
import type { TestContext } from '../typing/test';
import type { ValidationError } from '../validation-error';
import type { Notes } from './notes';
import type { Place } from './place';

/** A failed rule. Its path and message are only made if someone asks. */
export interface Failure {
  place: Place;
  rule: Rule;
  /** The error that a custom test returned or threw. */
  error?: ValidationError;
  /** The error was thrown while casting or resolving. */
  isRefusal?: boolean;
}

/** A value now, or later if a test is async. */
export type Eventual<T> = T | Promise<T>;

/** How a traversal goes about its work. */
export interface Manner {
  abortEarly: boolean | 'field';
  /** A test that returns a promise is an error. */
  isSync: boolean;
  /** Fields marked `strict()` are not cast. */
  honoursStrict: boolean;
  /** Casting throws on a result of the wrong type. */
  asserts?: boolean | 'ignore-optionality';
  /** Set while a union tries a branch on for size: custom tests are passed over, and this is called in their place. */
  onCustomTest?: () => void;
  /** Set by the incremental check, which decides whether a custom test is really called. */
  callTest?: (rule: Rule, place: Place, context: TestContext) => unknown;
  /** Set while a union has a branch cast a value: it is told of each container on the way. */
  keys?: KeyTally;
  /** Inside a union: how often each path has been gone over, for one branch or another. */
  visits?: Map<string, number>;
  maxIssues?: number;
  notes: Notes;
}

/** More than a list can hold in practice, and unlike infinity a number that engines need not box. */
const mostFailures = 1e9;

/** Gathers the failures of one traversal. An async test keeps its turn in the list, so the order never depends on timing. */
export class Run {
  declare readonly manner: Manner;
  declare readonly entries: (Failure | Promise<Failure[]>)[];
  /** Enough has failed: the traversal should stop. */
  declare isDone: boolean;
  /** Both passes are one: casting a value also checks it. */
  declare checksAsItCasts: boolean;
  /** Once anything has failed, the cast value is of no more use. */
  declare dropsInvalid: boolean;
  declare private room: number;
  declare private isWaiting: boolean;

  constructor(manner: Manner) {
    this.manner = manner;
    this.entries = [];
    this.isDone = false;
    this.checksAsItCasts = false;
    this.dropsInvalid = false;
    this.isWaiting = false;
    this.room = manner.abortEarly === true ? 1 : (manner.maxIssues ?? mostFailures);
  }

  fail(failure: Failure): void {
    this.entries.push(failure);
    this.isDone = --this.room <= 0;
  }

  /** Takes in failures that were found apart from this run, or that are yet to come. */
  add(failures: Eventual<Failure[]>): void {
    if (Array.isArray(failures)) {
      for (const failure of failures) if (!this.isDone) this.fail(failure);
    } else {
      // The run may end, by a failure or an exception, before anyone waits for this one.
      this.abandon(failures);
      this.entries.push(failures);
      this.isWaiting = true;
    }
  }

  /** Keeps a promise that nobody may wait for from being reported as an unhandled rejection. */
  abandon(work: unknown): void {
    if (work instanceof Promise) work.catch(() => {});
  }

  /** Returns the promise of the test called `name`, or throws if the caller cannot wait for it. */
  allowAsync<T>(outcome: Promise<T>, name: string | undefined): Promise<T> {
    if (!this.manner.isSync) return outcome;
    this.abandon(outcome);
    throw new Error(
      `Validation test of type: "${name}" returned a Promise during a synchronous validate. This test will finish after the validate call has returned`,
    );
  }

  /** Does some work apart from this run, and returns what fails in it. */
  fork(work: (run: Run) => void, manner: Manner = this.manner): Eventual<Failure[]> {
    const run = new Run(manner);
    work(run);
    return run.finish();
  }

  /** Every failure in order or, with `abortEarly`, the first to be known. */
  finish(): Eventual<Failure[]> {
    const { entries } = this;
    if (!this.isWaiting) return entries as Failure[];
    if (entries.length === 1) return entries[0] as Promise<Failure[]>;
    if (this.manner.abortEarly !== true) return Promise.all(entries).then((lists) => lists.flat());
    if (this.isDone) return entries.slice(-1) as Failure[];
    return new Promise((resolve, reject) => {
      const settled = (entries as Promise<Failure[]>[]).map((entry) =>
        entry.then((found) => found.length && resolve(found)),
      );
      Promise.all(settled).then(() => resolve([]), reject);
    });
  }
}
