import { parsePath } from '../../schema/seam/path';
import { FieldNode, type Tenant } from './node';
import { toList } from './plain-data';

export type Names = string | readonly string[];

/** So many vacant nodes are kept, since a row or a step that comes back finds its place in the order in them. */
const spareNodes = 200;

/** The nodes of one form, by name. */
export class Nodes {
  readonly #candidates: FieldNode[] = [];
  readonly root: FieldNode = new FieldNode(this.#candidates);
  readonly #byName = new Map<string, FieldNode>();
  #registrations = 0;

  /** The node of a name in any spelling: `pets.0.name` or `pets[0].name`. */
  node(name: string): FieldNode {
    let node = this.#byName.get(name);
    if (!node) {
      if (typeof name !== 'string') {
        throw new TypeError(`A field's name must be a string such as "pets.0.name", but got ${String(name)}.`);
      }
      node = /[[\]]/.test(name) ? this.root.at(parsePath(name)) : this.#followDots(name);
      this.#byName.set(name, node);
    }
    return node;
  }

  /** The nodes of one name or several. No name stands for the whole form. */
  nodes(names: Names | undefined): FieldNode[] {
    return toList(names ?? '').map((name) => this.node(name));
  }

  /** Gives a node its place in the order of registration, unless it has one, and with it a tenant. */
  enrol({ current }: FieldNode, tenant: Tenant | undefined = current.tenant): void {
    current.occupy(tenant, current.order || ++this.#registrations);
  }

  /** Frees the vacant nodes once there are many, at the cost of their number. Returns whether it did. */
  tidy(): boolean {
    if (this.#candidates.length < 2 * spareNodes) return false;
    const vacant = new Set(this.#candidates.splice(0).filter((node) => node.isVacant));
    if (vacant.size <= spareNodes) {
      this.#candidates.push(...vacant);
      return false;
    }
    for (const node of vacant) node.free();
    this.#byName.clear();
    return true;
  }

  /** Most names have only dots, and this is many times faster than parsing or splitting them. */
  #followDots(name: string): FieldNode {
    let node = this.root;
    for (let start = 0; start < name.length; ) {
      const dot = name.indexOf('.', start);
      const end = dot < 0 ? name.length : dot;
      if (end > start) node = node.child(name.slice(start, end));
      start = end + 1;
    }
    return node;
  }
}
