import { blurField, changeField } from '../../form/fields/edit';
import { hasUnreadEdit, isChoice, readElements } from '../../form/fields/elements';
import { type Field, type InputElement, isLive } from '../../form/fields/field';
import { writeSeed } from '../../form/fields/seed';
import { sweepDetached, unregisterNode } from '../../form/fields/unregister';
import type { FormStore } from '../../form/store';
import type { RefCallBack } from '../../form/types';
import type { DirtyNames } from './dirty-names';
import { isPicked, listenTo } from './input-events';
import { prepareFor } from './timing';
import type { UseFormOptions } from './types/form';

interface Attachment {
  field: Field;
  release(): void;
}

/** The elements given to `ref={register}`. In the older API the page holds the values, and the store follows it. */
export class Inputs {
  readonly #store: FormStore;
  readonly #dirty: DirtyNames;
  readonly #options: () => UseFormOptions;
  readonly #attachments = new Map<InputElement, Attachment>();
  /** Fields whose elements were written to, and have not been read back. */
  readonly #unread = new Set<Field>();
  #isScheduled = false;

  constructor(store: FormStore, dirty: DirtyNames, options: () => UseFormOptions) {
    this.#store = store;
    this.#dirty = dirty;
    this.#options = options;
  }

  /** An element that takes another's place starts afresh, so that a new `key` brings a new `defaultValue`. */
  vacate(element: InputElement): void {
    const store = this.#store;
    const { field } = store.node(element.name);
    if (!field || field.isControlled || this.#attachments.has(element) || isChoice(element)) return;
    const isReplaced = field.elements[0]?.isConnected === false;
    if (isReplaced && store.options.shouldUnregister) unregisterNode(store, field.node);
  }

  attach(element: InputElement, ref: RefCallBack): void {
    const field = this.#store.node(element.name).field as Field;
    const previous = this.#attachments.get(element);
    if (previous?.field === field) return;
    previous?.release();
    const stopListening = listenTo(element, (type) => this.#handle(element, type));
    const release = (): void => {
      this.#attachments.delete(element);
      stopListening();
      ref(null);
    };
    this.#attachments.set(element, { field, release });
    ref(element);
    this.readBack(field);
  }

  /** Takes the field's value from its elements at the next `sync`: the default `5` is the text `'5'` there. */
  readBack(field: Field): void {
    this.#unread.add(field);
    this.syncSoon();
  }

  /** Waits for the end of the commit, when the elements are in place and a radio group is whole. */
  syncSoon(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    Promise.resolve().then(() => {
      this.#isScheduled = false;
      this.sync();
    });
  }

  /**
   * Drops the elements that have left, since a ref called with null does not say which it was, and reads those that
   * changed with no event, such as a hidden input with a `value` prop. Notifies nobody, so React may be rendering.
   */
  sync(): void {
    for (const [element, { release }] of this.#attachments) if (!element.isConnected) release();
    sweepDetached(this.#store);
    for (const field of new Set([...this.#attachments.values()].map(({ field }) => field))) this.#follow(field);
    this.#unread.clear();
  }

  /** Records an edit, of an element or of a Controller, and checks it if the modes ask for that. */
  change(field: Field, value: unknown): void {
    prepareFor(this.#store, field, 'change', this.#options());
    this.#dirty.edited.add(field);
    changeField(this.#store, field, value, { type: 'change', target: { name: field.name } });
  }

  blur(field: Field): void {
    prepareFor(this.#store, field, 'blur', this.#options());
    blurField(this.#store, field, { type: 'blur', target: { name: field.name } });
  }

  #handle(element: InputElement, type: string): void {
    const field = this.#attachments.get(element)?.field;
    if (!field || !isLive(field) || field.elements.length === 0) return;
    if (type === 'blur') {
      this.#follow(field);
      this.blur(field);
    } else if (isPicked(element) ? type === 'change' : type === 'input' || hasUnreadEdit(this.#store, field)) {
      this.change(field, this.#read(field));
    }
  }

  #follow(field: Field): void {
    const store = this.#store;
    if (!isLive(field) || field.isControlled || field.elements.length === 0) return;
    if (!this.#unread.has(field) && !hasUnreadEdit(store, field)) return;
    const value = this.#read(field);
    const { originals } = this.#dirty;
    if (!originals.has(field)) originals.set(field, value);
    writeSeed(store, field.node, value);
  }

  /** Radios with none chosen give `''`, and a lone checkbox never gives a list. */
  #read(field: Field): unknown {
    const value = readElements(this.#store, field);
    const isLoneCheckbox = field.elements.length === 1 && field.elements[0]?.type === 'checkbox';
    return isLoneCheckbox && Array.isArray(value) ? (value[0] ?? false) : (value ?? '');
  }
}
