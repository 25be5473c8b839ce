import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { UnregisterOptions } from '../types/field-methods';
import { publishIsDirty } from './dirty';
import { disposeField, type Field, isLive, setMounted } from './field';
import { noteDefault, noteWrite } from './write';

export function unregisterNode(store: FormStore, node: FieldNode, options: UnregisterOptions = {}): void {
  if (!options.keepValue) {
    for (const field of node.fields()) {
      disposeField(store, field);
      field.node.order = 0;
    }
    const removed = store.values.remove(node);
    if (removed) noteWrite(store, removed);
    node.rowKeys &&= [];
  }
  if (!options.keepDefaultValue && !store.options.shouldUnregister) noteDefault(store, store.defaults.remove(node));
  if (!options.keepError) store.errors.replace(node);
  if (!options.keepTouched) store.touched.replace(node);
  if (!options.keepDirty) {
    store.dirty.replace(node);
    publishIsDirty(store);
  }
  store.reached.replace(node);
  store.isValidityHeld = !!options.keepIsValid;
}

/** Unregisters a field that has left the screen for good, if it or the form has `shouldUnregister`. */
function retireField(store: FormStore, field: Field): void {
  const shouldUnregister = store.options.shouldUnregister || field.options.shouldUnregister;
  if (shouldUnregister && isLive(field) && field.holders === 0) unregisterNode(store, field.node);
}

/** Deals with the refs that a commit detached. An element that is only hidden, as by Activity, keeps its value. */
export function sweepDetached(store: FormStore): void {
  if (store.detached.size === 0) return;
  for (const field of store.detached) {
    field.elements = field.elements.filter((element) => element.isConnected ?? field.holders > 0);
    if (field.holders === 0) setMounted(store, field, false);
    if (field.elements.length === 0) retireField(store, field);
  }
  store.detached.clear();
}
