import { type CheckListener, createIncrementalCheck, type IncrementalCheck } from '../../schema/seam/incremental';
import type { Reader } from '../../schema/seam/reader';
import type { ValidateOptions } from '../../schema/typing/options';
import type { FieldNode } from '../tree/node';
import { andThen, type Eventually, isSameList } from '../tree/plain-data';
import type { FieldError, FieldValues } from '../types';
import { withRef } from '../validation/board';
import type { Occasion, Verdict } from '../validation/judge';
import { type AnyIssue, errorOfIssues } from './issues';
import { WholeJudge } from './whole-judge';

/** A Formwright schema, and how to run it. */
export interface Setup {
  schema: object;
  validateOptions: ValidateOptions<unknown>;
  reader?: Reader;
  /** Whether a submit gives the values as they were entered. */
  raw?: boolean | undefined;
}

/** The keys and values of objects that programs write inline, which therefore count by their content. */
export function spread(...parts: (object | undefined)[]): unknown[] {
  return parts.flatMap((part) => Object.entries(part ?? {}).flat());
}

/** A judge that re-runs only what a change reaches if its schema is Formwright's, and otherwise runs whole. */
export abstract class IncrementalJudge extends WholeJudge {
  #inputs: unknown[] = [];
  /** The options that the inputs were read from. */
  #options: object | undefined;
  #setup: Setup | undefined;
  #engine: IncrementalCheck | undefined;
  #rechecks = 0;
  /** Why the current `recheck` runs. A submit has no occasion, and wants every test. */
  #occasion: Occasion | undefined;
  /** Errors reported during the current `recheck`. They are applied together, so none flickers. */
  #reported: Map<FieldNode, FieldError | undefined> | undefined;

  /** All that a verdict depends on besides the values. */
  protected abstract readInputs(): unknown[];
  /** Undefined where the schema must run whole. */
  protected abstract readSetup(): Setup | undefined;
  /** Where the error of a node is shown. */
  protected abstract slotFor(node: FieldNode): FieldNode;

  override get isCurrent(): boolean {
    return super.isCurrent && (this.#engine?.isComplete ?? true);
  }

  /** Whether the schema, its context or its messages have changed since it last ran. */
  hasNewInputs(): boolean {
    return !isSameList(this.readInputs(), this.#inputs);
  }

  override noteWrite(node: FieldNode, isMoved?: boolean): void {
    super.noteWrite(node);
    if (!isMoved && this.docket.pending.has(this.court.tree.root)) this.#engine?.abort(node.path);
  }

  override isPending(node: FieldNode): boolean {
    return this.#engine ? this.docket.pending.has(node) : super.isPending(node);
  }

  override refresh(occasion: Occasion): void {
    if (this.#prepare()) this.#recheck(occasion);
    else super.refresh(occasion);
  }

  override submit(values: FieldValues): Eventually<Verdict> {
    const { tree } = this.court;
    const setup = this.#prepare();
    if (!setup) return super.submit(values);
    const { version, root } = tree;
    const checked = this.asChecked(values);
    super.noteWrite(root);
    const running = this.#recheck();
    const rechecks = this.#rechecks;
    return andThen(running, () => {
      // The engine has moved on to newer values, so the submitted ones need a run of their own.
      if (version !== tree.version || rechecks !== this.#rechecks)
        return this.run(checked, { nodes: [root], eventType: 'submit' });
      const findings = this.docket.found.within(root);
      const output = setup.raw || findings.size > 0 ? values : this.#engine?.output(checked);
      return andThen(output, (settled) => ({ findings, output: settled }));
    });
  }

  override stop(): void {
    this.#engine?.dispose();
    this.#engine = undefined;
    this.#inputs = [];
    this.#options = undefined;
    this.#rechecks++;
    super.stop();
  }

  /** The form's values as the schema sees them. This may be a view, which follows later changes. */
  protected liveValues(): unknown {
    const { values, root } = this.court.tree;
    return values.peek(root);
  }

  /** A copy of the form's values as the schema sees them. */
  protected asChecked(values: FieldValues): FieldValues {
    return values;
  }

  /** Whether to run now the tests at a node that may call the program. */
  protected isWanted(_node: FieldNode, _occasion: Occasion): boolean {
    return true;
  }

  protected errorOf(slot: FieldNode, issues: readonly AnyIssue[]): FieldError | undefined {
    const thrown = issues.find(({ type, params }) => type === 'exception' && params && 'error' in params);
    const error = thrown
      ? this.court.validation.policy.toException((thrown.params as { error: unknown }).error)
      : errorOfIssues(issues, this.readOptions().criteriaMode === 'all');
    return error && withRef(slot, error);
  }

  /** Starts afresh if the inputs are new. Returns the set-up if the check is incremental. */
  #prepare(): Setup | undefined {
    const { root, values, dispatcher } = this.court.tree;
    const options = this.readOptions();
    // A context may be changed in place, but nothing else is new unless the options are.
    const isNew = (options !== this.#options || options.context) && this.hasNewInputs();
    if (isNew) this.stop();
    this.#options = options;
    if (!isNew) return this.#engine && this.#setup;
    this.#inputs = this.readInputs();
    this.#setup = this.readSetup();
    if (!this.#setup) return undefined;
    const listener: CheckListener = {
      onIssues: (path, issues) => {
        const node = root.at(path);
        const slot = this.slotFor(node);
        // An array's error changes its place when the array gets its first row.
        if (slot.key === 'root' && node.parent) this.#report(node, undefined);
        else if (Array.isArray(values.peek(node))) this.#report(node.child('root'), undefined);
        this.#report(slot, this.errorOf(slot, issues));
      },
      onPending: (path, isPending) => {
        this.docket.setPending(root.at(path), isPending);
        dispatcher.schedule();
      },
      // Errors that are shown already must be found again without being asked for.
      waitsToBeAsked: !this.docket.found.has(root) && !this.court.validation.policy.follows?.(root),
      isWanted: (path) => !this.#occasion || this.#occasion.wantsAll || this.isWanted(root.at(path), this.#occasion),
    };
    this.#engine = createIncrementalCheck(
      this.#setup.schema,
      this.#setup.validateOptions,
      listener,
      this.#setup.reader,
    );
    if (this.#engine)
      this.#reported = new Map([...this.docket.found.within(root).keys()].map((slot) => [slot, undefined]));
    return this.#engine && this.#setup;
  }

  #report(slot: FieldNode, error: FieldError | undefined): void {
    if (this.#reported) this.#reported.set(slot, error);
    else {
      this.docket.record(slot, error);
      this.court.tree.dispatcher.schedule();
    }
  }

  #recheck(occasion?: Occasion): void | Promise<void> {
    const reported = this.#reported ?? new Map<FieldNode, FieldError | undefined>();
    const paths = this.takeChanged().map(({ path }) => path);
    for (const { path } of !occasion || occasion.wantsAll ? [this.court.tree.root] : occasion.nodes)
      this.#engine?.askFor(path);
    this.#rechecks++;
    this.#reported = reported;
    this.#occasion = occasion;
    const running = this.#engine?.recheck(this.liveValues(), paths);
    this.#reported = undefined;
    for (const [slot, error] of reported) this.docket.record(slot, error);
    return running;
  }
}
