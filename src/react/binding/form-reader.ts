import type { Core } from '../../form/methods/core';
import { getFieldState, readWatched } from '../../form/methods/read';
import { type WatchSubject, watch } from '../../form/methods/subscribe';
import type { Names } from '../../form/tree/nodes';
import { NodeTopic } from '../../form/tree/source';
import type { Topic } from '../../form/tree/topic';
import type { FieldValues, FormState, UseFormReturn } from '../../form/types';
import { type FormStateKey, readFieldState, stateTopic } from '../../form/validation/form-state';
import type { Frame } from './reader';
import type { Renewal } from './renewal';
import { FormStateView, partsOfFieldState, StateReader } from './state-reader';
import { watchedTopics } from './watch-reader';

export type Members = Partial<UseFormReturn>;

/** One of the methods that make the calling component follow what they read. */
interface BoundMethod {
  call(...rest: never[]): unknown;
  /** What the component is given. */
  bound?: object | undefined;
  renewal: Renewal | undefined;
}

const boundMethods: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Whether a `formState`, `watch` or `getFieldState` belongs to one component, so that another needs its own. */
export function isBoundToComponent(member: unknown): boolean {
  return member instanceof FormStateView || boundMethods.has(member as object);
}

function bind(method: BoundMethod): object {
  method.bound ??= method.call.bind(null);
  boundMethods.add(method.bound);
  return method.bound;
}

/** The reader behind `useForm`, and the base of that behind `useFormContext`. */
export class FormReader extends StateReader {
  /** The object that the hook returns. It is the same for as long as the component lives. */
  readonly form: UseFormReturn;
  readonly #members: Members;
  /** What the provider has given, or the program has assigned, in place of this reader's own. */
  readonly #overrides: Record<string, unknown>;
  readonly #watch: BoundMethod;
  readonly #getFieldState: BoundMethod;
  #hasNewValue = false;

  /** @param members The form's methods. A `formState`, `watch` or `getFieldState` among them is used as it is. */
  constructor(core: Core, members: Members) {
    super(core);
    const { createRenewal } = this.renders;
    this.#members = members;
    this.#overrides = { ...members };
    this.#watch = { call: this.#readValues.bind(this), renewal: createRenewal?.() };
    this.#getFieldState = { call: this.#readFieldState.bind(this), renewal: createRenewal?.() };
    this.form = { ...members } as UseFormReturn;
    this.#offer('formState', () => this.formState);
    this.#offer('watch', () => bind(this.#watch));
    this.#offer('getFieldState', () => bind(this.#getFieldState));
  }

  /** Makes the component follow some values. */
  follow(names: Names | undefined): void {
    for (const topic of watchedTopics(this.core, names)) {
      this.track(topic);
      if (this.isRendering) this.#watch.renewal?.ask(topic);
    }
  }

  override beginRender(state: Frame | undefined): Frame {
    this.#overrides.formState = this.#members.formState;
    return super.beginRender(state);
  }

  /** Called after each commit. Renders again if a cached call has left something old on the screen. */
  review(): void {
    if (!this.isCommitted(this.version)) return;
    const stale = [this.#watch, this.#getFieldState].filter(({ renewal }) => renewal?.review());
    if (stale.length === 0) return;
    for (const method of stale) method.bound = undefined;
    this.version++;
    this.notify();
  }

  protected override changed(topic: Topic): void {
    super.changed(topic);
    const { values, status } = this.core.tree;
    const isValue =
      topic instanceof NodeTopic
        ? topic.isOf(values)
        : topic === status.topic('isReady') && !!this.core.options.shouldUnregister;
    const method = isValue ? this.#watch : this.#getFieldState;
    if ((isValue || topic instanceof NodeTopic) && method.renewal?.change(topic)) method.bound = undefined;
    this.#hasNewValue ||= isValue;
  }

  protected override willRender(): void {
    this.renders.expect(this, this.#hasNewValue);
    this.#hasNewValue = false;
  }

  #offer(name: string, read: () => unknown): void {
    const overrides = this.#overrides;
    Object.defineProperty(this.form, name, {
      enumerable: true,
      configurable: true,
      get: () => overrides[name] ?? read(),
      set(member: unknown): void {
        overrides[name] = member;
      },
    });
  }

  #readValues(subject?: WatchSubject, fallback?: unknown): unknown {
    if (typeof subject === 'function') return watch(this.core, subject);
    this.follow(subject);
    return readWatched(this.core, subject, fallback);
  }

  #readFieldState(name: string, state?: FormState<FieldValues>): unknown {
    const { core, isRendering } = this;
    if (state && !(state instanceof FormStateView)) return getFieldState(core, name, state);
    const node = core.tree.node(name);
    const { renewal } = this.#getFieldState;
    for (const part of isRendering && renewal ? Object.values(partsOfFieldState) : []) {
      renewal?.ask(stateTopic(core, part, node));
    }
    return state || isRendering ? this.fieldState(node) : readFieldState(core, node);
  }
}

/** The reader of the component that made the form. It renders all of the form, so it gains nothing by proxies. */
export class OwnerReader extends FormReader {
  constructor(core: Core, methods: Members) {
    super(core, { ...methods, watch: undefined, getFieldState: undefined });
    // A `formControl`'s own `watch` renders the owner too.
    this.renders.follow = (names): void => this.follow(names);
    // The results of `register` depend on these.
    this.track(core.tree.status.topic('disabled'));
    this.track(core.tree.status.topic('registration'));
  }

  override readState(key: FormStateKey): unknown {
    return this.track(stateTopic(this.core, key));
  }
}
