import { isEqual } from '../tree/plain-data';
import type { Tree } from '../tree/tree';
import type { FieldError } from '../types';
import { isChoice, optionsOf, restoreMarkup, stateOf, writeText } from './elements';
import { type Field, fieldsIn, type InputElement, type OwnField } from './field';
import type { InputSettings } from './settings';

/** What is remembered of an element that has been registered. */
interface Membership {
  field: OwnField;
  isMember: boolean;
  /** What the element held when it was last written or read. */
  state?: unknown;
}

const memberships: WeakMap<InputElement, Membership> = /* @__PURE__ */ new WeakMap();

/** The field that an element was last registered for. */
export function ownerOf(element: InputElement): Field | undefined {
  return memberships.get(element)?.field;
}

function remember(element: InputElement): void {
  const membership = memberships.get(element);
  if (membership) membership.state = stateOf(element);
}

/** Keeps only those of a field's elements that pass a test. */
export function keepElements(field: OwnField, test: (element: InputElement) => unknown): void {
  field.elements = field.elements.filter((element) => {
    const isKept = test(element);
    const membership = memberships.get(element);
    if (!isKept && membership?.field === field) membership.isMember = false;
    return isKept;
  });
}

/** Gives a field an element that the form reads and writes. Returns whether the element is new to it. */
export function addElement(field: OwnField, element: InputElement): boolean {
  const previous = memberships.get(element);
  if (previous?.field === field && previous.isMember) return false;
  if (previous) keepElements(previous.field, (other) => other !== element);
  const last = field.elements.at(-1);
  if (last && !(isChoice(element) && isChoice(last) && last.isConnected)) {
    keepElements(field, (other) => isChoice(element) && isChoice(other) && other.isConnected);
  }
  memberships.set(element, { field, isMember: true });
  if (field.elements.push(element) > 1) field.isGroup = true;
  return true;
}

/** Gives a controlled field an element to focus, in place of `previous`. */
export function offerElement(field: OwnField, previous: InputElement | undefined, element?: InputElement): void {
  const others = previous ? field.elements.filter((other) => other !== previous) : field.elements;
  field.elements = element ? others.concat([element]) : others;
}

/** Whether a field's elements were changed with no event, by a script, a password manager or a native reset. */
export function hasUnreadEdit({ isControlled, elements }: Field): boolean {
  return !isControlled && elements.some((element) => !isEqual(stateOf(element), memberships.get(element)?.state));
}

/** Puts back what the markup gave a field's elements. */
export function clearElements({ elements, isControlled }: Field): void {
  if (!isControlled) elements.forEach(restoreMarkup);
}

/** Shows a field's error, or that it has none, in the browser's own bubble. */
export function reportNatively({ elements }: Field, error: FieldError | undefined): void {
  for (const element of elements) element.setCustomValidity?.(error ? error.message || ' ' : '');
  elements[0]?.reportValidity?.();
}

export function clearNativeError({ elements }: Field): void {
  for (const element of elements) element.setCustomValidity?.('');
}

/** Reads and writes the elements of the fields that the program does not control itself. */
export class Inputs {
  readonly #tree: Tree;
  readonly #settings: InputSettings;
  readonly #radioGroups = new Set<Field>();

  constructor(tree: Tree, settings: InputSettings) {
    this.#tree = tree;
    this.#settings = settings;
  }

  /** The value that a field's elements hold, or some of them. */
  read(field: Field, elements: InputElement[] = field.elements): unknown {
    elements.forEach(remember);
    this.#noteRadios(field);
    return this.#settings.mode.reader.read(field, this.#readEntered(field, elements), elements[0] as InputElement);
  }

  /** Shows a value in a field's elements, or in some of them. Text that has no value yet is shown as it was typed. */
  show(field: Field, value: unknown, elements: InputElement[] = field.elements): void {
    if (field.isControlled) return;
    const { reader } = this.#settings.mode;
    this.#noteRadios(field);
    for (const element of elements) {
      const { type } = element;
      if (isChoice(element)) this.#tick(field, value, element);
      else if (type === 'select-multiple') {
        for (const option of optionsOf(element)) option.selected = reader.isChosen(field, option.value, value);
      } else if (type === 'file') {
        if (value !== element.files) element.value = '';
      } else if (value === undefined) writeText(element, this.#tree.unread.get(field.node));
      else reader.write(field, value, element);
    }
    elements.forEach(remember);
  }

  /** Shows a field's value as it is now. */
  refresh(field: Field): void {
    this.show(field, this.#tree.values.read(field.node));
  }

  /** While rows move, two of them have one name for a moment, and the browser then leaves one radio button ticked. */
  restoreRadios(): void {
    for (const field of this.#radioGroups) {
      if (field.isMounted) this.refresh(field);
      else this.#radioGroups.delete(field);
    }
  }

  /** Inputs that are not registered, and those with no default in the form, go back to what their markup says. */
  resetNatively(): void {
    const fields = fieldsIn(this.#tree.root);
    const form = fields.find((field) => !field.isControlled && field.elements[0]?.form)?.elements[0]?.form;
    if (!form) return;
    this.#tree.status.signal('nativeReset');
    // An input named "reset" hides the form's method.
    Object.getPrototypeOf(form).reset.call(form);
    // React drops a change to the value that it last saw written, and it has not seen the browser's writing.
    fields.forEach(clearElements);
  }

  /** Disables or enables elements whose own attributes will not be written again, as in a memoised component. */
  setDisabled({ elements, isControlled }: Field, isDisabled: boolean): void {
    if (!isControlled) for (const element of elements) element.disabled = isDisabled;
  }

  #noteRadios(field: Field): void {
    const isInRow = field.elements[0]?.type === 'radio' && field.node.path.some((key) => typeof key === 'number');
    if (isInRow) this.#radioGroups.add(field);
  }

  #readEntered({ node, isGroup }: Field, elements: InputElement[]): unknown {
    const element = elements[0] as InputElement;
    if (!isChoice(element))
      return element.type === 'select-multiple' ? stateOf(element) : (element.files ?? element.value);
    const chosen = elements.filter(({ checked, disabled }) => checked && !disabled).map(({ value }) => value);
    if (element.type === 'radio') return chosen[0] ?? null;
    const { values, defaults } = this.#tree;
    const isList = isGroup || [values.peek(node), defaults.peek(node)].some(Array.isArray);
    if (isList || this.#settings.mode.reader.expectsList?.(node)) return chosen;
    return chosen.length > 0 && (element.getAttribute?.('value') || true);
  }

  #tick(field: Field, value: unknown, element: InputElement): void {
    const { reader } = this.#settings.mode;
    if (element.type === 'checkbox') {
      // A box that the markup both ticks and locks is not the form's to change.
      if (field.isGroup && element.defaultChecked && element.disabled) return;
      if (!Array.isArray(value) && (!field.isGroup || value === false)) {
        element.checked = reader.isTicked?.(field, element.value, value) ?? !!value;
        return;
      }
    }
    element.checked = reader.isChosen(field, element.value, value);
  }
}
