import type { EventType } from '../types';

/** What brought a notification about. */
export interface Change {
  name?: string;
  type?: EventType;
  /** A field took its first value. Components must show it, but it is no news to `watch` callbacks. */
  isSeed?: boolean;
}

export interface Listener {
  /** Whether changes that lie below the topic's own path pass this listener by. */
  readonly exact?: boolean | undefined;
  notify(change: Change): void;
}

/** Holds notifications back until an operation is complete, so that a listener hears once and sees a whole state. */
export class Dispatcher {
  change: Change = {};
  #queue = new Map<Listener, Change>();
  #held: Map<Listener, Change>[] = [];

  enqueue(listener: Listener): void {
    if (!this.#queue.has(listener) || this.#queue.get(listener)?.isSeed) this.#queue.set(listener, this.change);
  }

  /** Does `work`, and keeps its notifications out of the queue until the returned function is called. */
  hold(work: () => unknown): () => void {
    const queue = this.#queue;
    const held = new Map<Listener, Change>();
    this.#queue = held;
    work();
    this.#queue = queue;
    if (held.size > 0) this.#held.push(held);
    return () => {
      if (!this.#held.includes(held)) return;
      this.#held = this.#held.filter((other) => other !== held);
      for (const listener of held.keys()) this.enqueue(listener);
    };
  }

  isHeld(listener: Listener): boolean {
    return this.#held.some((held) => held.has(listener));
  }

  flush(): void {
    this.change = {};
    for (const [listener, change] of this.#queue) {
      this.#queue.delete(listener);
      listener.notify(change);
    }
  }
}

/** One thing that can be read and listened to, such as the error at a path or `isDirty`. */
export class Topic<Key = unknown> {
  readonly listeners = new Set<Listener>();

  constructor(
    readonly source: Source<Key>,
    readonly key: Key,
  ) {}

  read(): unknown {
    return this.source.read(this.key);
  }
}

/** One kind of state, with a topic for each key that somebody has asked about. */
export abstract class Source<Key> {
  readonly #topics = new Map<Key, Topic<Key>>();
  readonly #dispatcher: Dispatcher;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  /** The public value. It keeps its identity for as long as its content stays the same. */
  abstract read(key: Key): unknown;

  topic(key: Key): Topic<Key> {
    let topic = this.#topics.get(key);
    if (!topic) {
      topic = new Topic(this, key);
      this.#topics.set(key, topic);
    }
    return topic;
  }

  wake(key: Key, from?: 'below'): void {
    const topic = this.#topics.get(key);
    if (!topic) return;
    for (const listener of topic.listeners) {
      if (!from || !listener.exact) this.#dispatcher.enqueue(listener);
    }
  }
}
