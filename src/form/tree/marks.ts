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
      const siblings = this.#branches.get(step.parent);
      if (!this.has(step)) {
        if (siblings?.delete(step) && siblings.size === 0) this.#branches.delete(step.parent);
      } else if (siblings) siblings.add(step);
      else this.#branches.set(step.parent, new Set<FieldNode>().add(step));
    }
    return true;
  }

  /** The marks at and below the node. */
  within(node: FieldNode, found: Map<FieldNode, Mark> = new Map()): Map<FieldNode, Mark> {
    const own = this.own.get(node);
    const branches = this.#branches.get(node);
    if (own !== undefined) found.set(node, own);
    if (branches) for (const child of branches) this.within(child, found);
    return found;
  }

  /** Makes `marks` the only ones at and below the node. Returns the nodes whose mark changed. */
  replace(node: FieldNode, marks?: Map<FieldNode, Mark>): FieldNode[] {
    const changed: FieldNode[] = [];
    for (const marked of this.#branches.has(node) ? this.within(node).keys() : [node]) {
      if (this.set(marked, marks?.get(marked))) changed.push(marked);
    }
    if (marks) for (const [marked, mark] of marks) if (this.set(marked, mark)) changed.push(marked);
    return changed;
  }

  /** The marks as nested objects and arrays. The root always gives an object. */
  read(node: FieldNode): unknown {
    const branches = this.#branches.get(node);
    const own = this.own.get(node);
    if (!branches && node.parent) return own;
    const previous = this.#snapshots.get(node);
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
