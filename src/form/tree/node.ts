import { readKey, type Segment } from '../../schema/seam/path';
import type { Topic } from './topic';

const indexPattern = /^(?:0|[1-9]\d{0,14})$/;

/** All that the tree knows of what is registered at a node. It belongs to its row, and moves when the row does. */
export interface Tenant {
  readonly isArray: boolean;
  readonly isMounted: boolean;
  moveTo(node: FieldNode): void;
}

type SourcedTopic = Topic & { readonly source: object };

/**
 * One path of a form. A node stays where it is: when rows move, what hangs on their nodes is carried over.
 * A node with no tenant, mark, listener or child may be freed. Whoever kept it then reaches its successor through it.
 */
export class FieldNode {
  /** The path with dots, such as `pets.0.name`. Empty for the root. */
  readonly name: string;
  readonly path: Segment[];
  /** Whether every object inherits this key, as it does `constructor`. */
  readonly #isInherited: boolean;
  /** The nodes of this form that may have become vacant. */
  readonly #candidates: FieldNode[];
  #children: Map<string, FieldNode> | undefined;
  #topics: SourcedTopic[] | undefined;
  #tenant: Tenant | undefined;
  #tenants: readonly Tenant[] | undefined;
  #order = 0;
  #markCount = 0;
  #isFreed = false;

  constructor(
    candidates: FieldNode[],
    readonly parent?: FieldNode,
    readonly key: Segment = '',
  ) {
    // Here and for the topics, a spread would leave room for a dozen more items in each of thousands of lists.
    this.path = parent?.path.concat(key) ?? [];
    this.name = parent?.parent ? `${parent.name}.${key}` : `${key}`;
    this.#isInherited = key in Object.prototype;
    this.#candidates = candidates;
    candidates.push(this);
  }

  get isFreed(): boolean {
    return this.#isFreed;
  }

  /** This node, or the one that has its path now that it has been freed. */
  get current(): FieldNode {
    return this.#isFreed && this.parent ? this.parent.child(this.key) : this;
  }

  get tenant(): Tenant | undefined {
    return this.current.#tenant;
  }

  /** The tenants at and below this node, in the order of their registration. The list is kept until one comes or goes. */
  get tenants(): readonly Tenant[] {
    const { current } = this;
    current.#tenants ??= current.select((node) => node.#tenant).map((node) => node.#tenant as Tenant);
    return current.#tenants;
  }

  /** When this name was first registered, relative to the others. 0 if it never was. */
  get order(): number {
    return this.#order;
  }

  get children(): Iterable<FieldNode> {
    return this.#children?.values() ?? [];
  }

  get isVacant(): boolean {
    const isHeld = this.#tenant || this.#markCount || this.#children?.size || this.#isFreed || !this.parent;
    return !isHeld && !this.#topics?.some(({ listenerCount }) => listenerCount);
  }

  /** The value at this node's path. */
  valueIn(data: unknown): unknown {
    if (!this.parent) return data;
    const holder = this.parent.valueIn(data) as Record<Segment, unknown> | undefined;
    return this.#isInherited ? readKey(holder, this.key) : holder?.[this.key];
  }

  /** The child with this key, if it exists. */
  find(key: Segment): FieldNode | undefined {
    return this.#children?.get(`${key}`);
  }

  child(key: Segment): FieldNode {
    if (this.#isFreed) return this.current.child(key);
    const text = `${key}`;
    this.#children ??= new Map();
    let child = this.#children.get(text);
    if (!child) {
      child = new FieldNode(this.#candidates, this, indexPattern.test(text) ? +text : text);
      this.#children.set(text, child);
    }
    return child;
  }

  at(path: readonly Segment[]): FieldNode {
    return path.reduce<FieldNode>((node, key) => node.child(key), this);
  }

  /** Whether `node` is this one or lies below it. */
  contains(node: FieldNode | undefined): boolean {
    return !!node && (node.current === this.current || this.contains(node.parent));
  }

  /** Calls `visit` with this node and every one below it, parents first. */
  walk(visit: (node: FieldNode) => void): void {
    const { current } = this;
    visit(current);
    if (current.#children) for (const child of current.#children.values()) child.walk(visit);
  }

  /** The nodes at and below this one that pass a test, in the order of their registration. */
  select(test: (node: FieldNode) => unknown): FieldNode[] {
    const nodes: FieldNode[] = [];
    this.walk((node) => test(node) && nodes.push(node));
    return nodes.sort((first, second) => first.#order - second.#order);
  }

  /** Takes a tenant and a place in the order of registration, or gives them up. */
  occupy(tenant: Tenant | undefined, order: number): void {
    this.#tenant = tenant;
    this.#order = order;
    for (let step: FieldNode | undefined = this; step; step = step.parent) step.#tenants = undefined;
    this.noteVacancy();
  }

  countMark(change: 1 | -1): void {
    this.#markCount += change;
    this.noteVacancy();
  }

  topicOf(source: object): Topic | undefined {
    if (this.#topics) for (const topic of this.#topics) if (topic.source === source) return topic;
    return undefined;
  }

  addTopic(topic: SourcedTopic): Topic {
    this.#topics = this.#topics?.concat(topic) ?? [topic];
    return topic;
  }

  noteVacancy(): void {
    if (this.isVacant) this.#candidates.push(this);
  }

  /** Leaves the tree if it is vacant, and with it the ancestors that were there for its sake alone. */
  free(): void {
    if (!this.parent || !this.isVacant) return;
    this.#isFreed = true;
    this.parent.#children?.delete(`${this.key}`);
    this.parent.free();
  }
}
