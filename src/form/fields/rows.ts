import type { FormStore } from '../store';
import type { Marks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import { copyData, isEqual } from '../tree/plain-data';
import { requestValidation } from '../validation/request';
import { flagAllDirty } from './dirty';
import { modeOf } from './edit';
import { disposeField, fieldAt, syncValidating } from './field';
import { announce, beginChange, noteWrite } from './write';

export interface Row {
  key: string;
  value: unknown;
  /** The index that the row had. A new row has none. */
  from?: number;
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

/** Pairs the items of the array at a node with their keys. A hole, as `unregister` leaves, is no row. */
export function rowsOf(node: FieldNode, array: unknown): Row[] {
  node.rowKeys ??= [];
  const keys = node.rowKeys;
  return listOf(array).flatMap((value, from) => {
    keys[from] ??= newKey();
    return { key: keys[from], value, from };
  });
}

/**
 * Runs `replace`, which writes anew at or above the arrays below `node`. Rows that it leaves equal keep their keys,
 * and the fields of rows that are gone are dropped, so that nothing checks them before React unmounts them.
 */
export function replacingRows(store: FormStore, node: FieldNode, replace: () => void): void {
  const before = new Map<FieldNode, unknown[]>();
  node.walk((array) => array.rowKeys && before.set(array, listOf(store.values.read(array))));
  replace();
  for (const [array, oldRows] of before) {
    const source = store.options.shouldUnregister && !store.values.peek(array) ? store.defaults : store.values;
    const rows = listOf(source.peek(array));
    array.rowKeys = rows.map((row, index) => (isEqual(row, oldRows[index]) && array.rowKeys?.[index]) || newKey());
    for (let index = rows.length; index < oldRows.length; index++) {
      for (const gone of array.child(index).enrolled()) {
        if (gone.field) disposeField(store, gone.field);
        gone.order = 0;
      }
    }
  }
}

/** Carries the fields, flags, errors and pending checks of each row to its new index. */
function moveRows(store: FormStore, array: FieldNode, rows: Row[], replaced: FieldNode[]): void {
  const depth = array.path.length;
  const destinations = new Map<unknown, number>(rows.map(({ from }, index) => [from, index]));
  const hasMoved = (row: unknown): boolean => typeof row === 'number' && destinations.get(row) !== row;

  function destinationOf(node: FieldNode): FieldNode | undefined {
    if (!array.contains(node) || !hasMoved(node.path[depth])) return node;
    const index = destinations.get(node.path[depth]);
    return index === undefined ? undefined : array.child(index).at(node.path.slice(depth + 1));
  }

  const carried: Pick<FieldNode, 'field' | 'rowKeys'>[] = [];
  const targets: FieldNode[] = [];
  const sources: FieldNode[] = [];
  for (const row of array.children?.values() ?? []) {
    // Inputs stay mounted in a replaced row when its React key is the index, so its fields stay too.
    if (hasMoved(row.key) && !replaced.includes(row)) row.walk((node) => sources.push(node));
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
  for (const marks of [store.errors, store.ruleErrors, store.touched, store.reached] as Marks<unknown>[]) {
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
  const kept = new Set(rows.map(({ from }) => from));
  const replaced = rows.flatMap(({ from }, index) =>
    from === undefined && index < before.length && !kept.has(index) ? array.child(index) : [],
  );
  store.dispatcher.change = { name: field.name };
  beginChange(store);
  moveRows(store, array, rows, replaced);
  field.isArranged = true;
  array.rowKeys = rows.map(({ key }) => key);
  const values = rows.map(({ value }) => value);
  announce(store, store.values.place(array, values));
  for (const row of replaced) {
    row.walk((node) => {
      node.rowKeys &&= [];
    });
    noteWrite(store, row);
  }
  flagAllDirty(store);
  if (modeOf(store, field) !== 'onSubmit') {
    requestValidation(store, { nodes: [array], scope: 'rows', eventType: 'change' });
  }
  // The checks wait for the new rows to mount, so that they run once.
  store.dispatcher.flush();
  store.schedule();
}
