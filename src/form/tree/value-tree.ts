import { readKey, writeKey } from '../../schema/seam/path';
import type { FieldNode } from './node';
import { type Container, copyContainer, copyData, isContainer, isEqual, isObject, isPlainDate } from './plain-data';
import { Source } from './source';

/** Values as all but their owner see them. */
export type ReadonlyValues = Pick<ValueTree, 'peek' | 'read' | 'lookUp' | 'snapshot' | 'has' | 'topic' | 'wake'>;

/**
 * A form's values, or its defaults. The data is private and changed in place, at the cost of a path's depth.
 * Programs get snapshots, which are built when read and share the parts that have not changed.
 */
export class ValueTree extends Source {
  #data: Container = {};
  #snapshots = new WeakMap<object, unknown>();

  /** The private value, which must not be handed to a program. */
  peek(node: FieldNode): unknown {
    return node.valueIn(this.#data);
  }

  /** Whether the node has a key, even one that holds undefined. */
  has(node: FieldNode): boolean {
    return Object.hasOwn(this.#holder(node) ?? {}, node.key);
  }

  read(node: FieldNode): unknown {
    return this.snapshot(this.peek(node));
  }

  /** Like `read`, but as in RHF a value may also lie under a flat key such as `'a.b'`, until a field takes it up. */
  lookUp(node: FieldNode): unknown {
    const value = this.read(node);
    const mayBeFlat = value === undefined && node.path.length > 1 && !this.has(node);
    return mayBeFlat ? this.snapshot(readKey(this.#data, node.name)) : value;
  }

  snapshot(value: unknown): unknown {
    const known = isObject(value) && this.#snapshots.get(value);
    if (known || !(isContainer(value) || isPlainDate(value))) return known || value;
    const snapshot = isContainer(value) ? copyContainer(value, (item) => this.snapshot(item)) : new Date(value);
    this.#snapshots.set(value, snapshot);
    return snapshot;
  }

  /** Forgets the snapshots if a program has changed one of them in place. */
  repairSnapshots(): void {
    if (!isEqual(this.snapshot(this.#data), this.#data)) this.#snapshots = new WeakMap();
  }

  /** Stores a copy of `value`. Returns the highest node that now holds something else, if any does. */
  write(node: FieldNode, value: unknown): FieldNode | undefined {
    const previous = this.peek(node);
    const next = copyData(value, previous);
    const isPresent = next !== undefined || this.has(node);
    return Object.is(next, previous) && isPresent ? undefined : this.place(node, next);
  }

  /** Stores `value` itself, making the containers that are missing on the way. */
  place(node: FieldNode, value: unknown): FieldNode {
    const { parent, key } = node;
    if (!parent) {
      this.#data = value as Container;
      return node;
    }
    const holder = this.#holder(node);
    const target = holder ?? copyOfForeign(this.peek(parent)) ?? (typeof key === 'number' ? [] : {});
    writeKey(target, key, value);
    if (!holder) return this.place(parent, target);
    this.#outdate(parent);
    return node;
  }

  /** Deletes a value, and the containers that this leaves empty. */
  remove(node: FieldNode): FieldNode | undefined {
    const { parent, key } = node;
    const holder = this.#holder(node);
    if (!parent || !holder || !Object.hasOwn(holder, key)) return undefined;
    delete holder[key];
    this.#outdate(parent);
    return (Object.keys(holder).length === 0 && this.remove(parent)) || node;
  }

  /** The container of a node's value, unless it is missing or lies within an object that is not ours to change. */
  #holder({ parent }: FieldNode): Container | undefined {
    let holder: unknown = parent && this.#data;
    for (const key of parent?.path ?? []) holder = isContainer(holder) ? readKey(holder, key) : undefined;
    return isContainer(holder) ? holder : undefined;
  }

  #outdate(node: FieldNode): void {
    let holder: unknown = this.#data;
    this.#snapshots.delete(this.#data);
    for (const key of node.path) {
      holder = readKey(holder, key);
      this.#snapshots.delete(holder as object);
    }
  }
}

/** A class instance belongs to the program, so a write into it goes to a copy. */
function copyOfForeign(value: unknown): object | undefined {
  if (!isObject(value)) return undefined;
  return Array.isArray(value) ? [...value] : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
}
