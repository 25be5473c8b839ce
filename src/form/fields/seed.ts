import { schemaTypeAt } from '../schema/schema-input';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isContainer } from '../tree/plain-data';
import { flagAllDirty } from './dirty';
import { convertValue, readElements, writeElements } from './elements';
import type { Field } from './field';
import { noteDefault, writeValue } from './write';

function isInArrangedRows({ parent }: FieldNode): boolean {
  return !!parent && (!!parent.field?.isArranged || isInArrangedRows(parent));
}

/** The value that a field mounted at this node starts with. A new row does not inherit the old row's defaults. */
export function startingValue(store: FormStore, node: FieldNode): unknown {
  const value = store.values.read(node);
  if (value !== undefined || isInArrangedRows(node)) return value;
  // With `schema`, a key that holds undefined has been emptied, and stays so.
  const isEmptied = store.options.schema && Object.hasOwn(node.parent?.valueIn(store.values.data) ?? {}, node.key);
  return isEmptied ? undefined : store.defaults.read(node);
}

/** Writes a first value. React may be rendering, so listeners hear of it later. */
export function writeSeed(store: FormStore, node: FieldNode, value: unknown): void {
  const { change } = store.dispatcher;
  store.dispatcher.change = { isSeed: true };
  if (writeValue(store, node, value)) {
    store.schedule();
    // A field that comes back with its default can make the form clean again, but mounting never makes it dirty.
    if (!store.differences.has(store.root) && store.status.current.isDirty) flagAllDirty(store);
  }
  store.dispatcher.change = change;
}

/** Makes the values and the screen agree for a field that has just been registered, given an element or reset. */
export function seedField(store: FormStore, field: Field): void {
  seedFrom(store, field, startingValue(store, field.node));
}

function seedFrom(store: FormStore, field: Field, start: unknown): void {
  const { node, options } = field;
  let value = start;
  if (value === undefined) value = field.isControlled ? field.fallback : options.value;
  if (field.isControlled || field.elements.length === 0) {
    writeSeed(store, node, value);
  } else if (value === undefined) {
    writeSeed(store, node, readElements(store, field));
  } else {
    writeElements(store, field, value);
    // A value that is not the default has been converted already.
    const isConverted = store.values.peek(node) !== undefined && store.differences.has(node);
    writeSeed(store, node, isConverted ? value : convertValue(field, value));
  }
}

export function seedAfterReset(store: FormStore): void {
  if (store.unseeded.size === 0) return;
  const fields = [...store.unseeded];
  store.unseeded.clear();
  for (const field of fields) {
    if (!field.isMounted || store.values.peek(field.node) !== undefined) continue;
    seedFrom(store, field, store.options.schema ? undefined : startingValue(store, field.node));
  }
}

/** What a Controller shows when the form has no value for it: at its mount, and after a reset that leaves it out. */
export function fallbackValue(store: FormStore, node: FieldNode, ownDefault: unknown): unknown {
  if (ownDefault !== undefined) return ownDefault;
  if (schemaTypeAt(store, node) === 'string') return '';
  // With `schema`, a value that a reset leaves out is absent. The default from before must not come back.
  if (store.options.schema || isInArrangedRows(node)) return undefined;
  // Within a default of null the value is null too, which keeps a picker controlled.
  for (let step = node.parent; step; step = step.parent) {
    if (store.defaults.peek(step) === null) return null;
  }
  return store.defaults.read(node);
}

/** A Controller's own `defaultValue` serves as the form's, where the form has neither a value nor a default. */
export function seedDefault(store: FormStore, node: FieldNode, value: unknown): void {
  if (value === undefined || startingValue(store, node) !== undefined || isInArrangedRows(node)) return;
  noteDefault(store, store.defaults.write(node, value));
}

/** Rows with nothing in them, for a form that submits only what its mounted fields put there. */
export function emptyRows(rows: unknown): unknown[] {
  return Array.isArray(rows) ? rows.map((row) => (isContainer(row) ? (Array.isArray(row) ? [] : {}) : row)) : [];
}

/** A mounted field array always has an array. */
export function seedRows(store: FormStore, node: FieldNode): void {
  if (!store.values.peek(node)) writeSeed(store, node, emptyRows(startingValue(store, node)));
}
