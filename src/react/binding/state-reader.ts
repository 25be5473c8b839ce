import { type FormStateKey, formStateKeys, readFieldState, stateTopic } from '../../form/methods/read';
import { topicsWithin } from '../../form/methods/subscribe';
import { Marks } from '../../form/tree/marks';
import type { FieldNode } from '../../form/tree/node';
import { isContainer } from '../../form/tree/plain-data';
import type { Flags } from '../../form/tree/status';
import type { Topic } from '../../form/tree/topic';
import type { ControllerFieldState, FieldValues, FormState } from '../../form/types';
import { Reader } from './reader';

const marksOfFieldState = {
  invalid: 'errors',
  error: 'errors',
  isDirty: 'dirty',
  isTouched: 'touched',
  isValidating: 'validating',
} as const;

/** A `formState`. Its keys are getters on the prototype, so only reading one subscribes, and spreading does not. */
export class FormStateView {
  readonly #reader: StateReader;
  /** The flags as the component last saw them, kept once a newer view has replaced this one. */
  #past: Flags | undefined;

  constructor(reader: StateReader) {
    this.#reader = reader;
    if ('errors' in this) return;
    for (const key of formStateKeys(reader.store)) {
      Object.defineProperty(FormStateView.prototype, key, {
        get(this: FormStateView): unknown {
          const value = this.#reader.readState(key);
          return this.#past?.[key as keyof Flags] ?? value;
        },
      });
    }
  }

  static retire(view: FormStateView, flags: Flags): void {
    view.#past = flags;
  }
}

/** A reader of `formState` and of the states of fields. */
export class StateReader extends Reader {
  /** Whether reading `errors.email` follows that error alone, rather than all of `errors`. */
  protected readonly narrows: boolean = true;
  #view: FormStateView | undefined;
  #flags: Flags = this.store.status.current;
  /** The newest stand-in for each tree that was read, with the snapshot that it was made for. */
  #standIns: Map<Topic, { snapshot: unknown; standIn: object; isWhole: boolean }> | undefined;

  /** A new object exactly when something that was read from the last one has changed. */
  get formState(): FormState<FieldValues> {
    this.#view ??= new FormStateView(this);
    return this.#view as unknown as FormState<FieldValues>;
  }

  readState(key: FormStateKey): unknown {
    const topic = stateTopic(this.store, key);
    return this.narrows && topic.source instanceof Marks
      ? this.#readTree(topic as Topic<FieldNode>)
      : this.track(topic);
  }

  /** A field's state, which follows the parts of it that are read. */
  fieldState(node: FieldNode, state: ControllerFieldState = readFieldState(this.store, node)): ControllerFieldState {
    return new Proxy(state, {
      get: (target, key: keyof typeof marksOfFieldState): unknown => {
        if (Object.hasOwn(marksOfFieldState, key)) this.#trackWhole(this.store[marksOfFieldState[key]].topic(node));
        return target[key];
      },
    });
  }

  override commit(): void {
    super.commit();
    this.#flags = this.store.status.current;
  }

  protected override changed({ source, key }: Topic): void {
    if (source === this.store.values || key === 'registration' || !this.#view) return;
    FormStateView.retire(this.#view, this.#flags);
    this.#view = undefined;
  }

  protected override heralds(topic: Topic): Topic[] {
    const { store, scope } = this;
    const { source, key } = topic;
    if (!scope || scope.nodes.includes(key as FieldNode)) return [topic];
    const own =
      source instanceof Marks
        ? scope.nodes.map((node) => source.topic(node))
        : source === store.status
          ? topicsWithin(store, key as FormStateKey, scope.nodes)
          : [topic];
    return own[0] === topic ? own : [...own, store.status.topic('wholeForm')];
  }

  #trackWhole(topic: Topic): void {
    const entry = this.#standIns?.get(topic);
    if (entry) entry.isWhole = true;
    this.track(topic);
  }

  /**
   * Follows a tree as a whole, until a key of it is read: from then on only that key's part is followed.
   * Listing the keys makes it whole for good.
   */
  #readTree(topic: Topic<FieldNode>): unknown {
    const marks = topic.source as Marks<unknown>;
    const node = topic.key;
    const snapshot = this.track(topic);
    if (!isContainer(snapshot) || marks.own.has(node) || this.scope?.nodes.includes(node)) return snapshot;
    this.#standIns ??= new Map();
    const standIns = this.#standIns;
    const previous = standIns.get(topic);
    if (previous?.snapshot === snapshot) return previous.standIn;
    // Parts that were not followed may have changed, so the newest stand-in reads on. Older ones stay as they were.
    const isNewest = (): boolean => standIns.get(topic)?.standIn === standIn;
    const source = (): object => (isNewest() ? ((topic.read() as object | undefined) ?? snapshot) : snapshot);
    const standIn: object = new Proxy(snapshot, {
      get: (_, key): unknown => {
        const isInherited = typeof key === 'symbol' || (key in snapshot && !Object.hasOwn(snapshot, key));
        if (isInherited || (key === 'length' && Array.isArray(snapshot))) this.#trackWhole(topic);
        else if (isNewest()) {
          if (!standIns.get(topic)?.isWhole) this.untrack(topic);
          return this.#readTree(marks.topic(node.child(key)));
        }
        return Reflect.get(source(), key);
      },
      has: (_, key): boolean => {
        this.#trackWhole(topic);
        return key in source();
      },
      ownKeys: (): (string | symbol)[] => {
        this.#trackWhole(topic);
        return Reflect.ownKeys(Array.isArray(snapshot) ? snapshot : source());
      },
      getOwnPropertyDescriptor: (_, key): PropertyDescriptor | undefined =>
        Reflect.getOwnPropertyDescriptor(Array.isArray(snapshot) ? snapshot : source(), key),
    });
    standIns.set(topic, { snapshot, standIn, isWhole: !!previous?.isWhole });
    return standIn;
  }
}
