import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { measureDifferences } from './dirty';
import { cancelCheck, isLive } from './field';

function alertReaders(store: FormStore, node: FieldNode, from?: 'below'): void {
  store.values.wake(node, from);
  if (!node.dependants) return;
  for (const dependant of node.dependants) if (isLive(dependant)) store.stale.add(dependant);
  node.dependants = undefined;
}

export function outdateSuspects(store: FormStore): void {
  if (store.suspects.size === 0) return;
  for (const field of store.suspects) store.stale.add(field);
  store.suspects.clear();
}

/** Tells the readers of a node, of its ancestors and of what lies below it that the value there is new. */
export function announce(store: FormStore, node: FieldNode): void {
  store.version++;
  measureDifferences(store, node);
  for (const check of store.checks) check.changed.add(node);
  node.walk((below) => alertReaders(store, below));
  for (let step: FieldNode | undefined = node; step; step = step.parent) {
    if (step !== node) alertReaders(store, step, 'below');
    if (step.field) store.stale.add(step.field);
  }
}

/** Announces a new value, and withdraws the checks that were under way for the old one. */
export function noteWrite(store: FormStore, node: FieldNode): void {
  announce(store, node);
  node.walk(({ field }) => {
    if (!field) return;
    cancelCheck(store, field);
    store.stale.add(field);
  });
  for (const request of store.requests) {
    if (request.scope === 'edit' && request.nodes.some((asked) => node.contains(asked))) request.withdraw();
    else if (request.nodes.some((asked) => node.contains(asked) || asked.contains(node))) request.isDue = true;
  }
}

/** Returns whether the value differs from the one that was there. */
export function writeValue(store: FormStore, node: FieldNode, value: unknown): boolean {
  const changed = store.values.write(node, value);
  if (changed) noteWrite(store, changed);
  return !!changed;
}

/** Follows a change of the defaults at a node. */
export function noteDefault(store: FormStore, changed: FieldNode | undefined): void {
  if (!changed) return;
  measureDifferences(store, changed);
  store.defaults.wake(store.root);
}

/** Marks the start of a change that the user or the program made, after which earlier verdicts no longer hold. */
export function beginChange(store: FormStore): void {
  store.isValidityHeld = false;
  if (store.overruled.size > 0) store.overruled.clear();
  outdateSuspects(store);
}
