import { readKey } from '../../schema/seam/path';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isContainer, isEqual } from '../tree/plain-data';

/** A registered field is dirty as a whole, even when its value is an object or a list. */
function isWhole({ field }: FieldNode): boolean {
  return !!field && !field.isArray;
}

/** The outermost whole field that holds the node, or else the node. */
function unitOf(node: FieldNode): FieldNode {
  let unit = node;
  for (let step = node.parent; step; step = step.parent) if (isWhole(step)) unit = step;
  return unit;
}

function isBlank(value: unknown): boolean {
  return value === '' || value === false || isEqual(value, []);
}

function compare(
  store: FormStore,
  node: FieldNode,
  value: unknown,
  original: unknown,
  found: Map<FieldNode, true>,
): void {
  if (isEqual(value, original) || (store.options.schema && original === undefined && isBlank(value))) return;
  const own = !isWhole(node) && isContainer(value) ? value : undefined;
  const theirs = !isWhole(node) && isContainer(original) ? original : undefined;
  // An object that is only on one side shows in its leaves, but a row counts even when it has none.
  const isOneSided = (value === undefined || original === undefined) && typeof node.key !== 'number';
  if (!(isOneSided ? (own ?? theirs) : own && theirs)) found.set(node, true);
  if (!own && !theirs) return;
  for (const key of Object.keys({ ...own, ...theirs })) {
    const [item, originalItem] = [readKey(own, key), readKey(theirs, key)];
    if (!isEqual(item, originalItem)) compare(store, node.child(key), item, originalItem, found);
  }
}

/** Brings `differences` up to date for a node whose value or default was written. */
export function measureDifferences(store: FormStore, written: FieldNode): void {
  const unit = unitOf(written);
  const found = new Map<FieldNode, true>();
  compare(store, unit, store.values.peek(unit), store.defaults.peek(unit), found);
  if (store.differences.replace(unit, found).length > 0) store.unflagged.add(unit);
}

function copyFlags(store: FormStore, node: FieldNode): void {
  store.unflagged.delete(node);
  store.dirty.replace(node, store.differences.within(node));
}

export function publishIsDirty(store: FormStore): void {
  store.status.set('isDirty', store.differences.has(store.root));
}

/** Makes `dirtyFields` and `isDirty` say what the values say, also where `setValue` wrote without `shouldDirty`. */
export function flagAllDirty(store: FormStore): void {
  for (const node of store.unflagged) copyFlags(store, node);
  publishIsDirty(store);
}

/** Flags an edited node. As in RHF, the rest of the form catches up when a field returns to its default. */
export function flagDirty(store: FormStore, node: FieldNode): void {
  const unit = unitOf(node);
  copyFlags(store, unit);
  if (store.differences.has(unit)) publishIsDirty(store);
  else flagAllDirty(store);
}
