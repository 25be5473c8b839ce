import { readKey, type Segment } from '../../schema/seam/path';
import type { Field } from '../fields/field';

const indexPattern = /^(?:0|[1-9]\d{0,14})$/;

/** One path of a form. A node stays where it is: when rows move, what hangs on their nodes is carried over. */
export class FieldNode {
  /** The path with dots, such as `pets.0.name`. Empty for the root. */
  readonly name: string;
  readonly path: Segment[];
  /** Whether every object inherits this key, as it does `constructor`. */
  readonly #isInherited: boolean;
  children: Map<string, FieldNode> | undefined;
  field: Field | undefined;
  /** When this name was first registered, relative to the others. */
  order = 0;
  /** The React keys of the rows here. A new list whenever the array is arranged or replaced. */
  rowKeys: string[] | undefined;
  /** Fields whose `validate` read the value here when it last ran. */
  dependants: Set<Field> | undefined;

  constructor(
    readonly parent?: FieldNode,
    readonly key: Segment = '',
  ) {
    this.path = parent ? [...parent.path, key] : [];
    this.name = parent?.parent ? `${parent.name}.${key}` : `${key}`;
    this.#isInherited = key in Object.prototype;
  }

  /** The value at this node's path. */
  valueIn(data: unknown): unknown {
    if (!this.parent) return data;
    const holder = this.parent.valueIn(data) as Record<Segment, unknown> | undefined;
    return this.#isInherited ? readKey(holder, this.key) : holder?.[this.key];
  }

  child(key: Segment): FieldNode {
    const text = `${key}`;
    this.children ??= new Map();
    let child = this.children.get(text);
    if (!child) {
      child = new FieldNode(this, indexPattern.test(text) ? +text : text);
      this.children.set(text, child);
    }
    return child;
  }

  at(path: readonly Segment[]): FieldNode {
    return path.reduce<FieldNode>((node, key) => node.child(key), this);
  }

  /** Whether `node` is this one or lies below it. */
  contains(node: FieldNode | undefined): boolean {
    return node === this || (!!node && this.contains(node.parent));
  }

  /** Calls `visit` with this node and every one below it, parents first. */
  walk(visit: (node: FieldNode) => void): void {
    visit(this);
    if (this.children) for (const child of this.children.values()) child.walk(visit);
  }

  /** The nodes at and below this one that have been registered, in that order. A removed row's still count. */
  enrolled(): FieldNode[] {
    const nodes: FieldNode[] = [];
    this.walk((node) => (node.order > 0 || node.field) && nodes.push(node));
    return nodes.sort((first, second) => first.order - second.order);
  }

  /** The fields at and below this node, in the order of their registration. */
  fields(): Field[] {
    const fields: Field[] = [];
    this.walk(({ field }) => field && fields.push(field));
    return fields.sort((first, second) => first.node.order - second.node.order);
  }
}
