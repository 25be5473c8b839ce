import type { FormStore } from '../../form/store';
import type { FieldNode } from '../../form/tree/node';
import type { Listener, Topic } from '../../form/tree/topic';

/** Limits a reader to changes of some names. */
export interface ReaderScope {
  nodes: FieldNode[];
  exact?: boolean | undefined;
}

/**
 * One component's connection to a form, in the shape that `useSyncExternalStore` wants. It records the topics that
 * the component reads, listens to those alone, and asks for a render only when one of them gives something new.
 */
export class Reader implements Listener {
  /** Whether the component has rendered and not yet committed. */
  isRendering = false;
  readonly exact: boolean | undefined;
  protected version = 0;
  protected committedVersion = 0;
  readonly #seen = new Map<Topic, unknown>();
  #requestRender: (() => void) | undefined;

  constructor(
    readonly store: FormStore,
    protected readonly scope?: ReaderScope,
  ) {
    this.exact = scope?.exact;
  }

  get isConnected(): boolean {
    return !!this.#requestRender;
  }

  /** Reads a topic, and follows it from now on. */
  track(topic: Topic): unknown {
    const value = topic.read();
    if (!this.#seen.has(topic)) {
      this.#seen.set(topic, value);
      if (this.#requestRender) this.#listen(topic);
    }
    return value;
  }

  untrack(topic: Topic): void {
    if (this.#seen.delete(topic) && !this.scope) topic.listeners.delete(this);
  }

  readonly getSnapshot = (): number => {
    // React looks again after each commit, and must not find a change whose notification is being held back.
    if (!this.store.dispatcher.isHeld(this)) this.refresh();
    return this.version;
  };

  readonly subscribe = (requestRender: () => void): (() => void) => {
    this.#requestRender = requestRender;
    this.connect();
    this.store.settleIfScheduled();
    // React does not look for changes that came while Activity hid the component.
    this.notify();
    return () => {
      this.#requestRender = undefined;
      this.disconnect();
    };
  };

  notify(): void {
    if (!this.#requestRender) return;
    this.refresh();
    if (this.version !== this.committedVersion) this.willRender();
    this.#requestRender();
  }

  /** Called in each commit of the component. */
  commit(): void {
    this.isRendering = false;
    this.committedVersion = this.version;
    this.store.stateRenders.delete(this);
  }

  protected willRender(): void {
    this.store.stateRenders.add(this);
  }

  /** Raises the version if a topic has changed. */
  protected refresh(): void {
    for (const [topic, seen] of this.#seen) {
      const value = topic.read();
      if (Object.is(value, seen)) continue;
      this.#seen.set(topic, value);
      if (this.overlooks(topic)) continue;
      this.version++;
      this.changed(topic);
    }
  }

  /** Whether a topic's new value makes no difference to the component. */
  protected overlooks(_topic: Topic): boolean {
    return false;
  }

  protected changed(_topic: Topic): void {}

  /** The topics that tell of a change to this one. */
  protected heralds(topic: Topic): Topic[] {
    return [topic];
  }

  protected connect(): void {
    for (const topic of this.#seen.keys()) this.#listen(topic);
  }

  protected disconnect(): void {
    for (const topic of this.#seen.keys()) for (const herald of this.heralds(topic)) herald.listeners.delete(this);
    this.store.stateRenders.delete(this);
  }

  #listen(topic: Topic): void {
    for (const herald of this.heralds(topic)) herald.listeners.add(this);
    if (topic.key === 'isValid') this.store.schedule();
  }
}
