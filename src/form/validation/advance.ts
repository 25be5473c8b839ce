import { seedAfterReset } from '../fields/seed';
import { sweepDetached } from '../fields/unregister';
import { outdateSuspects } from '../fields/write';
import type { FormStore } from '../store';
import type { Marks } from '../tree/marks';
import { checkField } from './field-check';
import { fieldsOf, isWaiting } from './request';

/** Rules may call a server, so they run for the sake of `isValid` only while somebody reads it. */
function isValidityWanted(store: FormStore): boolean {
  return store.status.topic('isValid').listeners.size > 0 && !store.isValidityHeld && store.debounced.size === 0;
}

function startChecks(store: FormStore): void {
  const isWanted = isValidityWanted(store);
  const requests = [...store.requests];
  const due = requests.filter(({ isDue }) => isDue);
  for (const request of due) {
    request.isDue = false;
    for (const field of fieldsOf(request)) if (field.isStale) checkField(store, field);
  }
  if (isWanted) for (const field of store.stale.list()) checkField(store, field);
  if (!isWanted && due.length === 0) return;
  const nodes = requests.length > 0 ? requests.flatMap((request) => request.nodes) : [store.root];
  for (const check of store.checks) {
    if (check.changed.size > 0) check.refresh({ nodes, eventType: due[0]?.eventType ?? 'valid' });
  }
}

function publishValidity(store: FormStore): void {
  const { root, checks, status } = store;
  const withheld = store.page?.withheld;
  const hasFindings = ({ own }: Marks<unknown>): boolean =>
    withheld?.size ? [...own.keys()].some(({ field }) => !field || !withheld.has(field)) : own.size > 0;
  const isPending = store.validating.has(root) || checks.some((check) => check.isPending(root));
  status.set('isValidating', isPending);
  if ([...store.overruled].some((node) => store.errors.has(node))) status.set('isValid', false);
  else if (!store.isValidityHeld && store.stale.size === 0 && checks.every(({ changed }) => changed.size === 0)) {
    const isValid = !hasFindings(store.ruleErrors) && !checks.some(({ found }) => hasFindings(found));
    // While a check is pending the flag keeps its value, unless a rule that has answered already settles it.
    const isSettled = !isPending || [...store.ruleErrors.own.keys()].some(({ field }) => !field?.check);
    if (isSettled) status.set('isValid', isValid);
  }
}

/** Starts the checks that are due, answers the requests that no longer wait, and notifies the listeners. */
export function advance(store: FormStore): void {
  // A check may call `setValue` or `trigger`, and a schema cannot be entered twice.
  if (store.isAdvancing) {
    store.schedule();
    return;
  }
  store.isAdvancing = true;
  try {
    startChecks(store);
    for (const request of store.requests) if (!request.isDue && !isWaiting(store, request)) request.answer();
    publishValidity(store);
  } finally {
    store.isAdvancing = false;
  }
  store.dispatcher.flush();
}

export function settle(store: FormStore): void {
  sweepDetached(store);
  if (store.stateRenders.size === 0) {
    if (store.hasWatchRender) outdateSuspects(store);
    store.hasWatchRender = false;
    seedAfterReset(store);
  }
  advance(store);
}
