import { readPath, writePath } from '../../schema/seam/path';
import { flagAllDirty, publishIsDirty } from '../fields/dirty';
import { clearElements, writeElements } from '../fields/elements';
import { cancelCheck, type Field } from '../fields/field';
import { replacingRows } from '../fields/rows';
import { emptyRows, seedField, seedRows } from '../fields/seed';
import { beginChange, noteDefault, noteWrite } from '../fields/write';
import { withSchemaDefaults } from '../schema/schema-defaults';
import type { FormStore } from '../store';
import { type Container, copyData, isContainer, isObject } from '../tree/plain-data';
import type { FieldValues, KeepStateOptions, ResetFieldConfig } from '../types';
import { assignValue } from './set-value';

/** The root may be an array or a class instance, and is always held as a container. */
export function toRoot(store: FormStore, values: object): Container {
  return copyData(withSchemaDefaults(store, isContainer(values) ? values : { ...values })) as Container;
}

function replaceDefaults(store: FormStore, values: Container): void {
  noteDefault(store, store.defaults.write(store.root, values));
}

/** The new values, with those that the user has changed carried over. */
function withDirtyValues(store: FormStore, values: Container): Container {
  for (const node of store.dirty.within(store.root).keys()) {
    let isGone = false;
    for (let row = node; row.parent; row = row.parent) {
      const rows = readPath(values, row.parent.path);
      const edited = store.values.peek(row.parent);
      if (!Array.isArray(rows) || !Array.isArray(edited)) continue;
      // Rows that the user removed stay away. One that the user added comes whole, and leaves no gap before it.
      if (+row.key >= edited.length) rows.length = Math.min(rows.length, edited.length);
      else while (rows.length <= +row.key) rows.push(copyData(edited[rows.length]));
      isGone ||= +row.key >= edited.length;
    }
    if (!isGone && store.dirty.read(node) === true) writePath(values, node.path, copyData(store.values.peek(node)));
  }
  return values;
}

/** Inputs that are not registered, and those with no default in the form, go back to what their markup says. */
function resetNatively(store: FormStore, fields: Field[]): void {
  const form = fields.find((field) => !field.isControlled && field.elements[0]?.form)?.elements[0]?.form;
  if (!form) return;
  store.nativeResetCount++;
  // An input named "reset" hides the form's method.
  Object.getPrototypeOf(form).reset.call(form);
  // React drops a change to the value that it last saw written, and it has not seen the browser's writing.
  for (const field of fields) clearElements(field);
}

function replaceValues(store: FormStore, values: Container, options: KeepStateOptions): void {
  const { root } = store;
  const { shouldUnregister, schema } = store.options;
  const keepsRows = options.keepDirtyValues;
  store.values.repairSnapshots();
  replacingRows(store, root, () => store.values.write(root, values));
  noteWrite(store, root);
  const fields = root.fields();
  // A field that mounts later starts from its default, so its value can go unless the two differ.
  if (shouldUnregister && !options.keepDefaultValues) {
    const kept = fields.filter(({ isMounted }) => isMounted);
    const registered = Array.isArray(values) ? [] : {};
    for (const { node, isArray } of kept) {
      const value = readPath(values, node.path);
      if (value !== undefined) writePath(registered, node.path, isArray ? emptyRows(value) : value);
    }
    store.values.write(root, registered);
    noteWrite(store, root);
  }
  for (const field of fields) {
    field.isArranged &&= !!keepsRows;
    const value = store.values.read(field.node);
    if (field.isArray) {
      if (field.isMounted) seedRows(store, field.node);
    } else if (value !== undefined && field.isMounted) seedField(store, field);
    else if (!field.isMounted || (options.keepFieldsRef && !schema && !field.isControlled)) {
      writeElements(store, field, value);
    } else {
      if (field.isMirrored) writeElements(store, field, undefined);
      else if (schema) clearElements(field);
      store.unseeded.add(field);
    }
  }
}

function resetDirty(store: FormStore, options: KeepStateOptions, hasValues: boolean): void {
  const { keepDirty, keepDirtyValues, keepValues, keepDefaultValues } = options;
  const { isDirty } = store.status.current;
  const isMeasured = keepDefaultValues ? hasValues || keepValues : keepValues && !keepDirty;
  store.unflagged.add(store.root);
  if (isMeasured || (keepValues && keepDirtyValues)) flagAllDirty(store);
  else if (keepDirtyValues) publishIsDirty(store);
  else if (!keepDirty) store.dirty.replace(store.root);
  if (keepDirty || !(isMeasured || keepDirtyValues)) store.status.set('isDirty', !!keepDirty && isDirty);
}

/** Resets the form while React may be rendering. Listeners hear of it when the store next settles. */
export function resetSilently(store: FormStore, given?: unknown, options: KeepStateOptions = {}): void {
  const { root, status } = store;
  const requested = typeof given === 'function' ? given(store.values.read(root)) : given;
  // `onClick={reset}` passes an event.
  const hasValues = isObject(requested) && !requested.nativeEvent;
  const values = toRoot(store, hasValues ? requested : store.defaults.data);
  store.dispatcher.change = {};
  store.resetCount++;
  beginChange(store);
  for (const request of store.requests) request.withdraw();
  for (const field of root.fields()) cancelCheck(store, field);
  for (const check of store.checks) check.restart();
  if (!options.keepDefaultValues) replaceDefaults(store, values);
  if (!options.keepValues) {
    if (!hasValues && !options.keepDirtyValues && !store.options.schema) resetNatively(store, root.fields());
    replaceValues(store, options.keepDirtyValues ? withDirtyValues(store, values) : values, options);
  }
  resetDirty(store, options, hasValues);
  if (!options.keepErrors) {
    store.errors.replace(root);
    store.reached.replace(root);
  }
  if (!options.keepTouched) store.touched.replace(root);
  if (!options.keepIsSubmitted) {
    status.set('isSubmitted', false);
    store.attempted = [];
  }
  if (!options.keepIsSubmitSuccessful) status.set('isSubmitSuccessful', false);
  if (!options.keepSubmitCount) status.set('submitCount', 0);
  status.set('isSubmitting', false);
  store.isValidityHeld = !!options.keepIsValid;
  status.signal('wholeForm');
  status.signal('registration');
  // The checks wait for the new fields to mount, so that they run once.
  store.schedule();
}

export function reset(store: FormStore, given?: unknown, options?: KeepStateOptions): void {
  resetSilently(store, given, options);
  store.dispatcher.flush();
}

export function resetField(store: FormStore, name: string, options: ResetFieldConfig<FieldValues> = {}): void {
  const node = store.node(name);
  if (node.fields().length === 0) return;
  store.dispatcher.change = { name };
  beginChange(store);
  if (options.defaultValue !== undefined) noteDefault(store, store.defaults.write(node, options.defaultValue));
  assignValue(store, node, store.defaults.read(node));
  for (const field of node.fields()) field.isArranged = false;
  if (!options.keepTouched) store.touched.replace(node);
  if (!options.keepError) store.errors.replace(node);
  if (!options.keepDirty) {
    store.dirty.replace(node);
    publishIsDirty(store);
  }
  store.status.signal('wholeForm');
  store.advance();
}

export function resetDefaultValues(store: FormStore, values: object, options: KeepStateOptions = {}): void {
  replaceDefaults(store, toRoot(store, values));
  store.unflagged.add(store.root);
  if (!options.keepDirty) flagAllDirty(store);
  store.isValidityHeld = !!options.keepIsValid;
  store.status.signal('wholeForm');
  store.advance();
}
