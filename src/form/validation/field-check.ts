import { cancelCheck, type Field, hasRules, isDisabled, syncValidating } from '../fields/field';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { isPromise } from '../tree/plain-data';
import type { FieldError, FieldValues } from '../types';
import { attempt, toException } from './exception';
import { type Eventually, runRules } from './rules';

let runningField: Field | undefined;

/** Notes that the rules of a field read a node, so that they run again when it changes. */
export function noteRead(store: FormStore, node: FieldNode, field: Field | undefined = runningField): void {
  if (!field || !store.root.contains(field.node)) return;
  node.dependants ??= new Set();
  node.dependants.add(field);
}

/** The `formValues` of a `validate` function. Handing it over costs nothing, and it learns what is read. */
function trackedValues(store: FormStore, field: Field, data: FieldValues): FieldValues {
  return new Proxy(data, {
    get(target, key): unknown {
      if (typeof key === 'symbol') return Reflect.get(target, key);
      noteRead(store, store.root.child(key), field);
      return target === store.values.data ? store.values.snapshot(target[key]) : target[key];
    },
    ownKeys(target): (string | symbol)[] {
      noteRead(store, store.root, field);
      return Reflect.ownKeys(target);
    },
  });
}

/**
 * Runs a field's rules, against the live values or a `snapshot` of them, and returns what this run finds.
 * Only the newest run of a field is recorded in `ruleErrors`.
 */
export function checkField(store: FormStore, field: Field, snapshot?: FieldValues): Eventually<FieldError | undefined> {
  const { resolver, criteriaMode } = store.options;
  cancelCheck(store, field);
  store.stale.markChecked(field);
  store.suspects.delete(field);
  const outer = runningField;
  runningField = field;
  const outcome =
    resolver || !hasRules(field) || !field.isMounted || isDisabled(store, field)
      ? undefined
      : attempt(
          () =>
            runRules(field, snapshot ? field.node.valueIn(snapshot) : store.values.read(field.node), {
              listsAll: criteriaMode === 'all',
              formValues: () => trackedValues(store, field, snapshot ?? store.values.data),
            }),
          toException,
        );
  runningField = outer;
  if (!isPromise(outcome)) {
    store.ruleErrors.set(field.node, outcome);
    return outcome;
  }
  field.check = outcome;
  syncValidating(store, field.node);
  outcome.then((error) => {
    if (field.check !== outcome) return;
    field.check = undefined;
    store.ruleErrors.set(field.node, error);
    syncValidating(store, field.node);
    store.advance();
  });
  return outcome;
}
