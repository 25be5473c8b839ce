import type { Marks } from '../../form/tree/marks';
import type { FieldNode } from '../../form/tree/node';
import { type Container, isContainer } from '../../form/tree/plain-data';
import type { Topic } from '../../form/tree/topic';
import type { Reader } from './reader';

interface Entry {
  snapshot: Container;
  standIn: object;
  /** `keys` once a key has been read. `whole`, for good, once the keys have been listed. */
  use: 'keys' | 'whole' | undefined;
}

/**
 * Proxies for `errors` and the other trees of `formState`, which learn what one component reads of them.
 * A tree is followed as a whole until a key of it is read, and from then on only that key's part is.
 */
export class StandIns {
  readonly #reader: Reader;
  readonly #entries = new Map<Topic, Entry>();

  constructor(reader: Reader) {
    this.#reader = reader;
  }

  read(topic: Topic<FieldNode>): unknown {
    const snapshot = this.#reader.track(topic);
    if (!this.#isBranch(topic, snapshot)) return snapshot;
    const previous = this.#entries.get(topic);
    const use = previous?.use === 'whole' ? 'whole' : undefined;
    const standIn = previous?.snapshot === snapshot ? previous.standIn : this.#create(topic, snapshot);
    this.#entries.set(topic, { snapshot, standIn, use });
    return standIn;
  }

  followWhole(topic: Topic): void {
    const entry = this.#entries.get(topic);
    if (entry) entry.use = 'whole';
    this.#reader.track(topic);
  }

  /** Of a branch that is read by key, only this matters: whether it is still there, with no error of its own. */
  overlooks(topic: Topic): boolean {
    return this.#entries.get(topic)?.use === 'keys' && this.#isBranch(topic as Topic<FieldNode>, topic.read());
  }

  #isBranch({ source, key }: Topic<FieldNode>, snapshot: unknown): snapshot is Container {
    const isBranch = isContainer(snapshot) && !(source as Marks<unknown>).own.has(key);
    // What was read of a branch that has gone says nothing about the next one.
    if (!isBranch) this.#entries.delete(source.topic(key));
    return isBranch;
  }

  #create(topic: Topic<FieldNode>, snapshot: Container): object {
    const isList = Array.isArray(snapshot);
    const newestEntry = (): Entry | undefined => {
      const entry = this.#entries.get(topic);
      return entry?.standIn === standIn ? entry : undefined;
    };
    // Parts that were not followed may have changed, so the newest stand-in reads on. Older ones stay as they were.
    const current = (): object => (!isList && newestEntry() && (topic.read() as object | undefined)) || snapshot;
    const listed = (): object => {
      this.followWhole(topic);
      return current();
    };
    const standIn: object = new Proxy(snapshot, {
      get: (_, key): unknown => {
        const isData =
          typeof key === 'string' && !(key in (isList ? [] : {}) && (isList || !Object.hasOwn(snapshot, key)));
        const entry = newestEntry();
        if (!isData || !entry) return Reflect.get(isData ? snapshot : listed(), key);
        entry.use ??= 'keys';
        if (entry.use === 'keys' && !topic.key.parent) this.#reader.untrack(topic);
        return this.read(topic.source.topic(topic.key.child(key)));
      },
      has: (_, key): boolean => key in listed(),
      ownKeys: (): (string | symbol)[] => Reflect.ownKeys(listed()),
      getOwnPropertyDescriptor: (_, key): PropertyDescriptor | undefined =>
        Reflect.getOwnPropertyDescriptor(listed(), key),
    });
    return standIn;
  }
}
