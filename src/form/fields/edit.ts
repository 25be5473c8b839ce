import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import type { Mode } from '../types';
import { requestValidation } from '../validation/request';
import { flagDirty } from './dirty';
import { addElement, hasUnreadEdit, readElements, valueOfEvent } from './elements';
import { cancelCheck, type Field, type InputElement } from './field';
import { beginChange, writeValue } from './write';

export interface FieldEvent {
  target: Partial<InputElement>;
  type?: string;
}

interface Edit {
  type: 'change' | 'blur';
  event: FieldEvent;
  /** Tells the readers of the dirty and touched flags about this edit. */
  announceFlags(): void;
}

function modeOf(store: FormStore, field: Field): Mode {
  if (field.options.mode) return field.options.mode;
  const { mode = 'onSubmit', reValidateMode = 'onChange' } = store.options;
  return store.isAttempted(field.node) && mode !== 'all' ? reValidateMode : mode;
}

function shouldValidate(store: FormStore, field: Field, { type }: Edit): boolean {
  const mode = modeOf(store, field);
  if (mode === 'onTouched') return type === 'blur' || store.touched.has(field.node);
  return mode === 'all' || mode === (type === 'blur' ? 'onBlur' : 'onChange');
}

function writeEdit(store: FormStore, field: Field, value: unknown): void {
  store.dispatcher.change = { name: field.name, type: 'change' };
  beginChange(store);
  store.page?.withheld.delete(field);
  if (store.options.schema) store.reached.set(field.node, false);
  if (writeValue(store, field.node, value)) return;
  // An edit that leaves the value as it was is still news to `watch` callbacks.
  for (let step: FieldNode | undefined = field.node; step; step = step.parent) store.values.wake(step, 'below');
}

/** Stores what the user entered with no event. It is not validated, and nobody is notified yet. */
export function recordEdit(store: FormStore, field: Field, value: unknown): void {
  writeEdit(store, field, value);
  flagDirty(store, field.node);
}

function validateEdit(store: FormStore, field: Field, edit: Edit): Promise<unknown> | undefined {
  const { deps } = field.options;
  const { type: eventType, announceFlags } = edit;
  const answers: Promise<boolean>[] = [];
  if (shouldValidate(store, field, edit)) {
    // As in RHF, the flags and the error come in one render, however long the check takes.
    answers.push(
      requestValidation(store, {
        nodes: [field.node],
        scope: 'edit',
        eventType,
        isDelayed: true,
        onClose: announceFlags,
      }),
    );
    if (deps) answers.push(requestValidation(store, { nodes: store.nodes(deps), scope: 'subtree', eventType }));
  }
  if (answers.length === 0 || store.options.schema) announceFlags();
  store.advance();
  return answers.length > 1 ? Promise.all(answers) : answers[0];
}

/** Runs the field's own callback, then the checks that the mode asks for, at once or after the field's `debounce`. */
async function finishEdit(store: FormStore, field: Field, edit: Edit): Promise<void> {
  const { debounce, onBlur, onChange } = field.options;
  store.dispatcher.flush();
  try {
    (edit.type === 'blur' ? onBlur : onChange)?.(edit.event);
  } catch (error) {
    edit.announceFlags();
    store.advance();
    throw error;
  }
  store.dispatcher.change = { name: field.name };
  if (edit.type === 'blur' || !debounce) {
    await validateEdit(store, field, edit);
    return;
  }
  cancelCheck(store, field);
  store.debounced.add(field);
  field.timer = setTimeout(() => {
    cancelCheck(store, field);
    validateEdit(store, field, edit);
  }, debounce);
  edit.announceFlags();
  store.advance();
}

export function changeField(store: FormStore, field: Field, value: unknown, event: FieldEvent): Promise<void> {
  writeEdit(store, field, value);
  const announceFlags = store.dispatcher.hold(() => store.status.current.disabled || flagDirty(store, field.node));
  return finishEdit(store, field, { type: 'change', event, announceFlags });
}

export function blurField(store: FormStore, field: Field, event: FieldEvent): Promise<void> {
  if (hasUnreadEdit(store, field)) recordEdit(store, field, readElements(store, field));
  const announceFlags = store.dispatcher.hold(
    () => store.status.current.disabled || store.touched.set(field.node, true),
  );
  return finishEdit(store, field, { type: 'blur', event, announceFlags });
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
  return changeField(store, field, isReadable ? readElements(store, field) : valueOfEvent(event), event);
}
