import { writeKey } from '../../schema/seam/path';
import type { Dispatcher } from './dispatcher';
import type { FieldNode } from './node';
import { isEqual, isObject } from './plain-data';
import { Source } from './source';

/** The marked children of a node, and its snapshot once one has been asked for. */
interface Branch {
  children: Set<FieldNode>;
  snapshot?: object;
  isOutdated?: boolean;
}

interface MarkOptions {
  /** Whether a new mark is no news. By default marks are compared by content. */
  isSame?(previous: unknown, mark: unknown): boolean;
  /** Whether the snapshot at a node is an array though none of its marked children is a row. */
  isList?(node: FieldNode): unknown;
}

/** Marks as all but their owner see them. */
export type ReadonlyMarks<Mark> = Pick<Marks<Mark>, 'get' | 'has' | 'within' | 'read' | 'topic' | 'wake'>;

/**
 * Something that few nodes have at a time, such as an error or the touched flag. Only the marked nodes and their
 * ancestors are held, so every question and every snapshot costs what is marked, whatever the size of the form.
 */
export class Marks<Mark> extends Source {
  readonly #own = new Map<FieldNode, Mark>();
  readonly #branches = new Map<FieldNode, Branch>();
  readonly #isSame: NonNullable<MarkOptions['isSame']>;
  readonly #isList: MarkOptions['isList'];

  constructor(dispatcher: Dispatcher, { isSame = isEqual, isList }: MarkOptions = {}) {
    super(dispatcher);
    this.#isSame = isSame;
    this.#isList = isList;
  }

  /** The node's own mark. */
  get(node: FieldNode): Mark | undefined {
    return this.#own.get(node.current);
  }

  /** Whether there is a mark at or below the node. */
  has({ current }: FieldNode): boolean {
    return this.#own.has(current) || !!this.#branches.get(current)?.children.size;
  }

  /** Sets the node's own mark, or removes it. Returns whether that changed anything. */
  set({ current: node }: FieldNode, mark: Mark | undefined): boolean {
    const previous = this.#own.get(node);
    if (this.#isSame(previous, mark)) return false;
    if (mark === undefined) this.#own.delete(node);
    else this.#own.set(node, mark);
    if (previous === undefined || mark === undefined) node.countMark(mark === undefined ? -1 : 1);
    for (let step: FieldNode | undefined = node; step; step = step.parent) {
      const branch = this.#branches.get(step);
      if (branch) branch.isOutdated = true;
      if (step.parent && branch?.children.size === 0) this.#branches.delete(step);
      this.wake(step, step === node ? undefined : 'below');
      if (step.parent) this.#branchAt(step.parent).children[this.has(step) ? 'add' : 'delete'](step);
    }
    return true;
  }

  /** The marks at and below the node. */
  within({ current: node }: FieldNode, found: Map<FieldNode, Mark> = new Map()): Map<FieldNode, Mark> {
    const own = this.#own.get(node);
    const branch = this.#branches.get(node);
    if (own !== undefined) found.set(node, own);
    if (branch) for (const child of branch.children) this.within(child, found);
    return found;
  }

  /** Makes `marks` the only ones at and below the node. Returns the nodes whose mark changed. */
  replace({ current: node }: FieldNode, marks?: Map<FieldNode, Mark>): FieldNode[] {
    const changed: FieldNode[] = [];
    for (const marked of this.#branches.has(node) ? this.within(node).keys() : [node]) {
      if (this.set(marked, marks?.get(marked))) changed.push(marked);
    }
    if (marks) for (const [marked, mark] of marks) if (this.set(marked, mark)) changed.push(marked);
    return changed;
  }

  /** Carries each mark at and below a node to its destination, and drops those that have none. */
  move(node: FieldNode, destination: (marked: FieldNode) => FieldNode | undefined): void {
    const moved = new Map<FieldNode, Mark>();
    for (const [marked, mark] of this.within(node)) {
      const target = destination(marked);
      if (target) moved.set(target, mark);
    }
    this.replace(node, moved);
  }

  /** The marks as nested objects and arrays. The root always gives an object. */
  read({ current: node }: FieldNode): unknown {
    const branch = node.parent ? this.#branches.get(node) : this.#branchAt(node);
    const own = this.#own.get(node);
    if (!branch) return own;
    if (branch.snapshot && !branch.isOutdated) return branch.snapshot;
    const children = [...branch.children];
    const hasRows = children.some(({ key }) => typeof key === 'number');
    const isList = node.parent && !isObject(own) && (hasRows || this.#isList?.(node));
    const snapshot: object = isList ? [] : { ...(own as object) };
    for (const child of children) writeKey(snapshot, child.key, this.read(child));
    branch.isOutdated = false;
    if (!isEqual(snapshot, branch.snapshot)) branch.snapshot = snapshot;
    return branch.snapshot;
  }

  #branchAt(node: FieldNode): Branch {
    let branch = this.#branches.get(node);
    if (!branch) {
      branch = { children: new Set() };
      this.#branches.set(node, branch);
    }
    return branch;
  }
}
