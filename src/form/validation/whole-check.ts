import { syncValidating } from '../fields/field';
import type { Findings, FormStore } from '../store';
import { Marks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import { isPromise } from '../tree/plain-data';
import type { FieldError, FieldValues, ValidateFormEventType } from '../types';
import { attempt, toException } from './exception';
import { followVerdict } from './reveal';
import type { Eventually } from './rules';

/** Why a check runs: the nodes that were asked about, and the event. */
export interface Occasion {
  nodes: FieldNode[];
  eventType: ValidateFormEventType;
}

export interface Verdict {
  findings: Findings;
  /** The values as the check transformed them. */
  output?: unknown;
}

export type Judge = (values: FieldValues, occasion: Occasion) => Eventually<Verdict>;

/** A check of all the values at once: a resolver, a Standard Schema or the form's own `validate`. */
export class WholeCheck {
  /** What the newest run found, shown or not. */
  readonly found: Marks<FieldError>;
  /** The nodes written or asked about since the last run. */
  changed = new Set<FieldNode>();
  /** The nodes that count as validating because of this check. */
  readonly pending = new Set<FieldNode>();
  #running: PromiseLike<Verdict> | undefined;

  /** @param home The node below which the findings lie. */
  constructor(
    protected readonly store: FormStore,
    protected readonly judge: Judge,
    readonly home: FieldNode = store.root,
  ) {
    this.found = new Marks(store.dispatcher);
    this.changed.add(store.root);
  }

  /** Whether the findings for a node may still change. */
  isPending(_node: FieldNode): boolean {
    return !!this.#running;
  }

  /** Brings `found` up to date, now or later. An earlier run that is still pending is dropped. */
  refresh(occasion: Occasion): void {
    this.#start(this.store.values.read(this.store.root) as FieldValues, occasion);
  }

  /** The verdict on `values`, a copy of the form's as they are now, whatever becomes of those meanwhile. */
  submit(values: FieldValues): Eventually<Verdict> {
    this.changed.add(this.store.root);
    return this.#start(values, { nodes: [this.store.root], eventType: 'submit' });
  }

  /** Drops what is running and what is remembered. */
  restart(): void {
    this.#running = undefined;
    for (const node of this.pending) this.setPending(node, false);
    this.changed.add(this.store.root);
  }

  protected setPending(node: FieldNode, isPending: boolean): void {
    if (isPending) this.pending.add(node);
    else this.pending.delete(node);
    syncValidating(this.store, node);
  }

  protected run(values: FieldValues, occasion: Occasion): Eventually<Verdict> {
    return attempt(
      () => this.judge(values, occasion),
      (cause) => ({ findings: new Map([[this.store.root.child('root'), toException(cause)]]) }),
    );
  }

  #start(values: FieldValues, occasion: Occasion): Eventually<Verdict> {
    const { store } = this;
    const concerned = [...this.changed];
    this.changed.clear();
    const outcome = this.run(values, occasion);
    if (!isPromise(outcome)) {
      this.#finish(outcome);
      return outcome;
    }
    this.#running = outcome;
    for (const field of concerned.flatMap((node) => node.fields())) {
      if (field.isMounted && !field.isArray) this.setPending(field.node, true);
    }
    outcome.then((verdict) => {
      if (this.#running !== outcome) return;
      this.#finish(verdict);
      store.advance();
    });
    return outcome;
  }

  #finish({ findings }: Verdict): void {
    this.#running = undefined;
    for (const node of this.pending) this.setPending(node, false);
    for (const node of this.found.replace(this.store.root, findings)) followVerdict(this.store, node);
  }
}
