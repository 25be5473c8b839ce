import { type Field, publicRef } from '../fields/field';
import type { Findings, FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isContainer } from '../tree/plain-data';
import type { FieldError } from '../types';

/** How much a request covers: one edited field, an array apart from its rows, or everything at and below a node. */
export type Scope = 'edit' | 'rows' | 'subtree';

/** Where a field's own error is shown. */
export function slotOf({ node, isArray }: Field): FieldNode {
  return isArray ? node.child('root') : node;
}

export function withRef(node: FieldNode, error: FieldError): FieldError {
  return node.field && isContainer(error) && !error.ref ? { ...error, ref: publicRef(node.field) } : error;
}

/** What the checks last found at exactly this node. A field's rules come before the schema. */
function findingAt(store: FormStore, slot: FieldNode): FieldError | undefined {
  const owner = slot.key === 'root' && slot.parent?.field?.isArray ? slot.parent : slot;
  const ruleError = owner.field && slotOf(owner.field) === slot ? store.ruleErrors.own.get(owner) : undefined;
  const error = store.checks.reduce((first, { found }) => first ?? found.own.get(slot), ruleError);
  return error && withRef(slot, error);
}

/** A node's own error lies at the node or, for an array, at its `root`. */
function ownSlots(node: FieldNode): FieldNode[] {
  const root = node.children?.get('root');
  return root && !root.field ? [node, root] : [node];
}

/** What the checks last found within the scope. */
export function findingsFor(store: FormStore, node: FieldNode, scope: Scope): Findings {
  const slots = scope === 'rows' ? [node, node.child('root')] : [];
  if (scope !== 'rows') {
    for (const { found } of store.checks) for (const slot of found.within(node).keys()) slots.push(slot);
    for (const { field } of scope === 'edit' ? [node] : store.ruleErrors.within(node).keys()) {
      if (field) slots.push(slotOf(field));
    }
  }
  const findings: Findings = new Map();
  for (const slot of slots) {
    const error = findingAt(store, slot);
    if (error) findings.set(slot === node && node.field ? slotOf(node.field) : slot, error);
  }
  return findings;
}

function reportNatively(store: FormStore, fields: Field[]): void {
  // Each report takes the focus, so the first field reports last.
  for (const { elements, node } of fields.reverse()) {
    const error = store.errors.own.get(node);
    for (const element of elements) element.setCustomValidity?.(error ? error.message || ' ' : '');
    elements[0]?.reportValidity?.();
  }
}

/** Makes `findings` the errors that are shown within the scope. */
export function showFindings(store: FormStore, node: FieldNode, scope: Scope, findings: Findings): void {
  const { errors, options } = store;
  const fields = scope === 'subtree' && !options.resolver ? node.fields() : node.field ? [node.field] : [];
  if (scope === 'rows') {
    for (const slot of ownSlots(node)) errors.set(slot, findings.get(slot));
  } else if (options.resolver || options.schema) {
    errors.replace(node, findings);
  } else {
    // Rules know only of fields, so an error that the program set elsewhere stays.
    const kept = errors.within(node);
    for (const field of fields) {
      const slots = field.isArray ? ownSlots(field.node) : errors.within(field.node).keys();
      for (const slot of slots) if (slot === field.node || !slot.field) kept.delete(slot);
    }
    errors.replace(node, new Map([...kept, ...findings]));
  }
  if (options.schema) {
    for (const { node: own, isMounted } of fields) if (isMounted) store.reached.set(own, true);
    for (const slot of [node, ...findings.keys()]) store.reached.set(slot, true);
  }
  if (options.shouldUseNativeValidation && !options.resolver) reportNatively(store, fields);
}

/**
 * An edit can make or mend the error of a group, such as "tick at least one", which has no input of its own.
 * With a resolver that holds only for the array whose item was edited, as in RHF.
 */
export function showGroupErrors(store: FormStore, edited: FieldNode): void {
  let hasError = store.errors.has(edited);
  for (let group = edited.parent; group?.parent; group = group.parent) {
    if (!store.options.schema && (group !== edited.parent || typeof edited.key !== 'number')) return;
    if (group.field && !group.field.isArray) return;
    for (const slot of ownSlots(group)) {
      const error = findingAt(store, slot);
      if (!error || !hasError) store.errors.set(slot, error);
      hasError ||= !!error;
    }
  }
}

/** With `schema`, an error follows the verdict on a field that has been reached, and goes as soon as it is mended. */
export function followVerdict(store: FormStore, slot: FieldNode): void {
  if (!store.options.schema) return;
  const error = findingAt(store, slot);
  const isReached = store.reached.own.get(slot) || (slot.key === 'root' && store.reached.own.get(slot.parent ?? slot));
  if (isReached || !error) store.errors.set(slot, error);
}
