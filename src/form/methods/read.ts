import { readKey, writeKey } from '../../schema/seam/path';
import type { FormStore, Names } from '../store';
import type { Marks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import { copyContainer, isContainer } from '../tree/plain-data';
import type { StatusKey } from '../tree/status';
import type { Source, Topic } from '../tree/topic';
import type { ControllerFieldState, FieldError, FieldValues, FormState, GetValuesConfig } from '../types';
import { noteRead } from '../validation/field-check';
import { get } from './path-access';

export type FormStateKey = keyof FormState<FieldValues>;

/** The store's name for each part of `formState` that is shaped like the values. */
const trees = {
  errors: 'errors',
  dirtyFields: 'dirty',
  touchedFields: 'touched',
  validatingFields: 'validating',
  defaultValues: 'defaults',
} as const;

export function treeOf(store: FormStore, key: string): Source<FieldNode> | undefined {
  return store[trees[key as keyof typeof trees]];
}

export function formStateKeys(store: FormStore): FormStateKey[] {
  return Object.keys({ ...store.status.current, ...trees }) as FormStateKey[];
}

export function stateTopic(store: FormStore, key: FormStateKey): Topic {
  return treeOf(store, key)?.topic(store.root) ?? store.status.topic(key as StatusKey);
}

export function readFormState(store: FormStore): FormState<FieldValues> {
  const entries = formStateKeys(store).map((key) => [key, stateTopic(store, key).read()]);
  return Object.fromEntries(entries);
}

/** With `shouldUnregister` the values are only those of mounted fields, so until the form mounts the defaults stand in. */
function readValue(store: FormStore, node: FieldNode): unknown {
  noteRead(store, node);
  const isUnmounted = store.options.shouldUnregister && !store.status.current.isReady;
  const value = (isUnmounted && !node.parent ? store.defaults : store.values).read(node);
  return isUnmounted && value === undefined ? store.defaults.read(node) : value;
}

/** Reads one name, each name of a list, or with no name the whole form. */
export function readNames(store: FormStore, names: Names | undefined, read: (node: FieldNode) => unknown): unknown {
  const results = store.nodes(names).map(read);
  return Array.isArray(names) ? results : results[0];
}

/** What `watch` and `useWatch` give for a node. Their `defaultValue` is shaped like the form unless one name is watched. */
export function readWatched(store: FormStore, node: FieldNode, names: Names | undefined, fallback: unknown): unknown {
  const value = readValue(store, node);
  if (fallback === undefined) return value;
  if (!node.parent) return Object.keys(value as object).length > 0 ? value : fallback;
  if (value !== undefined) return value;
  return Array.isArray(names) ? get(fallback, node.name) : fallback;
}

function pickMarked(value: unknown, node: FieldNode, marks: Marks<true>): unknown {
  if (!marks.has(node)) return undefined;
  if (!isContainer(value) || marks.read(node) === true) return value;
  const picked = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(marks.read(node) as object)) {
    if (Object.hasOwn(value, key)) writeKey(picked, key, pickMarked(readKey(value, key), node.child(key), marks));
  }
  return picked;
}

export function getValues(store: FormStore, names?: Names, config?: GetValuesConfig): unknown {
  const marks = config?.dirtyFields ? store.dirty : config?.touchedFields ? store.touched : undefined;
  return readNames(store, names, (node) => {
    const value = readValue(store, node);
    if (marks) return pickMarked(value, node, marks) ?? (node.parent ? undefined : {});
    // Programs add and delete keys of this object, as RHF allows.
    return node.parent ? value : copyContainer(value as FieldValues, (item) => item);
  });
}

export function readFieldState(store: FormStore, node: FieldNode): ControllerFieldState {
  const error = store.errors.read(node) as FieldError | undefined;
  return {
    invalid: !!error,
    isDirty: store.dirty.has(node),
    isTouched: store.touched.has(node),
    isValidating: store.validating.has(node),
    error,
  };
}

/** With a `formState` the answer comes from that object, and reading it subscribes its component. */
export function getFieldState(store: FormStore, name: string, state?: FormState<FieldValues>): ControllerFieldState {
  if (!state) return readFieldState(store, store.node(name));
  const error = get(state.errors, name);
  return {
    invalid: !!error,
    isDirty: !!get(state.dirtyFields, name),
    isTouched: !!get(state.touchedFields, name),
    isValidating: !!get(state.validatingFields, name),
    error,
  };
}
