import { clearTimer, type Field } from '../fields/field';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { rethrow } from './exception';
import { findingsFor, type Scope, showFindings, showGroupErrors } from './reveal';
import type { Occasion } from './whole-check';

interface RequestOptions extends Occasion {
  scope: Scope;
  /** Whether `delayError` applies. */
  isDelayed?: boolean | undefined;
  /** Rows that were just added. Their errors wait until the user has been there. */
  added?: FieldNode[] | undefined;
  /** Called when the request is answered or withdrawn. */
  onClose?(): void;
}

/** A wish to see the errors of some nodes, open until no check that concerns them is pending. */
export interface ValidationRequest extends RequestOptions {
  /** Whether checks have yet to be started for it. */
  isDue: boolean;
  /** Shows the findings, and tells the caller whether there were none. */
  answer(): void;
  withdraw(): void;
}

export function fieldsOf({ nodes, scope }: RequestOptions): Field[] {
  const fields: Field[] = [];
  for (const node of nodes) {
    if (scope === 'subtree') for (const field of node.fields()) fields.push(field);
    else if (node.field) fields.push(node.field);
  }
  return fields;
}

export function isWaiting(store: FormStore, { nodes, scope }: ValidationRequest): boolean {
  return nodes.some(
    (node) =>
      (scope === 'subtree' ? store.validating.has(node) : node.field?.check) ||
      store.checks.some((check) => check.isPending(node)),
  );
}

/** As in RHF, a resolver's errors in the rows show too, unless the array itself has one. */
function showRowErrors(store: FormStore, array: FieldNode, added: FieldNode[]): void {
  const findings = findingsFor(store, array, 'subtree');
  for (const row of added) for (const slot of findings.keys()) if (row.contains(slot)) findings.delete(slot);
  showFindings(store, array, 'subtree', findings);
}

function show(store: FormStore, node: FieldNode, { scope, isDelayed, added = [] }: RequestOptions): boolean {
  const { delayError, resolver, schema } = store.options;
  const { field } = node;
  const findings = findingsFor(store, node, scope);
  rethrow(store, findings.values());
  if (findings.size > 0 && isDelayed && delayError && field) {
    clearTimer(store, field);
    field.timer = setTimeout(() => {
      field.timer = undefined;
      showFindings(store, field.node, scope, findingsFor(store, field.node, scope));
      store.dispatcher.flush();
    }, delayError);
  } else {
    showFindings(store, node, scope, findings);
    if (scope === 'edit' && (resolver || schema)) showGroupErrors(store, node);
    if (scope === 'rows' && resolver && findings.size === 0) showRowErrors(store, node, added);
  }
  return findings.size === 0;
}

function answer(store: FormStore, request: RequestOptions): boolean {
  const { root } = store;
  let isValid = true;
  for (const { found, home } of store.checks) {
    rethrow(store, [found.own.get(root.child('root'))]);
    // The form's own `validate` speaks whichever field was asked about.
    if (home === root || request.scope === 'rows') continue;
    store.errors.replace(home, found.within(home));
    isValid &&= !found.has(home);
  }
  const [only, second] = request.nodes;
  if (only?.parent && !second) store.dispatcher.change = { name: only.name };
  else store.status.signal('wholeForm');
  return request.nodes.reduce((areValid, node) => show(store, node, request) && areValid, isValid);
}

/** Opens a request, which the next `advance` starts. Resolves to whether the nodes are valid. */
export function requestValidation(store: FormStore, options: RequestOptions): Promise<boolean> {
  // A schema's verdict on an unchanged value stands, so leaving a field does not ask a server again.
  const runsAgain = !store.options.schema || options.eventType !== 'blur';
  for (const field of fieldsOf(options)) {
    if (field.timer) clearTimer(store, field);
    if (runsAgain) store.stale.add(field);
  }
  // Arranging rows has reported those that changed, and naming the array would check them all.
  for (const check of runsAgain && options.scope !== 'rows' ? store.checks : [])
    for (const node of options.nodes) check.changed.add(node);
  store.isValidityHeld = false;
  if (store.overruled.size > 0) store.overruled.clear();
  return new Promise((resolve, reject) => {
    const request: ValidationRequest = {
      nodes: options.nodes,
      scope: options.scope,
      eventType: options.eventType,
      isDelayed: options.isDelayed,
      added: options.added,
      isDue: true,
      answer(): void {
        store.requests.delete(request);
        try {
          resolve(answer(store, request));
        } catch (cause) {
          reject(cause);
        }
        options.onClose?.();
      },
      withdraw(): void {
        store.requests.delete(request);
        options.onClose?.();
        resolve(false);
      },
    };
    store.requests.add(request);
  });
}
