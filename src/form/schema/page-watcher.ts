import { recordEdit } from '../fields/edit';
import { hasUnreadEdit, isChoice, optionsOf, readElements } from '../fields/elements';
import type { Field, InputElement } from '../fields/field';
import { reset } from '../methods/reset';
import type { FormStore } from '../store';
import { fromSchemaInput } from './schema-input';

const pageEvents = ['reset', 'focusin', 'animationstart'];
// Chrome fills a login soon after it appears, and fires no event until the user touches the page.
const autofillInterval = 200;
const autofillLooks = 15;

/** React keeps a controlled input's `defaultValue` equal to its `value`, so a difference is somebody else's writing. */
export function readControlledEdit(store: FormStore, field: Field): void {
  const [element] = field.elements;
  const text = element?.value;
  const stored = store.values.peek(field.node);
  if (!element || (text && text === stored) || isChoice(element) || element.type === 'file') return;
  const isOverwritten = text !== element.defaultValue && element.defaultValue === `${stored ?? ''}`;
  if (text !== '' && !isOverwritten) return;
  const value = fromSchemaInput(store, field, element, text);
  // Nor does React hear when an empty input gains or loses half a number or date.
  if (isOverwritten || Number.isNaN(value) !== Number.isNaN(stored)) {
    recordEdit(store, field, value);
    store.schedule();
  }
}

function isAutofilled(element: InputElement): boolean {
  try {
    return element.matches(':autofill');
  } catch {
    // A browser that does not know the selector does not withhold values either.
    return false;
  }
}

/** With `schema`: notices what the browser does to the inputs without a change event. */
export class PageWatcher {
  /** Fields that the browser shows filled in while it keeps their values from scripts. */
  readonly withheld = new Set<Field>();
  readonly #store: FormStore;
  readonly #roots = new Set<Node>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #looksLeft = 0;

  constructor(store: FormStore) {
    this.#store = store;
  }

  add(element: InputElement): void {
    const root = element.getRootNode?.();
    const isLogin = element.type === 'password';
    if (!root || (this.#roots.has(root) && !isLogin)) return;
    this.#roots.add(root);
    if (isLogin) this.#looksLeft = autofillLooks;
    this.start();
  }

  start(): void {
    for (const root of this.#roots) for (const type of pageEvents) root.addEventListener(type, this);
    clearTimeout(this.#timer);
    if (this.#looksLeft === 0) return;
    this.#timer = setTimeout(() => {
      const hasLogin = this.#store.root.fields().some(({ elements }) => elements[0]?.type === 'password');
      this.#looksLeft = hasLogin ? this.#looksLeft - 1 : 0;
      this.readAutofill();
      this.start();
    }, autofillInterval);
  }

  stop(): void {
    for (const root of this.#roots) for (const type of pageEvents) root.removeEventListener(type, this);
    clearTimeout(this.#timer);
  }

  handleEvent({ type, target, defaultPrevented }: Event): void {
    const { form, name } = target as InputElement;
    const store = this.#store;
    if (type !== 'reset') {
      if (form || name) this.readAutofill(form ?? undefined);
      return;
    }
    const fields = store.root.fields().filter(({ elements }) => elements[0]?.form === target);
    if (defaultPrevented || fields.length === 0) return;
    reset(store);
    // The browser resets the inputs after this event, to their default attributes.
    for (const field of fields) {
      const { elements, isControlled, node } = field;
      field.isMirrored = true;
      for (const element of elements) {
        const value = store.values.peek(node);
        if (isChoice(element)) {
          element.defaultChecked = isControlled ? value === true || value === element.value : element.checked;
        } else if ('options' in element) {
          const chosen = [value].flat().map(String);
          for (const option of optionsOf(element)) option.defaultSelected = chosen.includes(option.value);
        } else if (!isControlled && element.type !== 'file') element.defaultValue = element.value;
      }
    }
  }

  /** Takes in the values that were set with no event, in every field or in those of one `<form>`. */
  readAutofill(form?: HTMLFormElement): void {
    const store = this.#store;
    for (const field of store.root.fields()) {
      const [element] = field.elements;
      if (!element || (form && element.form !== form)) continue;
      if (field.isControlled) readControlledEdit(store, field);
      else if (hasUnreadEdit(store, field)) recordEdit(store, field, readElements(store, field));
      if (!store.values.peek(field.node) && !element.value && isAutofilled(element)) this.withheld.add(field);
      else this.withheld.delete(field);
    }
    store.advance();
  }
}

export function watchPage(store: FormStore, element: InputElement): void {
  store.page ??= new PageWatcher(store);
  store.page.add(element);
}
