import { Marks } from './marks';
import type { FieldNode, Tenant } from './node';
import { copyData, isEqual } from './plain-data';
import type { Tree } from './tree';

export interface Row {
  key: string;
  value: unknown;
  /** The index that the row had. A new row has none. */
  from?: number;
  /** Whether the row takes the place of another, rather than being added. */
  isReplacement?: boolean;
}

interface Arrangement {
  /** A key for each row. A new list whenever the array is arranged or replaced. */
  keys: string[];
  /** Whether the rows have been arranged, so that the defaults no longer line up with them. */
  isArranged: boolean;
}

let keyPrefix: string | undefined;
let keyCount = 0;

/** Programs save these as ids, so they must differ from those of an earlier visit too. */
function newKey(): string {
  keyPrefix ??= Math.random().toString(36).slice(2);
  return `${keyPrefix}-${++keyCount}`;
}

export function newRow(value: unknown): Row {
  return { key: newKey(), value: copyData(value) };
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** The identity of the rows of a form's field arrays. */
export class Rows {
  readonly #tree: Tree;
  readonly #arrangements: Marks<Arrangement>;

  constructor(tree: Tree) {
    this.#tree = tree;
    // Equal keys in a new list are news too.
    this.#arrangements = tree.followRows(new Marks(tree.dispatcher, { isSame: Object.is }));
  }

  keysOf(array: FieldNode): string[] {
    return this.#arrangementOf(array).keys;
  }

  /** Pairs the items of an array with their keys. A row that `shouldUnregister` has emptied lasts while its array is shown. */
  list(array: FieldNode, items: unknown = this.#tree.values.peek(array)): Row[] {
    const keys = this.keysOf(array);
    const values = listOf(items);
    const rows: Row[] = [];
    for (let from = 0; from < Math.max(values.length, keys.length); from++) {
      if (from in values) keys[from] ??= newKey();
      else if (!array.tenant?.isMounted) delete keys[from];
      const key = keys[from];
      if (key) rows.push({ key, value: values[from], from });
    }
    return rows;
  }

  isArranged(array: FieldNode): boolean {
    return !!this.#arrangements.get(array)?.isArranged;
  }

  isInArranged({ parent }: FieldNode): boolean {
    return !!parent && (this.isArranged(parent) || this.isInArranged(parent));
  }

  /** Says for all arrays at and below a node whether their rows have left the defaults behind. */
  setArranged(node: FieldNode, isArranged: boolean): void {
    for (const arrangement of this.#arrangements.within(node).values()) arrangement.isArranged = isArranged;
  }

  /** A row that is unregistered is no row from then on. An array that is on the screen keeps its rows. */
  forget(node: FieldNode): void {
    if (node.parent) delete this.#arrangements.get(node.parent)?.keys[node.key as number];
    for (const array of this.#arrangements.within(node).keys()) {
      if (!array.tenant?.isMounted) this.#arrangements.set(array, undefined);
    }
  }

  /** Runs `write`, which writes anew at or above the arrays below `node`. Rows that it leaves equal keep their keys. */
  replacing(node: FieldNode, write: () => unknown): void {
    const { values } = this.#tree;
    const before = [...this.#arrangements.within(node)].map(
      ([array, own]) => [array, own, values.read(array)] as const,
    );
    write();
    for (const [array, arrangement, oldRows] of before) {
      const { keys } = arrangement;
      const rows = listOf(values.peek(array));
      arrangement.keys = rows.map((row, index) => (isEqual(row, listOf(oldRows)[index]) && keys[index]) || newKey());
      this.#dropSurplus(array);
    }
  }

  /** Gives an array these rows, each with all that belongs to it. Returns the nodes of the new ones. */
  arrange(array: FieldNode, rows: Row[]): { added: FieldNode[]; replaced: FieldNode[] } {
    const tree = this.#tree;
    const [replaced, added, changed]: [FieldNode[], FieldNode[], FieldNode[]] = [[], [], []];
    rows.forEach(({ from, isReplacement }, index) => {
      if (from !== index) changed.push(array.child(index));
      if (from === undefined) (isReplacement ? replaced : added).push(array.child(index));
    });
    const { length } = listOf(tree.values.peek(array));
    for (let index = rows.length; index < length; index++) changed.push(array.child(index));
    this.#move(array, rows, new Set(replaced));
    Object.assign(this.#arrangementOf(array), { keys: rows.map(({ key }) => key), isArranged: true });
    const values = rows.map(({ value }) => value);
    tree.writeRows(array, values, changed);
    for (const row of replaced) {
      row.walk((node) => node.tenant?.isArray && this.#dropSurplus(node));
      tree.announce(row);
    }
    return { added, replaced };
  }

  #arrangementOf(array: FieldNode): Arrangement {
    const arrangement = this.#arrangements.get(array) ?? { keys: [], isArranged: false };
    this.#arrangements.set(array, arrangement);
    return arrangement;
  }

  /** Rows that are gone lose their fields and errors at once, so that nothing checks them while their inputs linger. */
  #dropSurplus(array: FieldNode): void {
    const { length } = listOf(this.#tree.values.peek(array));
    for (const row of array.children) if (typeof row.key === 'number' && row.key >= length) this.#tree.dropRow(row);
  }

  #move(array: FieldNode, rows: Row[], replaced: Set<FieldNode>): void {
    const tree = this.#tree;
    const depth = array.path.length;
    const destinations: number[] = [];
    rows.forEach(({ from }, index) => {
      if (from !== undefined) destinations[from] = index;
    });
    const hasMoved = (row: unknown): boolean => typeof row === 'number' && destinations[row] !== row;

    function destination(node: FieldNode): FieldNode | undefined {
      if (!hasMoved(node.path[depth]) || !array.contains(node)) return node;
      const index = destinations[node.path[depth] as number];
      return index === undefined ? undefined : array.child(index).at(node.path.slice(depth + 1));
    }

    const sources: FieldNode[] = [];
    for (const row of array.children) {
      // Inputs stay in a replaced row when a program keys its rows by index, so its fields stay too.
      if (hasMoved(row.key) && !replaced.has(row)) row.walk((node) => node.tenant && sources.push(node));
    }
    const carried: [Tenant, FieldNode][] = [];
    for (const node of sources) {
      const target = destination(node);
      if (target) {
        carried.push([node.tenant as Tenant, target]);
        node.occupy(undefined, node.order);
      } else tree.evict(node, node.order);
    }
    for (const [tenant, target] of carried) {
      tree.enrol(target, tenant);
      tenant.moveTo(target);
    }
    tree.moveMarks(array, destination);
  }
}
