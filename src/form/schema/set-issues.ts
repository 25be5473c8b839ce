import { storeOf } from '../control';
import { focusErrorSoon, wantsErrorFocus } from '../fields/focus';
import { imposeError } from '../methods/errors';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { Control, FieldError, FieldValues } from '../types';
import type { Unchecked } from '../types/primitives';
import { slotOf } from '../validation/reveal';
import { type AnyIssue, errorOfIssues, groupBy, nodeOfIssue } from './issues';

/** The field at or above a node. A row that is off screen has no fields yet, but it keeps its errors. */
function slotFor(store: FormStore, node: FieldNode): FieldNode {
  for (let step: FieldNode | undefined = node; step; step = step.parent) {
    if (!step.field) continue;
    if (step === node || !step.field.isArray) return slotOf(step.field);
    const row = step.child(node.path[step.path.length] ?? '');
    if (row.fields().length === 0 && store.values.peek(row) !== undefined) return node;
  }
  return store.root.child('root');
}

/**
 * Shows a server's issues on their fields, and focuses the first. Those with no field go to `errors.root`,
 * where `types` lists them all.
 *
 * @example
 * if (!response.ok) setIssues(form.control, (await response.json()).issues);
 */
export function setIssues<TFieldValues extends FieldValues>(
  control: Control<TFieldValues, Unchecked, Unchecked>,
  issues: readonly AnyIssue[],
  options: { shouldFocus?: boolean } = {},
): void {
  if (!Array.isArray(issues)) throw new TypeError(`setIssues needs a list of issues, but got ${typeof issues}.`);
  const store = storeOf(control);
  const { criteriaMode } = store.options;
  for (const [slot, group] of groupBy(issues, (issue) => slotFor(store, nodeOfIssue(store, issue)))) {
    imposeError(store, slot, errorOfIssues(group, criteriaMode === 'all' || slot.name === 'root') as FieldError);
  }
  store.status.signal('wholeForm');
  store.advance();
  if (issues.length > 0 && (options.shouldFocus ?? wantsErrorFocus(store))) focusErrorSoon(store);
}
