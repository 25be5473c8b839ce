import { type FormStateKey, formStateKeys, readFieldState, stateTopic } from '../../form/methods/read';
import { topicsWithin } from '../../form/methods/subscribe';
import { Marks } from '../../form/tree/marks';
import type { FieldNode } from '../../form/tree/node';
import type { Flags } from '../../form/tree/status';
import type { Topic } from '../../form/tree/topic';
import type { ControllerFieldState, FieldValues, FormState } from '../../form/types';
import { Reader } from './reader';
import { StandIns } from './stand-ins';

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
  #standIns: StandIns | undefined;

  /** A new object exactly when something that was read from the last one has changed. */
  get formState(): FormState<FieldValues> {
    this.#view ??= new FormStateView(this);
    return this.#view as unknown as FormState<FieldValues>;
  }

  readState(key: FormStateKey): unknown {
    const topic = stateTopic(this.store, key);
    if (!this.narrows || !(topic.source instanceof Marks)) return this.track(topic);
    this.#standIns ??= new StandIns(this);
    return this.#standIns.read(topic as Topic<FieldNode>);
  }

  /** A field's state, which follows the parts of it that are read. */
  fieldState(node: FieldNode, state: ControllerFieldState = readFieldState(this.store, node)): ControllerFieldState {
    return new Proxy(state, {
      get: (target, key: keyof typeof marksOfFieldState): unknown => {
        if (Object.hasOwn(marksOfFieldState, key)) {
          const topic = this.store[marksOfFieldState[key]].topic(node);
          this.track(topic);
          this.#standIns?.followWhole(topic);
        }
        return target[key];
      },
    });
  }

  override commit(): void {
    super.commit();
    this.#flags = this.store.status.current;
  }

  protected override overlooks(topic: Topic): boolean {
    return !!this.#standIns?.overlooks(topic);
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
}
