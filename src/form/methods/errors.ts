import { clearTimer } from '../fields/field';
import { focusError, focusNode } from '../fields/focus';
import { sweepDetached } from '../fields/unregister';
import type { FormStore, Names } from '../store';
import type { FieldNode } from '../tree/node';
import type { ErrorOption, FieldError, TriggerConfig } from '../types';
import { flattenErrors } from '../validation/nested-errors';
import { requestValidation } from '../validation/request';
import { withRef } from '../validation/reveal';

/** Shows an error that no check found. It keeps `isValid` false until it is cleared or the form is checked again. */
export function imposeError(store: FormStore, node: FieldNode, error: ErrorOption): void {
  if (node.field && !store.debounced.has(node.field)) clearTimer(store, node.field);
  store.errors.set(node, withRef(node, { ...error } as FieldError));
  store.overruled.add(node);
}

export function setError(store: FormStore, name: string, error: ErrorOption, options?: { shouldFocus: boolean }): void {
  const node = store.node(name);
  store.dispatcher.change = { name };
  imposeError(store, node, error);
  store.advance();
  if (options?.shouldFocus) focusNode(store, node);
}

/** Replaces every error, as the `errors` option does. */
export function replaceErrors(store: FormStore, errors: unknown): void {
  const findings = flattenErrors(store.root, errors);
  store.errors.replace(store.root, findings);
  for (const node of findings.keys()) store.overruled.add(node);
  store.status.signal('wholeForm');
}

export function clearErrors(store: FormStore, names?: Names): void {
  if (typeof names === 'string') store.dispatcher.change = { name: names };
  else store.status.signal('wholeForm');
  for (const node of store.nodes(names)) {
    store.errors.replace(node);
    for (const field of node.fields()) {
      if (!store.debounced.has(field)) clearTimer(store, field);
      if (store.options.shouldUseNativeValidation)
        for (const element of field.elements) element.setCustomValidity?.('');
    }
  }
  store.advance();
}

export async function trigger(store: FormStore, names?: Names, options: TriggerConfig = {}): Promise<boolean> {
  const nodes = store.nodes(names);
  sweepDetached(store);
  if (options.shouldTouch) {
    for (const { node, isArray } of nodes.flatMap((asked) => asked.fields()))
      if (!isArray) store.touched.set(node, true);
  }
  const answer = requestValidation(store, { nodes, scope: 'subtree', eventType: 'trigger' });
  store.advance();
  const isValid = await answer;
  if (!isValid && options.shouldFocus) focusError(store, nodes);
  return isValid;
}
