import type { CheckListener, IncrementalCheck } from '../seam/incremental';
import { formatPath, readKey, type Segment } from '../seam/path';
import type { AnySchema, Reader } from '../seam/reader';
import type { Issue } from '../seam/result';
import type { Notes } from '../traversal/notes';
import type { Place } from '../traversal/place';
import type { Plan } from '../traversal/plan';
import type { Eventual, Failure, Manner } from '../traversal/run';
import type { Toolkit } from '../traversal/toolkit';
import type { RunOptions } from '../typing/options';
import type { Validator } from '../validator';
import { Board } from './board';
import { CastTree } from './cast-tree';
import { type Cell, noIssues } from './cell';
import { InnerTests } from './inner-tests';
import { slotsOf } from './slots';
import { createView, Watcher } from './watches';

/** Whether the children's cells were made for the same schemas as `plan` has. */
function fitsChildren({ castPlan, children }: Cell, plan: Plan, value: unknown): boolean {
  if (plan === castPlan) return true;
  if (plan.structure?.kind !== castPlan?.structure?.kind || !plan.hasType(value) || !plan.spec.recursive) return false;
  const slots = slotsOf(plan, value);
  return (
    slots.length === children?.size && slots.every((slot) => children.get(String(slot.key))?.slot.plan === slot.plan)
  );
}

/** Re-runs the tests that a change reaches. What a test reads is learnt by watching it through views of its containers. */
export class Rechecker implements IncrementalCheck {
  readonly #schema: Validator;
  readonly #toolkit: Toolkit;
  readonly #listener: CheckListener;
  readonly #board: Board;
  readonly #tree: CastTree;
  /** Cells that are due, and whose tests the listener did not want. */
  readonly #waiting = new Set<Cell>();
  #asked: (readonly Segment[])[] = [];
  readonly #innerTests = new Map<Cell, InnerTests>();

  constructor(schema: Validator, options: RunOptions, listener: CheckListener, reader: Reader | undefined) {
    this.#schema = schema;
    this.#toolkit = schema.toolkit;
    this.#listener = listener;
    this.#board = new Board(listener);
    this.#tree = new CastTree(this.#toolkit, this.#toolkit.planOf(schema), options, reader, (cell) =>
      this.#clear(cell),
    );
    this.#tree.root.isOpen = !listener.waitsToBeAsked;
  }

  recheck(values: unknown, changed: readonly (readonly Segment[])[]): void | Promise<void> {
    for (const path of this.#innerTests.size > 0 ? changed : []) this.#forgetInnerTests(path);
    this.#tree.update(values, changed);
    if (!this.#tree.root.isOpen) {
      for (const path of [...this.#asked, ...changed.filter(({ length }) => length)]) this.#tree.open(path);
      this.#asked = [];
    }
    const running: Promise<void>[] = [];
    this.#tree.toCheck.drain((cell) => this.#checkIfDue(cell, running));
    this.#board.flush();
    if (running.length) return Promise.all(running).then(() => {});
  }

  askFor(path: readonly Segment[]): void {
    const waiting = this.#waiting;
    const tree = this.#tree;
    if (!tree.root.isOpen) this.#asked.push(path);
    if (path.length === 0) for (const cell of waiting) tree.toCheck.add(cell);
    else if (waiting.size > 0) this.#forEachAlong(path, (cell) => waiting.has(cell) && tree.toCheck.add(cell));
  }

  get isComplete(): boolean {
    return this.#waiting.size === 0 && this.#tree.root.isOpen;
  }

  abort(path: readonly Segment[]): void {
    this.#forgetInnerTests(path);
    this.#forEachAlong(path, (cell) => cell.pending && this.#postpone(cell));
  }

  output(values: unknown): unknown {
    const toolkit = this.#toolkit;
    const tree = this.#tree;
    const place = tree.rootPlace(toolkit.planOf(this.#schema), values);
    if (tree.options.strict ?? place.plan.spec.strict) return values;
    const manner = toolkit.mannerOf(place, { isSync: false });
    const value = toolkit.castPlace(place, new toolkit.Run(manner));
    if (!manner.notes.byPath) return value;
    // A union or another library's schema may settle its value only while checking.
    const { reader } = tree;
    return (reader ? (this.#schema as AnySchema).clone({ reader }) : this.#schema).validate(values, tree.options);
  }

  dispose(): void {
    this.#forgetInnerTests([]);
    this.#tree.root.forEach((cell) => {
      cell.checking = undefined;
      cell.pending?.abort();
    });
  }

  #setPending(cell: Cell, pending: AbortController | undefined): void {
    const wasPending = !!cell.pending;
    cell.pending = pending;
    if (wasPending !== !!pending) this.#listener.onPending(cell.path, !wasPending);
  }

  /** Visits the cells on the way to a path, at it and below it. */
  #forEachAlong(path: readonly Segment[], visit: (cell: Cell) => void): void {
    let cell: Cell | undefined = this.#tree.root;
    for (const key of path) {
      if (cell) visit(cell);
      cell = cell?.children?.get(String(key));
    }
    cell?.forEach(visit);
  }

  #forgetInnerTests(path: readonly Segment[]): void {
    this.#forEachAlong(path, (cell) => this.#innerTests.get(cell)?.forget(path));
  }

  /** The manner in which to check a cell's value with all that is in it. */
  #mannerForWhole(cell: Cell): Manner {
    const admit = (path: readonly Segment[]): boolean => {
      const isWanted = this.#listener.isWanted?.(path) ?? true;
      if (!isWanted) this.#waiting.add(cell);
      return isWanted;
    };
    const tests = this.#innerTests.get(cell) ?? new InnerTests(admit);
    this.#innerTests.set(cell, tests);
    // Each cell below has kept what its own casting found out, such as the verdict of another library's schema.
    const byPath: Notes['byPath'] = new Map();
    cell.forEach(({ manner }) => {
      for (const [path, note] of manner?.notes.byPath ?? []) byPath.set(path, note);
    });
    return { ...(cell.manner as Manner), notes: { byPath }, callTest: tests.call };
  }

  #stop(cell: Cell): void {
    cell.checking?.end();
    cell.checking = undefined;
    cell.pending?.abort();
    this.#setPending(cell, undefined);
  }

  #postpone(cell: Cell): void {
    this.#stop(cell);
    this.#waiting.add(cell);
  }

  #clear(cell: Cell): void {
    this.#stop(cell);
    this.#waiting.delete(cell);
    this.#innerTests.get(cell)?.forget([]);
    this.#innerTests.delete(cell);
    this.#board.post(cell, noIssues);
  }

  #mustWait(cell: Cell): boolean {
    const { plan } = cell.slot;
    const callsNothing = plan?.sieve && (!plan.structure || cell.children);
    return !callsNothing && this.#listener.isWanted?.(cell.path) === false;
  }

  /** The cells above go first, since they decide whether this one checks its value itself. */
  #checkIfDue(cell: Cell, running: Promise<void>[]): void {
    if (cell.up) this.#checkIfDue(cell.up, running);
    this.#tree.refresh(cell);
    if (!this.#tree.toCheck.delete(cell)) return;
    if (cell.isCheckedAbove || this.#passesAtOnce(cell)) this.#clear(cell);
    else if (this.#mustWait(cell)) this.#postpone(cell);
    else {
      this.#waiting.delete(cell);
      const outcome = this.#check(cell);
      if (outcome) running.push(outcome);
    }
  }

  /** Whether built-in rules that read nothing else are all that the cell has, and its value meets them. */
  #passesAtOnce(cell: Cell): boolean {
    const { plan } = cell.slot;
    if (!plan?.sieve || cell.exception || (plan.structure && !cell.children)) return false;
    cell.checkPlan = plan;
    if (cell.children && !plan.rules.length && !plan.hasChoices) return true;
    return this.#toolkit.passesAtOnce(plan, this.#tree.valueOf(cell));
  }

  /** The place of `holder`, which contains `cell`, as the tests of `cell` see it. */
  #holderPlace(holder: Cell, cell: Cell, watcher: Watcher, options: RunOptions): Place {
    const tree = this.#tree;
    const depth = holder.path.length;
    const readAll = (): object => {
      watcher.watch(tree.castSpots.at(holder.path));
      return tree.valueOf(holder) as object;
    };
    const readOne = (key: string): unknown => {
      const sibling = tree.childOf(holder, key);
      watcher.watch(tree.castSpots.at([...holder.path, key]));
      if (sibling) return tree.valueOf(sibling);
      const isStripped = holder.casts && (options.stripUnknown ?? holder.castPlan?.spec.noUnknown);
      return isStripped ? undefined : readKey(holder.rawIn(tree.values), key);
    };
    // A test that reaches its own row through `from` may compare it with `parent`, which must then be the real one.
    const onRead = (key: string): void => {
      if (holder !== cell.up && (!key || key === String(cell.path[depth])))
        cell.deepestView = Math.min(cell.deepestView, depth);
    };
    const [value, original] =
      depth > cell.deepestView
        ? [readAll(), holder.rawIn(tree.values)]
        : [
            createView(holder.castPlan?.structure?.kind === 'items', readOne, readAll),
            tree.rawView(holder, watcher, onRead),
          ];
    const above = holder.up && this.#holderPlace(holder.up, cell, watcher, options);
    // A holder whose own tests wait has not been resolved for checking.
    const plan = (holder.checkPlan ?? holder.castPlan) as Plan;
    return Object.assign(new this.#toolkit.Place(plan, value, original, options, above, holder.up && holder.slot.key), {
      reader: holder.reader,
    });
  }

  /** Runs a cell's tests. Returns the failures known so far, and the promise of all of them if some tests are async. */
  #runTests(cell: Cell, watcher: Watcher, options: RunOptions): [Failure[], Eventual<Failure[]>] {
    const tree = this.#tree;
    const toolkit = this.#toolkit;
    const { up, slot, children, castPlan } = cell;
    if (cell.exception) throw cell.exception.error;
    if (!slot.plan) return [[], []];
    const raw = cell.rawIn(tree.values);
    const declared = up ? slot.plan : (castPlan as Plan);
    const looksAtValue = !children || declared.isDynamic || declared.hasChoices || declared.rules.length;
    const value = looksAtValue ? tree.valueOf(cell) : raw;
    const holder = up && this.#holderPlace(up, cell, watcher, options);
    const original = up && raw === undefined ? value : raw;
    const place = new toolkit.Place(declared, value, original, options, holder, up && slot.key);
    if (!up) place.reader = cell.reader;
    cell.checkPlan = place.settle().plan;
    const checksWhole = !!children && !fitsChildren(cell, place.plan, value);
    if (checksWhole !== cell.checksWhole) cell.forEach((each) => void (each !== cell && tree.toCheck.add(each)));
    cell.checksWhole = checksWhole;
    const isWhole = !children || checksWhole;
    const run = new toolkit.Run(isWhole && place.plan.structure ? this.#mannerForWhole(cell) : (cell.manner as Manner));
    (isWhole ? toolkit.checkPlace : toolkit.checkOwn)(place, run);
    return [run.entries.filter((entry) => !(entry instanceof Promise)) as Failure[], run.finish()];
  }

  #exceptionIssues(cell: Cell, error: unknown): Issue[] {
    const toolkit = this.#toolkit;
    const tree = this.#tree;
    const place = new toolkit.Place(tree.root.slot.plan as Plan, undefined, undefined, { path: formatPath(cell.path) });
    try {
      return toolkit.toIssues(toolkit.haltingFailures(error, place));
    } catch {
      const message = error instanceof Error ? error.message : 'The check failed';
      return [{ path: [...cell.path], type: 'exception', message, params: { error } }];
    }
  }

  #check(cell: Cell): Promise<void> | undefined {
    const tree = this.#tree;
    const board = this.#board;
    const toolkit = this.#toolkit;
    const { deepestView } = cell;
    const watcher = new Watcher(() => tree.toCheck.add(cell));
    const controller = cell.slot.plan?.sieve && !cell.slot.plan.structure ? undefined : new AbortController();
    cell.checking?.end();
    cell.checking = watcher;
    cell.pending?.abort();

    const conclude = (issues: Issue[]): Promise<void> | undefined => {
      if (cell.deepestView !== deepestView) return this.#check(cell);
      this.#setPending(cell, undefined);
      board.post(cell, issues);
    };
    const concludeThrown = (error: unknown): Promise<void> | undefined => {
      // `structuredClone` refuses a view, so the test gets another go with the real values.
      if ((error as Error | undefined)?.name === 'DataCloneError') cell.deepestView = -1;
      return conclude(this.#exceptionIssues(cell, error));
    };
    const later = (step: () => Promise<void> | undefined): Promise<void> | undefined => {
      if (cell.checking !== watcher) return undefined;
      const rest = step();
      board.flush();
      return rest;
    };

    try {
      const [known, all] = this.#runTests(
        cell,
        watcher,
        controller ? { ...tree.options, signal: controller.signal } : tree.options,
      );
      if (Array.isArray(all)) return conclude(toolkit.toIssues(all));
      board.post(cell, toolkit.toIssues(known));
      this.#setPending(cell, controller);
      return all.then(toolkit.toIssues).then(
        (issues) => later(() => conclude(issues)),
        (error) => later(() => concludeThrown(error)),
      );
    } catch (error) {
      return concludeThrown(error);
    }
  }
}
