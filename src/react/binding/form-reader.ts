import { getFieldState, readFieldState } from '../../form/methods/read';
import { watch } from '../../form/methods/subscribe';
import type { FormStore, Names } from '../../form/store';
import type { Topic } from '../../form/tree/topic';
import type { FieldValues, FormState, UseFormReturn } from '../../form/types';
import { FormStateView, StateReader } from './state-reader';

type Method = (...rest: never[]) => unknown;

const boundMethods: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Whether a `formState`, `watch` or `getFieldState` belongs to one component, so that another needs its own. */
export function isBoundToComponent(member: unknown): boolean {
  return member instanceof FormStateView || boundMethods.has(member as object);
}

/**
 * The reader behind `useForm` and `useFormContext`. React Compiler calls a function again only when its identity
 * changes, so `watch` and `getFieldState` are replaced whenever they would give something new.
 */
export class FormReader extends StateReader {
  /** The object that the hook returns. It is the same for as long as the component lives. */
  readonly form: UseFormReturn;
  protected override readonly narrows: boolean;
  #watch: Method | undefined;
  #getFieldState: Method | undefined;
  #hasNewValue = false;

  /** @param members The form's methods. Where `formState`, `watch` or `getFieldState` is among them, it is used as it is. */
  constructor(store: FormStore, members: Partial<UseFormReturn>, { narrows }: { narrows: boolean }) {
    super(store);
    const reader = this;
    this.narrows = narrows;
    this.form = {
      ...members,
      get formState(): unknown {
        return members.formState ?? reader.formState;
      },
      get watch(): unknown {
        reader.#watch ??= members.watch ?? reader.#bindWatch();
        return reader.#watch;
      },
      get getFieldState(): unknown {
        reader.#getFieldState ??= members.getFieldState ?? reader.#bindGetFieldState();
        return reader.#getFieldState;
      },
    } as UseFormReturn;
  }

  protected override changed(topic: Topic): void {
    super.changed(topic);
    if (topic.source === this.store.values || (topic.key === 'isReady' && this.store.options.shouldUnregister)) {
      this.#watch = undefined;
      this.#hasNewValue = true;
    } else if (topic.source !== this.store.status) this.#getFieldState = undefined;
  }

  protected override willRender(): void {
    super.willRender();
    this.store.hasWatchRender ||= this.#hasNewValue;
    this.#hasNewValue = false;
  }

  #bindWatch(): Method {
    const { store } = this;
    const bound = (subject?: Parameters<typeof watch>[1], fallback?: unknown): unknown => {
      if (typeof subject !== 'function') {
        for (const node of store.nodes(subject as Names | undefined)) this.track(store.values.topic(node));
        if (store.options.shouldUnregister) this.track(store.status.topic('isReady'));
      }
      return watch(store, subject, fallback);
    };
    boundMethods.add(bound);
    return bound;
  }

  #bindGetFieldState(): Method {
    const { store } = this;
    const bound = (name: string, state?: FormState<FieldValues>): unknown => {
      if (state && !(state instanceof FormStateView)) return getFieldState(store, name, state);
      const node = store.node(name);
      return state || this.isRendering ? this.fieldState(node) : readFieldState(store, node);
    };
    boundMethods.add(bound);
    return bound;
  }
}
