import { isEditedBeforeHydration } from '../schema/hydration';
import { watchPage } from '../schema/page-watcher';
import type { FormStore } from '../store';
import type { ChangeHandler, RegisterOptions, UseFormRegisterReturn } from '../types';
import { readRule } from '../validation/rules';
import { recordEdit } from './edit';
import { addElement, inputOf, isAmong, readElements } from './elements';
import { type Field, fieldAt, type InputElement, isLive, setMounted, setOptions } from './field';
import { seedField, writeSeed } from './seed';

// A later `register` call replaces the rules, and keeps the other options that it does not name.
const noRules: RegisterOptions = {
  required: undefined,
  min: undefined,
  max: undefined,
  minLength: undefined,
  maxLength: undefined,
  pattern: undefined,
  validate: undefined,
  deps: undefined,
};

export function mergeOptions(store: FormStore, field: Field, options: RegisterOptions): void {
  setOptions(store, field, { ...field.options, ...noRules, ...options } as RegisterOptions);
}

function attach(store: FormStore, own: Field, instance: InputElement): void {
  // A memoised ref can outlive its field's registration.
  own.node.field ??= own;
  const field = fieldAt(store, own.node);
  field.holders++;
  field.isControlled = false;
  setMounted(store, field, true);
  const element = inputOf(instance);
  const wasEdited = store.options.schema && isEditedBeforeHydration(element);
  if (!addElement(field, element)) return;
  // Rules look at the element, to tell whether it is empty and what its type is.
  store.stale.add(field);
  store.schedule();
  if (store.options.schema) watchPage(store, element);
  if (wasEdited) {
    recordEdit(store, field, readElements(store, field));
    store.schedule();
  } else if (
    element.defaultChecked &&
    !store.dirty.has(field.node) &&
    !isAmong(element.value, store.values.peek(field.node))
  ) {
    writeSeed(store, field.node, readElements(store, field));
  } else {
    seedField(store, field);
  }
}

/** React detaches a ref before it removes the element, and may attach it again in the same commit. */
function detach(store: FormStore, own: Field): void {
  const field = isLive(own) || own.holders > 0 ? own : (own.node.field ?? own);
  field.holders = Math.max(0, field.holders - 1);
  store.detached.add(field);
  store.schedule();
}

function nativeConstraints({ required, min, max, minLength, maxLength, pattern }: RegisterOptions): object {
  return {
    required: !!readRule(required).value,
    min: readRule(min).value,
    max: readRule(max).value,
    minLength: readRule(minLength).value,
    maxLength: readRule(maxLength).value,
    pattern: readRule(pattern).value?.source,
  };
}

/** Usually called while rendering, so it notifies nobody. What it returns is the same for as long as the field is. */
export function register(
  store: FormStore,
  name: string,
  options: RegisterOptions | undefined,
  onEvent: ChangeHandler,
): UseFormRegisterReturn {
  const node = store.node(name);
  const isNew = !node.field;
  const field = fieldAt(store, node);
  field.name = name;
  if (options) mergeOptions(store, field, options);
  setMounted(store, field, true);
  if (isNew) seedField(store, field);
  field.ref ??= (instance: InputElement | null): void =>
    instance ? attach(store, field, instance) : detach(store, field);
  const disabled = store.status.current.disabled || (options?.disabled ?? store.options.disabled);
  return {
    ...(disabled !== undefined && { disabled: store.status.current.disabled || !!options?.disabled }),
    ...(store.options.progressive && nativeConstraints(options ?? {})),
    name,
    onChange: onEvent,
    onBlur: onEvent,
    ref: field.ref,
  };
}
