import { parsePath } from '../schema/seam/path';
import type { Field } from './fields/field';
import { StaleFields } from './fields/stale-fields';
import type { PageWatcher } from './schema/page-watcher';
import { Marks } from './tree/marks';
import { FieldNode } from './tree/node';
import { toList } from './tree/plain-data';
import { Status } from './tree/status';
import { Dispatcher } from './tree/topic';
import { ValueTree } from './tree/value-tree';
import type { FieldError, UseFormProps } from './types';
import type { ValidationRequest } from './validation/request';
import type { WholeCheck } from './validation/whole-check';

export type Names = string | readonly string[];

/** Errors by the node that each belongs to. */
export type Findings = Map<FieldNode, FieldError>;

/**
 * The state of one form. The operations on it are functions in the folders beside this file. They queue
 * notifications as they go, and the public method that called them ends by flushing the dispatcher.
 */
export class FormStore {
  options: UseFormProps = {};
  readonly root = new FieldNode();
  readonly dispatcher = new Dispatcher();
  readonly status = new Status(this.dispatcher);

  readonly values = new ValueTree(this.dispatcher);
  readonly defaults = new ValueTree(this.dispatcher);
  /** Rises with every change of a value. */
  version = 0;
  resetCount = 0;
  /** How many submissions are under way. */
  submissions = 0;
  /** Rises when the browser has reset the inputs, which controlled ones must undo by rendering. */
  nativeResetCount = 0;

  /** The errors that are shown. */
  readonly errors = new Marks<FieldError>(this.dispatcher);
  readonly dirty = new Marks<true>(this.dispatcher);
  readonly touched = new Marks<true>(this.dispatcher);
  readonly validating = new Marks<true>(this.dispatcher);

  /** Where the values differ from the defaults. `dirty` lags behind it at the `unflagged` nodes. */
  readonly differences = new Marks<true>(this.dispatcher);
  readonly unflagged = new Set<FieldNode>();

  /** What the fields' rules last found, shown or not. */
  readonly ruleErrors = new Marks<FieldError>(this.dispatcher);
  readonly stale = new StaleFields();
  /** Fields given a new `validate` function, which may close over new data. They go stale at the next change. */
  readonly suspects = new Set<Field>();
  /** The resolver or the schema, and the form's own `validate`. */
  checks: WholeCheck[] = [];
  readonly requests = new Set<ValidationRequest>();
  readonly debounced = new Set<Field>();
  /** With `schema`: the nodes whose error follows the schema's verdict, since the user has been there. */
  readonly reached = new Marks<boolean>(this.dispatcher);
  /** Parts of the form, such as a step, that were refused as a submit would be. They follow `reValidateMode`. */
  attempted: FieldNode[] = [];
  /** Told how each submission ended, also one whose handler reset the form or unmounted its owner. */
  readonly submitObservers = new Set<(isSuccessful: boolean) => void>();
  /** Nodes given an error by `setError` since the last check. They keep `isValid` false. */
  readonly overruled = new Set<FieldNode>();
  isValidityHeld = false;
  isAdvancing = false;

  /** Fields that lost an element in a commit which may not be over yet. */
  readonly detached = new Set<Field>();
  /** Fields that a reset left with no value. They take what they show, but only if the next render keeps them. */
  readonly unseeded = new Set<Field>();
  /** Components about to render only because form state changed, so their closures hold no new data. */
  readonly stateRenders = new Set<object>();
  /** Whether a component is rendering a watched value, which its `validate` closures may have taken up. */
  hasWatchRender = false;
  /** Gives the `watch` of the component that owns the form, so that a `formControl`'s own renders it too. */
  ownerWatch: (() => unknown) | undefined;
  page: PageWatcher | undefined;
  focusTimer: ReturnType<typeof setTimeout> | undefined;

  readonly #nodes = new Map<string, FieldNode>();
  #registrations = 0;
  #isScheduled = false;

  /**
   * @param advance Runs the checks that are due and notifies listeners.
   * @param settle Does the same once a commit is over, after dealing with the fields that it removed.
   */
  constructor(
    readonly advance: () => void,
    readonly settle: () => void,
  ) {
    // With rules, RHF puts the `root` error of a field array on an array, and programs map over that.
    this.errors.isList = ({ field }): unknown => field?.isArray && !this.options.resolver && !this.options.schema;
  }

  /** The node of a name in any spelling: `pets.0.name` or `pets[0].name`. */
  node(name: string): FieldNode {
    let node = this.#nodes.get(name);
    if (!node) {
      if (typeof name !== 'string') {
        throw new TypeError(`A field's name must be a string such as "pets.0.name", but got ${String(name)}.`);
      }
      // Most names have only dots, and splitting those is many times faster than parsing.
      node = this.root.at(/[[\]]/.test(name) ? parsePath(name) : name.split('.').filter(Boolean));
      this.#nodes.set(name, node);
    }
    return node;
  }

  /** The nodes of one name or several. No name stands for the whole form. */
  nodes(names: Names | undefined): FieldNode[] {
    return toList(names ?? '').map((name) => this.node(name));
  }

  /** Whether the user has tried to submit the node, alone or with the whole form. */
  isAttempted(node: FieldNode): boolean {
    return this.status.current.isSubmitted || this.attempted.some((part) => part.contains(node));
  }

  /** Gives a node its place in the order of registration, unless it has one. */
  enrol(node: FieldNode): void {
    node.order ||= ++this.#registrations;
  }

  /** Asks for `settle` soon. For work done while React renders or commits, when nobody may be notified. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // Fake timers can hold `queueMicrotask` back, but not a promise.
    Promise.resolve().then(() => this.settleIfScheduled());
  }

  settleIfScheduled(): void {
    if (!this.#isScheduled) return;
    this.#isScheduled = false;
    this.settle();
  }
}
