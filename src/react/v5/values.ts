import type { Field } from '../../form/fields/field';
import type { FormStore } from '../../form/store';
import { copyData } from '../../form/tree/plain-data';
import type { FieldValues } from '../../form/types';
import { readPath, writePath } from '../../schema/seam/path';

/** The name as the program spells it now. When a row moves, its input has the new name before its field does. */
export function nameOf({ elements, isControlled, name }: Field): string {
  return (!isControlled && elements[0]?.name) || name;
}

function valueFields({ root, options }: FormStore): Field[] {
  return root.fields().filter(({ isArray, isMounted }) => !isArray && (isMounted || !options.shouldUnregister));
}

/** Only what a field holds. The store also has the rest of an appended row, which the older API never hands out. */
export function registeredValues(store: FormStore, values: FieldValues): FieldValues {
  if (!store.options.shouldUnregister) return copyData(values) as FieldValues;
  const registered = {};
  for (const { node } of valueFields(store)) writePath(registered, node.path, copyData(readPath(values, node.path)));
  return registered;
}

/** All the values, nested or by full name. A form with no fields yet gives its defaults. */
export function allValues(store: FormStore, { nest }: { nest?: boolean }): FieldValues {
  const fields = valueFields(store);
  if (fields.length === 0) return copyData(store.defaults.data) as FieldValues;
  if (nest) return registeredValues(store, store.values.read(store.root) as FieldValues);
  return Object.fromEntries(fields.map((field) => [nameOf(field), store.values.read(field.node)]));
}

/** The value of a name, or else the fallback, or else the default. */
export function valueAt(store: FormStore, name: string, fallback?: unknown): unknown {
  const node = store.node(name);
  const value = store.values.read(node);
  if (value !== undefined) return value;
  return fallback === undefined ? store.defaults.read(node) : fallback;
}
