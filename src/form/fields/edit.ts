import type { FormStore } from '../store';
import type { Mode } from '../types';
import { requestValidation } from '../validation/request';
import { flagDirty } from './dirty';
import { addElement, hasUnreadEdit, readElements, valueOfEvent } from './elements';
import { cancelCheck, type Field, type InputElement } from './field';
import { beginChange, writeValue } from './write';

type EditType = 'change' | 'blur';

export interface FieldEvent {
  target: Partial<InputElement>;
  type?: string;
}

export function modeOf({ options, status }: FormStore, field: Field): Mode {
  if (field.options.mode) return field.options.mode;
  const { mode = 'onSubmit', reValidateMode = 'onChange' } = options;
  return status.current.isSubmitted && mode !== 'all' ? reValidateMode : mode;
}

function shouldValidate(store: FormStore, field: Field, type: EditType): boolean {
  const mode = modeOf(store, field);
  if (mode === 'onTouched') return store.touched.has(field.node);
  return mode === 'all' || mode === (type === 'blur' ? 'onBlur' : 'onChange');
}

/** Stores what the user entered. Nobody is notified until the dispatcher is flushed. */
export function recordEdit(store: FormStore, field: Field, value: unknown): void {
  const { node } = field;
  store.dispatcher.change = { name: field.name, type: 'change' };
  beginChange(store);
  store.page?.withheld.delete(field);
  // An edit that leaves the value as it was is still news to `watch` callbacks.
  if (!writeValue(store, node, value)) {
    for (let step: typeof node | undefined = node; step; step = step.parent) store.values.wake(step, 'below');
  }
  store.reached.set(node, undefined);
  if (!store.status.current.disabled) flagDirty(store, node);
}

function validateEdit(store: FormStore, field: Field, type: EditType): Promise<unknown> {
  if (!shouldValidate(store, field, type)) {
    store.advance();
    return Promise.resolve();
  }
  const { deps } = field.options;
  const own = requestValidation(store, { nodes: [field.node], scope: 'edit', eventType: type, isDelayed: true });
  const others = deps && requestValidation(store, { nodes: store.nodes(deps), scope: 'subtree', eventType: type });
  store.advance();
  return others ? Promise.all([own, others]) : own;
}

/** Runs the field's own callback, then the checks that the mode asks for, at once or after the field's `debounce`. */
export async function finishEdit(store: FormStore, field: Field, type: EditType, event?: FieldEvent): Promise<void> {
  const { debounce, onBlur, onChange } = field.options;
  store.dispatcher.flush();
  if (event) (type === 'blur' ? onBlur : onChange)?.(event);
  store.dispatcher.change = { name: field.name };
  if (type === 'blur' || !debounce) {
    await validateEdit(store, field, type);
    return;
  }
  cancelCheck(store, field);
  store.debounced.add(field);
  field.timer = setTimeout(() => {
    cancelCheck(store, field);
    validateEdit(store, field, type);
  }, debounce);
  store.advance();
}

export function blurField(store: FormStore, field: Field, event: FieldEvent): Promise<void> {
  if (hasUnreadEdit(store, field)) recordEdit(store, field, readElements(store, field));
  store.dispatcher.change = { name: field.name };
  if (!store.status.current.disabled) store.touched.set(field.node, true);
  return finishEdit(store, field, 'blur', event);
}

/** The `onChange` and `onBlur` of every registered input. As in RHF, the target's name says which field is meant. */
export function handleInputEvent(store: FormStore, event: FieldEvent): Promise<void> {
  const { target, type } = event;
  const field = target?.name ? store.node(target.name).field : undefined;
  if (!field) return Promise.resolve();
  if (type === 'blur' || type === 'focusout') return blurField(store, field, event);
  // A component may swap its input, or keep the ref to itself.
  if (target.nodeType && !field.isControlled) addElement(field, target as InputElement);
  const isReadable = target.type && !field.isControlled && field.elements.length > 0;
  recordEdit(store, field, isReadable ? readElements(store, field) : valueOfEvent(event));
  return finishEdit(store, field, 'change', event);
}
