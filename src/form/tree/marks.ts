import { writeKey } from '../../schema/seam/path';
import type { FieldNode } from './node';
import { isEqual, isObject } from './plain-data';
import { Source } from './topic';

/**
 * Something that few nodes have at a time, such as an error or the touched flag. Only the marked nodes and their
 * ancestors are held, so every question and every snapshot costs what is marked, whatever the size of the form.
 */
export class Marks<Mark> extends Source<FieldNode> {
  readonly own = new Map<FieldNode, Mark>();
  /** Whether a node's snapshot is an array although none of its rows is marked. */
  isList: ((node: FieldNode) => unknown) | undefined;
  readonly #branches = new Map<FieldNode, Set<FieldNode>>();
  readonly #snapshots = new Map<FieldNode, unknown>();
  readonly #outdated = new Set<FieldNode>();

  /** Whether there is a mark at or below the node. */
  has(node: FieldNode): boolean {
    return this.own.has(node) || this.#branches.has(node);
  }

  /** Sets the node's own mark, or removes it. Returns whether that changed anything. */
  set(node: FieldNode, mark: Mark | undefined): boolean {
    if (isEqual(this.own.get(node), mark)) return false;
    if (mark === undefined) this.own.delete(node);
    else this.own.set(node, mark);
    for (let step: FieldNode | undefined = node; step; step = step.parent) {
      if (this.#snapshots.has(step)) this.#outdated.add(step);
      this.wake(step, step === node ? undefined : 'below');
      if (!step.parent) break;
      const siblings = this.#branches.get(step.parent) ?? new Set();
      if (this.has(step)) siblings.add(step);
      else siblings.delete(step);
      if (siblings.size > 0) this.#branches.set(step.parent, siblings);
      else this.#branches.delete(step.parent);
    }
    return true;
  }

  /** The marks at and below the node. */
  within(node: FieldNode, found: Map<FieldNode, Mark> = new Map()): Map<FieldNode, Mark> {
    if (this.own.has(node)) found.set(node, this.own.get(node) as Mark);
    for (const child of this.#branches.get(node) ?? []) this.within(child, found);
    return found;
  }

  /** Makes `marks` the only ones at and below the node. Returns the nodes whose mark changed. */
  replace(node: FieldNode, marks: Map<FieldNode, Mark> = new Map()): FieldNode[] {
    const affected = new Set([...this.within(node).keys(), ...marks.keys()]);
    return [...affected].filter((marked) => this.set(marked, marks.get(marked)));
  }

  /** The marks as nested objects and arrays. The root always gives an object. */
  read(node: FieldNode): unknown {
    const branches = this.#branches.get(node);
    const own = this.own.get(node);
    const previous = this.#snapshots.get(node);
    if (!branches && node.parent) return own;
    if (previous && !this.#outdated.delete(node)) return previous;
    const children = [...(branches ?? [])];
    const isList =
      node.parent && !isObject(own) && (children.some(({ key }) => typeof key === 'number') || this.isList?.(node));
    const snapshot: object = isList ? [] : { ...(own as object) };
    for (const child of children) writeKey(snapshot, child.key, this.read(child));
    if (isEqual(snapshot, previous)) return previous;
    this.#snapshots.set(node, snapshot);
    return snapshot;
  }
}
