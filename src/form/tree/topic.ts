import type { Dispatcher, Listener } from './dispatcher';

/** One thing that can be read and listened to, such as the error at a path or `isDirty`. */
export abstract class Topic {
  /** Most topics never have a second listener, and a Set would be the larger part of them. */
  #first: Listener | undefined;
  #later: Set<Listener> | undefined;

  /** The public value. It keeps its identity for as long as its content stays the same. */
  abstract read(): unknown;

  get listenerCount(): number {
    return (this.#first ? 1 : 0) + (this.#later?.size ?? 0);
  }

  add(listener: Listener): void {
    if (this.listenerCount === 0) this.#first = listener;
    else if (listener !== this.#first) this.#later = (this.#later ?? new Set<Listener>()).add(listener);
  }

  delete(listener: Listener): void {
    if (listener === this.#first) this.#first = undefined;
    else this.#later?.delete(listener);
  }

  wake(dispatcher: Dispatcher, from?: 'below'): void {
    if (this.#first) dispatcher.enqueue(this.#first, from);
    if (this.#later) for (const listener of this.#later) dispatcher.enqueue(listener, from);
  }
}

/** Calls `notify` after each operation that changed one of the topics, until the returned function is called. */
export function listen(topics: Topic[], { exact, notify }: Listener): () => void {
  let isListening = true;
  // A notification may be queued already when the listening ends.
  const listener: Listener = { exact, notify: (change) => isListening && notify(change) };
  for (const topic of topics) topic.add(listener);
  return () => {
    isListening = false;
    for (const topic of topics) topic.delete(listener);
  };
}
