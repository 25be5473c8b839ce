import type { Core } from '../../form/methods/core';
import type { FieldNode } from '../../form/tree/node';
import { NodeTopic } from '../../form/tree/source';
import { type Flags, StatusTopic } from '../../form/tree/status';
import type { Topic } from '../../form/tree/topic';
import type { ControllerFieldState, FieldValues, FormState } from '../../form/types';
import {
  type FormStateKey,
  formStateKeys,
  readFieldState,
  stateTopic,
  topicsWithin,
} from '../../form/validation/form-state';
import { type Frame, Reader } from './reader';
import { StandIns } from './stand-ins';

/** The part of `formState` that each key of a field's state comes from. */
export const partsOfFieldState = {
  invalid: 'errors',
  isDirty: 'dirtyFields',
  isTouched: 'touchedFields',
  isValidating: 'validatingFields',
  error: 'errors',
} as const;

interface StateSource {
  readonly core: Core;
  readState(key: FormStateKey): unknown;
}

/** A `formState`. Its keys are getters on the prototype, so only reading one subscribes, and spreading does not. */
export class FormStateView {
  readonly #source: StateSource;
  /** The flags as the component last saw them, kept once a newer view has replaced this one. */
  #past: Flags | undefined;

  constructor(source: StateSource) {
    this.#source = source;
    if ('errors' in this) return;
    for (const key of formStateKeys(source.core)) {
      Object.defineProperty(FormStateView.prototype, key, {
        get(this: FormStateView): unknown {
          const value = this.#source.readState(key);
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
export class StateReader<Shown = unknown, Props = void> extends Reader<Shown, Props> {
  #view: FormStateView | undefined;
  #flags: Flags = this.core.tree.status.flags;
  #standIns: StandIns | undefined;

  /** A new object exactly when something that was read from the last one has changed. */
  get formState(): FormState<FieldValues> {
    this.#view ??= new FormStateView(this);
    return this.#view as object as FormState<FieldValues>;
  }

  /** A field's state, which follows the parts of it that are read. */
  fieldState(node: FieldNode, state: ControllerFieldState = readFieldState(this.core, node)): ControllerFieldState {
    const read = <Key extends keyof ControllerFieldState>(key: Key): ControllerFieldState[Key] => {
      this.#followWhole(stateTopic(this.core, partsOfFieldState[key], node));
      return state[key];
    };
    // A Proxy could not be cloned, and a literal is the quickest way to make getters.
    return {
      get invalid(): boolean {
        return read('invalid');
      },
      get isDirty(): boolean {
        return read('isDirty');
      },
      get isTouched(): boolean {
        return read('isTouched');
      },
      get isValidating(): boolean {
        return read('isValidating');
      },
      get error(): ControllerFieldState['error'] {
        return read('error');
      },
    };
  }

  override commit(frame: Frame<Shown>, props: Props): (() => void) | undefined {
    this.#flags = this.core.tree.status.flags;
    return super.commit(frame, props);
  }

  /** Reading `errors.email` in a render follows that error alone, rather than all of `errors`. */
  readState(key: FormStateKey): unknown {
    const topic = stateTopic(this.core, key);
    if (!(topic instanceof NodeTopic) || key === 'defaultValues' || !this.isRendering) return this.#followWhole(topic);
    this.#standIns ??= new StandIns(this);
    return this.#standIns.read(topic);
  }

  protected override changed(topic: Topic): void {
    if (this.#standIns?.overlooks(topic)) return;
    super.changed(topic);
    const { values, status } = this.core.tree;
    const isState = topic instanceof NodeTopic ? !topic.isOf(values) : topic !== status.topic('registration');
    if (!isState || !this.#view) return;
    FormStateView.retire(this.#view, this.#flags);
    this.#view = undefined;
  }

  protected override heralds(topic: Topic): Topic[] {
    const { core, scope } = this;
    const { defaults, status } = core.tree;
    let own = [topic];
    if (!scope || (topic instanceof NodeTopic && scope.nodes.includes(topic.node))) return own;
    if (topic instanceof StatusTopic) own = topicsWithin(core, topic.key as FormStateKey, scope.nodes);
    else if (topic instanceof NodeTopic && !topic.isOf(defaults)) {
      const narrow = scope.nodes.map((node) => topic.source.topic(node));
      if (!narrow.includes(topic)) own = narrow;
    }
    return own[0] === topic ? own : [...own, status.topic('wholeForm')];
  }

  #followWhole(topic: Topic): unknown {
    this.#standIns?.noteWhole(topic);
    return this.track(topic);
  }
}
