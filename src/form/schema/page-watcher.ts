import { recordEdit } from '../fields/edit';
import { hasBeenRegistered, hasUnreadEdit, isChoice, optionsOf, readElements } from '../fields/elements';
import type { Field, InputElement } from '../fields/field';
import { reset } from '../methods/reset';
import type { FormStore } from '../store';
import { fromSchemaInput } from './schema-input';

const pageEvents = ['reset', 'focusin', 'animationstart'];
// Chrome fills a login soon after it appears, and fires no event until the user touches the page.
const autofillInterval = 200;
const autofillLooks = 15;

/** Whether an input that came from the server holds something other than what its markup gave it. */
export function isEditedBeforeHydration(element: InputElement): boolean {
  if (hasBeenRegistered(element)) return false;
  if (isChoice(element)) {
    // Ticking the default radio button would untick the user's, whose ref comes later.
    const named = element.type === 'radio' ? element.form?.elements.namedItem(element.name) : undefined;
    const group = named && 'length' in named ? [...(named as Iterable<InputElement>)] : [element];
    return group.some((choice) => choice.checked && !choice.defaultChecked && !hasBeenRegistered(choice));
  }
  if (element.type === 'select-one') {
    const options = optionsOf(element);
    const initial = options.find((option) => option.defaultSelected) ?? options.find((option) => !option.disabled);
    return !!initial && initial.value !== element.value;
  }
  // These have a value of their own before anybody touches them.
  if (element.type === 'range' || element.type === 'color') return false;
  return !!element.value && element.defaultValue !== undefined && element.value !== element.defaultValue;
}

/** React keeps a controlled input's `defaultValue` equal to its `value`, so a difference is somebody else's writing. */
export function readControlledEdit(store: FormStore, field: Field): void {
  const [element] = field.elements;
  if (!element || isChoice(element) || element.type === 'file' || element.value === element.defaultValue) return;
  if (element.defaultValue === `${store.values.peek(field.node) ?? ''}`) {
    recordEdit(store, field, fromSchemaInput(store, field, element, element.value));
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
    for (const { elements, isControlled, node } of fields) {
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
      if (!element.value && isAutofilled(element)) this.withheld.add(field);
      else this.withheld.delete(field);
    }
    store.advance();
  }
}

export function watchPage(store: FormStore, element: InputElement): void {
  store.page ??= new PageWatcher(store);
  store.page.add(element);
}
