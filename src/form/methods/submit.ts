import { isDisabled } from '../fields/field';
import { focusErrorSoon, wantsErrorFocus } from '../fields/focus';
import { sweepDetached } from '../fields/unregister';
import type { Findings, FormStore } from '../store';
import { Marks } from '../tree/marks';
import { copyData, isContainer, isPromise } from '../tree/plain-data';
import { ValueTree } from '../tree/value-tree';
import type { FieldError, FieldErrors, FieldValues, SubmitErrorHandler, SubmitHandler } from '../types';
import type { FormSubmitEvent } from '../types/events';
import { rethrow } from '../validation/exception';
import { checkField } from '../validation/field-check';
import { requestValidation } from '../validation/request';
import { showFindings, slotOf, withRef } from '../validation/reveal';
import type { Verdict } from '../validation/whole-check';

/** Runs every check on the values as they are at this moment. Edits made while it waits do not reach the verdict. */
async function judgeSubmission(store: FormStore): Promise<Verdict> {
  // Not the shared snapshot, which a program may have changed in place.
  const snapshot = copyData(store.values.data) as FieldValues;
  const fields = store.root.fields();
  const slots = fields.map(slotOf);
  const disabled = fields.filter((field) => !field.isArray && isDisabled(store, field)).map(({ node }) => node);
  const ruleRuns = fields.map((field) => checkField(store, field, snapshot));
  const checkRuns = store.checks.map((check) => check.submit(snapshot));
  store.advance();
  const verdicts = await Promise.all(checkRuns);
  const ruleErrors = ruleRuns.some(isPromise) ? await Promise.all(ruleRuns) : (ruleRuns as (FieldError | undefined)[]);

  const findings: Findings = new Map(verdicts.flatMap((verdict) => [...verdict.findings]));
  for (const [index, slot] of slots.entries()) if (ruleErrors[index]) findings.set(slot, ruleErrors[index]);
  for (const [slot, error] of findings) findings.set(slot, withRef(slot, error));
  rethrow(store, findings.values());

  const { resolver, schema } = store.options;
  const checked = resolver || schema ? verdicts[0]?.output : snapshot;
  const output = checked === snapshot ? snapshot : copyData(checked);
  if (isContainer(output)) {
    const submitted = new ValueTree(store.dispatcher);
    submitted.data = output;
    for (const node of disabled) if (node.valueIn(output) !== undefined) submitted.remove(node);
  }
  return { findings, output };
}

/** Shows a verdict, and returns the errors that stand in the way of the submission. */
function applyVerdict(store: FormStore, findings: Findings, isCurrent: boolean): FieldErrors | undefined {
  const { root } = store;
  let errors = store.errors;
  if (isCurrent) {
    for (const { home } of store.checks) if (home !== root) errors.replace(home);
    showFindings(store, root, 'subtree', findings);
  } else {
    // The screen belongs to the newer values.
    errors = new Marks(store.dispatcher);
    errors.replace(root, findings);
  }
  return errors.has(root) ? (errors.read(root) as FieldErrors) : undefined;
}

/** What the function that `handleSubmit` returns does. */
export async function submit(
  store: FormStore,
  onValid: SubmitHandler<FieldValues> | undefined,
  onInvalid: SubmitErrorHandler<FieldValues> | undefined,
  event?: FormSubmitEvent,
): Promise<unknown> {
  const { status, root } = store;
  event?.preventDefault?.();
  if (store.options.schema && store.submissions > 0) return undefined;
  sweepDetached(store);
  store.page?.readAutofill();
  const { resetCount, version } = store;
  const earlierErrors = store.errors.within(root);
  let isSuccessful = false;
  store.submissions++;
  store.isValidityHeld = false;
  store.overruled.clear();
  status.set('isSubmitting', true);
  try {
    const { findings, output } = await judgeSubmission(store);
    store.errors.replace(root.child('root'));
    const errors = applyVerdict(store, findings, store.version === version);
    if (errors && store.version !== version && store.resetCount === resetCount) {
      requestValidation(store, { nodes: [root], scope: 'subtree', eventType: 'trigger' });
    }
    // A success refutes the errors that were shown when it began, even if newer values have kept it off the screen.
    for (const [node, error] of errors ? [] : earlierErrors) {
      if (store.errors.own.get(node) === error) store.errors.set(node, undefined);
    }
    status.signal('wholeForm');
    const handled = errors ? onInvalid?.(errors, event) : onValid?.(output as FieldValues, event);
    // With no handler to wait for, the errors and the end of the submission are one render.
    if (isPromise(handled)) store.advance();
    const result = isPromise(handled) ? await handled : handled;
    if (errors && wantsErrorFocus(store)) focusErrorSoon(store);
    isSuccessful = !errors && !store.errors.has(root);
    return errors ? undefined : result;
  } finally {
    status.set('isSubmitting', --store.submissions > 0);
    // A handler that resets the form means it to start afresh.
    if (store.resetCount === resetCount) {
      status.set('isSubmitted', true);
      status.set('isSubmitSuccessful', isSuccessful);
      status.set('submitCount', status.current.submitCount + 1);
    }
    for (const observe of store.submitObservers) observe(isSuccessful);
    store.advance();
  }
}
