import type { EventType } from '../types';

/** What brought a notification about. */
export interface Change {
  name?: string;
  type?: EventType;
  /** A field took its first value. Readers must show it, but it is no news to `watch` callbacks. */
  isSeed?: boolean;
}

export interface Listener {
  /** Whether changes that lie below the topic's own path pass this listener by. */
  readonly exact?: boolean | undefined;
  notify(change: Change): void;
}

/** Holds notifications back until an operation is complete, so that a listener hears once and sees a whole state. */
export class Dispatcher {
  readonly #settle: () => void;
  #change: Change = {};
  #queue = new Map<Listener, Change>();
  #held: Map<Listener, Change>[] = [];
  #isScheduled = false;

  /** @param settle Finishes the work that was put off with `schedule`. */
  constructor(settle: () => void) {
    this.#settle = settle;
  }

  /** The cause of what is being written now. */
  get change(): Change {
    return this.#change;
  }

  /** Names the cause of the notifications that follow, and returns the cause that it replaces. */
  describe(change: Change): Change {
    const previous = this.#change;
    this.#change = change;
    return previous;
  }

  enqueue(listener: Listener, from?: 'below'): void {
    if (from && listener.exact) return;
    if (!this.#queue.has(listener) || this.#queue.get(listener)?.isSeed) this.#queue.set(listener, this.#change);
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
    this.#change = {};
    for (const [listener, change] of this.#queue) {
      this.#queue.delete(listener);
      listener.notify(change);
    }
  }

  /** Asks for the form to settle soon. For work that is done at a moment when nobody may be notified. */
  schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // Fake timers can hold `queueMicrotask` back, but not a promise.
    Promise.resolve().then(() => this.settleIfScheduled());
  }

  settleIfScheduled(): void {
    if (!this.#isScheduled) return;
    this.#isScheduled = false;
    this.#settle();
  }
}
