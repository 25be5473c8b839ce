import type { FormStore } from '../store';
import type { Marks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import { copyData, isEqual } from '../tree/plain-data';
import { requestValidation } from '../validation/request';
import { flagAllDirty } from './dirty';
import { writeElements } from './elements';
import { disposeField, fieldAt, syncValidating } from './field';
import { announce, beginChange, noteWrite } from './write';

export interface Row {
  key: string;
  value: unknown;
  /** The index that the row had. A new row has none. */
  from?: number;
  /** Whether the row takes the place of another, rather than being added. */
  isReplacement?: boolean;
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

/** The marks that belong to a row, rather than to its index. */
function rowMarks({ errors, ruleErrors, touched, reached }: FormStore): Marks<unknown>[] {
  return [errors, ruleErrors, touched, reached];
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Pairs the items of the array at a node with their keys. A hole, as `unregister` leaves, is no row. */
export function rowsOf(node: FieldNode, array: unknown): Row[] {
  node.rowKeys ??= [];
  const keys = node.rowKeys;
  const rows: Row[] = [];
  listOf(array).forEach((value, from) => {
    keys[from] ??= newKey();
    rows.push({ key: keys[from], value, from });
  });
  return rows;
}

/** Rows that are gone lose their fields and errors at once, so that nothing checks them before React unmounts them. */
function dropRowsFrom(store: FormStore, array: FieldNode, length: number): void {
  for (const row of array.children?.values() ?? []) {
    if (typeof row.key !== 'number' || row.key < length) continue;
    for (const marks of rowMarks(store)) marks.replace(row);
    for (const node of row.enrolled()) {
      if (node.field) disposeField(store, node.field);
      node.order = 0;
    }
  }
}

/** Runs `replace`, which writes anew at or above the arrays below `node`. Rows that it leaves equal keep their keys. */
export function replacingRows(store: FormStore, node: FieldNode, replace: () => void): void {
  const before = new Map<FieldNode, unknown[]>();
  node.walk((array) => array.rowKeys && before.set(array, listOf(store.values.read(array))));
  replace();
  for (const [array, oldRows] of before) {
    const source = store.options.shouldUnregister && !store.values.peek(array) ? store.defaults : store.values;
    const rows = listOf(source.peek(array));
    array.rowKeys = rows.map((row, index) => (isEqual(row, oldRows[index]) && array.rowKeys?.[index]) || newKey());
    dropRowsFrom(store, array, rows.length);
  }
}

/** Carries the fields, flags, errors and pending checks of each row to its new index. */
function moveRows(store: FormStore, array: FieldNode, rows: Row[], replaced: Set<FieldNode>): void {
  const depth = array.path.length;
  const destinations: number[] = [];
  rows.forEach(({ from }, index) => {
    if (from !== undefined) destinations[from] = index;
  });
  const hasMoved = (row: unknown): boolean => typeof row === 'number' && destinations[row] !== row;

  function destinationOf(node: FieldNode): FieldNode | undefined {
    if (!array.contains(node) || !hasMoved(node.path[depth])) return node;
    const index = destinations[node.path[depth] as number];
    return index === undefined ? undefined : array.child(index).at(node.path.slice(depth + 1));
  }

  const carried: Pick<FieldNode, 'field' | 'rowKeys'>[] = [];
  const targets: FieldNode[] = [];
  const sources: FieldNode[] = [];
  for (const row of array.children?.values() ?? []) {
    // Inputs stay mounted in a replaced row when its React key is the index, so its fields stay too.
    if (hasMoved(row.key) && !replaced.has(row)) row.walk((node) => sources.push(node));
  }
  for (const node of sources) {
    const { field, rowKeys } = node;
    const target = (field || rowKeys) && destinationOf(node);
    if (target) {
      carried.push({ field, rowKeys });
      targets.push(target);
    } else if (field) disposeField(store, field);
    node.field = undefined;
    node.rowKeys = undefined;
  }
  for (const [index, target] of targets.entries()) {
    const { field } = Object.assign(target, carried[index]);
    if (!field) continue;
    Object.assign(field, { node: target, name: target.name });
    store.enrol(target);
  }
  for (const marks of sources.length + replaced.size > 0 ? rowMarks(store) : []) {
    const moved = new Map<FieldNode, unknown>();
    for (const [node, mark] of marks.within(array)) {
      const target = destinationOf(node);
      if (target) moved.set(target, mark);
    }
    marks.replace(array, moved);
  }
  for (const node of [...store.validating.within(array).keys(), ...targets]) syncValidating(store, node);
  for (const request of store.requests) {
    request.nodes = request.nodes.flatMap((node) => destinationOf(node) ?? []);
    request.isDue = true;
  }
}

/** Gives the array at a node the rows that `arrange` returns. */
export function arrangeRows(store: FormStore, array: FieldNode, arrange: (rows: Row[]) => Row[]): void {
  const field = fieldAt(store, array);
  const before = rowsOf(array, store.values.peek(array));
  const rows = arrange([...before]);
  const [replaced, added, changed]: [FieldNode[], FieldNode[], FieldNode[]] = [[], [], []];
  rows.forEach(({ from, isReplacement }, index) => {
    if (from !== index) changed.push(array.child(index));
    if (from === undefined) (isReplacement ? replaced : added).push(array.child(index));
  });
  store.dispatcher.change = { name: field.name };
  beginChange(store);
  moveRows(store, array, rows, new Set(replaced));
  field.isArranged = true;
  array.rowKeys = rows.map(({ key }) => key);
  const values = rows.map(({ value }) => value);
  const previous = store.values.peek(array);
  const placed = store.values.place(array, values);
  if (Array.isArray(previous)) {
    // Rows that stayed where they were need not hear of it, nor be checked again.
    store.values.wake(array);
    for (let index = rows.length; index < previous.length; index++) changed.push(array.child(index));
    for (const row of changed) announce(store, row);
  } else announce(store, placed);
  for (const row of replaced) {
    row.walk((node) => {
      if (!node.rowKeys) return;
      node.rowKeys = [];
      dropRowsFrom(store, node, listOf(store.values.peek(node)).length);
    });
    noteWrite(store, row);
    // The old inputs stay until React renders, or for good if the row's React key is its index.
    for (const own of row.fields()) writeElements(store, own, store.values.read(own.node));
  }
  flagAllDirty(store);
  const { mode = 'onSubmit', reValidateMode } = store.options;
  const activeMode = store.isAttempted(array) ? reValidateMode : mode;
  if (activeMode !== 'onSubmit' && !(activeMode === 'onBlur' && mode === 'onBlur')) {
    requestValidation(store, { nodes: [array], scope: 'rows', eventType: 'change', added });
  }
  // The checks wait for the new rows to mount, so that they run once.
  store.dispatcher.flush();
  store.schedule();
}
