import { fromSchemaInput, schemaTypeAt, toSchemaInput } from '../schema/schema-input';
import type { FormStore } from '../store';
import { isEqual, isObject, toList } from '../tree/plain-data';
import type { Field, InputElement } from './field';

export function isChoice(element: InputElement | undefined): boolean {
  return element?.type === 'checkbox' || element?.type === 'radio';
}

export function optionsOf(element: InputElement): HTMLOptionElement[] {
  return [...((element as unknown as HTMLSelectElement).options ?? [])];
}

/** Whether a value, or an item of it, is the choice that has this text. */
export function isAmong(text: string, value: unknown): boolean {
  return toList(value).some((item) => item != null && `${item}` === text);
}

/** Applies `valueAsNumber`, `valueAsDate` or `setValueAs`. */
export function convertValue({ options }: Field, value: unknown): unknown {
  if (value === undefined) return value;
  if (options.valueAsNumber) return value === '' ? Number.NaN : value && Number(value);
  if (options.valueAsDate && typeof value === 'string') return new Date(value);
  return options.setValueAs ? options.setValueAs(value) : value;
}

/** The value in what `onChange` was given, which is an event or the value itself. */
export function valueOfEvent(event: unknown): unknown {
  if (!isObject(event) || !isObject(event.target)) return event;
  const { type, checked, files, value } = event.target;
  if (type === 'checkbox') return checked;
  return type === 'file' ? files : value;
}

function isCheckboxGroup(store: FormStore, { elements, node }: Field): boolean {
  return elements.length > 1 || Array.isArray(store.defaults.peek(node)) || schemaTypeAt(store, node) === 'array';
}

function readRaw(store: FormStore, field: Field): unknown {
  const element = field.elements[0] as InputElement;
  if (element.type === 'file') return element.files;
  if (element.type === 'select-multiple') {
    return optionsOf(element).flatMap(({ selected, value }) => (selected ? [value] : []));
  }
  if (!isChoice(element)) return element.value;
  const chosen = field.elements.filter(({ checked, disabled }) => checked && !disabled).map(({ value }) => value);
  if (element.type === 'radio') return chosen[0] ?? null;
  if (isCheckboxGroup(store, field)) return chosen;
  return chosen.length > 0 && (element.getAttribute?.('value') || true);
}

/** What the user sees, which disabling an input does not change. */
function readShown(store: FormStore, field: Field): unknown {
  const [element] = field.elements;
  // Typing half a date fires no event and leaves the value empty.
  if (store.options.schema && element?.validity?.badInput) return Number.NaN;
  if (!isChoice(element)) return readRaw(store, field);
  return field.elements.flatMap(({ checked, value }) => (checked ? [value] : []));
}

/** The value that a field's elements hold. */
export function readElements(store: FormStore, field: Field): unknown {
  const element = field.elements[0] as InputElement;
  const raw = readRaw(store, field);
  field.shown = readShown(store, field);
  const value = typeof raw === 'string' && !isChoice(element) ? convertValue(field, raw) : raw;
  return value === raw ? fromSchemaInput(store, field, element, raw) : value;
}

/** Whether the elements were changed with no event, by a script, a password manager or a native reset. */
export function hasUnreadEdit(store: FormStore, field: Field): boolean {
  return !field.isControlled && field.elements.length > 0 && !isEqual(readShown(store, field), field.shown);
}

export function writeElements(store: FormStore, field: Field, value: unknown): void {
  if (field.isControlled || field.elements.length === 0) return;
  for (const element of field.elements) {
    if (isChoice(element)) {
      const isSwitch = element.type === 'checkbox' && field.elements.length === 1 && !Array.isArray(value);
      element.checked = isSwitch ? !!value : isAmong(element.value, value);
    } else if (element.type === 'select-multiple') {
      for (const option of optionsOf(element)) option.selected = isAmong(option.value, value);
    } else if (element.type === 'file') {
      if (value !== element.files) element.value = '';
    } else if (field.options.valueAsDate && value instanceof Date && element.type === 'date') {
      element.valueAsDate = Number.isNaN(+value) ? null : value;
    } else {
      const text = value == null || Number.isNaN(value) ? '' : toSchemaInput(store, element, value);
      // Writing the same text again would move the caret.
      if (element.value !== text) element.value = text as string;
    }
  }
  field.shown = readShown(store, field);
}

/** Puts back what the markup gave the elements. */
export function clearElements({ elements, isControlled }: Field): void {
  for (const element of isControlled ? [] : elements) {
    if (isChoice(element)) element.checked = element.defaultChecked;
    else if (element.defaultValue !== undefined) element.value = element.defaultValue;
    else for (const option of optionsOf(element)) option.selected = option.defaultSelected;
  }
}

const owners: WeakMap<InputElement, Field> = /* @__PURE__ */ new WeakMap();

/** The element that a ref was given, or the input inside it. */
export function inputOf(instance: InputElement): InputElement {
  return (instance.value === undefined && instance.querySelector?.<InputElement>('input,select,textarea')) || instance;
}

export function hasBeenRegistered(element: InputElement): boolean {
  return owners.has(element);
}

/** Returns whether the element is new to the field. React reuses an element when only its name changes. */
export function addElement(field: Field, element: InputElement): boolean {
  if (field.elements.includes(element)) return false;
  const previous = owners.get(element);
  if (previous) previous.elements = previous.elements.filter((other) => other !== element);
  owners.set(element, field);
  const others = isChoice(element) ? field.elements.filter((other) => isChoice(other) && other.isConnected) : [];
  field.elements = [...others, element];
  return true;
}
