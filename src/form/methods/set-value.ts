import { readPath } from '../../schema/seam/path';
import { flagAllDirty, flagDirty } from '../fields/dirty';
import { convertValue, writeElements } from '../fields/elements';
import { replacingRows } from '../fields/rows';
import { beginChange, writeValue } from '../fields/write';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { FieldValues, SetValueConfig } from '../types';
import { requestValidation } from '../validation/request';

/** Writes a value that comes from the program, to the store and to the inputs. */
export function assignValue(store: FormStore, node: FieldNode, value: unknown, options: SetValueConfig = {}): void {
  const isPlainField = node.field && !node.field.isArray;
  replacingRows(store, node, () => {
    writeValue(store, node, node.field && isPlainField ? convertValue(node.field, value) : value);
  });
  const fields = node.fields().filter(({ isArray }) => !isArray);
  for (const field of node.fields()) field.isArranged = field.isArray;
  for (const field of fields) {
    const given = readPath(value, field.node.path.slice(node.path.length));
    if (field.node !== node && given !== undefined) writeValue(store, field.node, convertValue(field, given));
    writeElements(store, field, given);
  }
  // A checkbox group shows a list, of which one item may have been set.
  const owner = node.parent?.field;
  if (owner) writeElements(store, owner, store.values.read(owner.node));
  store.reached.replace(node);
  if (options.shouldDirty) {
    flagDirty(store, node);
    if (!isPlainField) flagAllDirty(store);
  }
  if (options.shouldTouch && !node.field?.isArray) {
    for (const touched of fields.length > 0 ? fields : [{ node }]) store.touched.set(touched.node, true);
  }
}

function assignAll(store: FormStore, entries: [FieldNode, unknown][], options: SetValueConfig = {}): void {
  beginChange(store);
  for (const [node, value] of entries) assignValue(store, node, value, options);
  if (options.shouldValidate) {
    const nodes = entries.map(([node]) => node);
    requestValidation(store, { nodes, scope: 'subtree', eventType: 'trigger', isDelayed: options.delayError });
    const dependants = nodes.flatMap(({ field }) => store.nodes(field?.options.deps ?? []));
    if (dependants.length > 0) requestValidation(store, { nodes: dependants, scope: 'subtree', eventType: 'trigger' });
  }
  store.advance();
}

export function setValue(store: FormStore, name: string, value: unknown, options?: SetValueConfig): void {
  store.dispatcher.change = { name };
  assignAll(store, [[store.node(name), value]], options);
}

/** Replaces each top-level value that is given, and leaves the others. */
export function setValues(store: FormStore, update: unknown, options?: SetValueConfig): void {
  const values: FieldValues = typeof update === 'function' ? update(store.values.read(store.root)) : update;
  const entries = Object.entries(values).map(([name, value]): [FieldNode, unknown] => [store.node(name), value]);
  store.dispatcher.change = {};
  assignAll(store, entries, options);
}
