import { seedAfterReset } from '../fields/seed';
import { sweepDetached } from '../fields/unregister';
import { outdateSuspects } from '../fields/write';
import type { FormStore } from '../store';
import type { Marks } from '../tree/marks';
import { checkField } from './field-check';
import { fieldsOf, isWaiting } from './request';
import type { Occasion } from './whole-check';

/** Rules may call a server, so they run for the sake of `isValid` only while somebody reads it. */
function isValidityWanted(store: FormStore): boolean {
  return store.status.topic('isValid').listeners.size > 0 && !store.isValidityHeld && store.debounced.size === 0;
}

function startChecks(store: FormStore): void {
  const isWanted = isValidityWanted(store);
  let occasion: Occasion | undefined;
  for (const request of [...store.requests]) {
    if (!request.isDue) continue;
    occasion ??= request;
    request.isDue = false;
    for (const field of fieldsOf(request)) if (field.isStale) checkField(store, field);
  }
  if (isWanted) for (const field of store.stale.list()) checkField(store, field);
  else if (!occasion) return;
  // The checks are told of every open request, also of those that began earlier.
  if (!occasion || store.requests.size > 1) {
    const nodes = [...store.requests].flatMap((request) => request.nodes);
    occasion = { nodes: store.requests.size > 0 ? nodes : [store.root], eventType: occasion?.eventType ?? 'valid' };
  }
  for (const check of store.checks) if (check.changed.size > 0) check.refresh(occasion);
}

function publishValidity(store: FormStore): void {
  const { root, checks, status } = store;
  const withheld = store.page?.withheld;
  const hasFindings = ({ own }: Marks<unknown>): boolean =>
    withheld?.size ? [...own.keys()].some(({ field }) => !field || !withheld.has(field)) : own.size > 0;
  const isPending = store.validating.has(root) || checks.some((check) => check.isPending(root));
  status.set('isValidating', isPending);
  if (store.overruled.size > 0 && [...store.overruled].some((node) => store.errors.has(node)))
    status.set('isValid', false);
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
