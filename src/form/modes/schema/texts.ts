import { type Field, fieldAt } from '../../inputs/field';
import type { InputSource, Reader } from '../../inputs/settings';
import { Marks } from '../../tree/marks';
import type { FieldNode } from '../../tree/node';
import { isEqual } from '../../tree/plain-data';
import { type Tree, Unread } from '../../tree/tree';
import { isTypedIn } from './notation';
import { isNormalised } from './source';

/** What was last entered in a field, and what it was taken to mean. */
interface Entry {
  entered: unknown;
  value: unknown;
  /** Whether it came from an input that people type in, and whether it was read as they write. */
  isTypedIn: boolean;
  isTyped: boolean;
}

interface FieldText {
  entry?: Entry | undefined;
  /** Whether a controlled input has held text, and so needs the empty one, and not undefined, to be cleared. */
  hasHeldText?: boolean;
  /** The input for which a controlled field's value is written as text. */
  showsIn?: InputSource | undefined;
}

/** The text behind each value, so that `1,50` stays on the screen for as long as the value is 1.5. */
export class Texts {
  readonly #tree: Tree;
  readonly #byField = new WeakMap<Field, FieldText>();
  /** Text that the program gave for a value. A controlled input gets it back, as it was written to expect. */
  readonly #given: Marks<{ text: string; value: unknown }>;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#given = tree.followRows(new Marks(tree.dispatcher));
    tree.observe({ evicted: (field) => this.#given.set((field as Field).node, undefined) });
  }

  noteEntry(field: Field, entry: Entry): void {
    const text = this.#of(field);
    text.entry = entry;
    text.hasHeldText ||= typeof entry.entered === 'string';
    // The value may be what it was, as when a comma is added, and the input must still hear of its new text.
    if (field.isControlled) this.#tree.values.wake(field.node, 'below');
  }

  noteGiven(node: FieldNode, text: string, value: unknown): void {
    this.#given.set(node, { text, value });
  }

  /** The text that the program gave for this value. */
  givenFor(node: FieldNode, value: unknown): string | undefined {
    const given = this.#given.get(node);
    return given && isEqual(given.value, value) ? given.text : undefined;
  }

  forgetEntry(field: Field): void {
    const text = this.#byField.get(field);
    if (text) text.entry = undefined;
  }

  /** Drops the text that was written for another locale. A controlled input that held some goes on holding text. */
  retireEntry(field: Field): void {
    const text = this.#byField.get(field);
    if (this.#given.get(field.node)?.text.trim() && isTypedIn(field.elements[0]))
      this.#given.set(field.node, undefined);
    if (!text?.entry?.isTypedIn) return;
    if (Array.isArray(text.entry.entered)) text.entry = undefined;
    if (typeof text.entry?.entered !== 'string') return;
    text.entry = undefined;
    text.showsIn ??= { type: 'text' };
  }

  showAsText(field: Field, source: InputSource | undefined): void {
    this.#of(field).showsIn = source;
  }

  isShownAsText(field: Field): boolean {
    return !!this.#byField.get(field)?.showsIn;
  }

  isFromText(field: Field | undefined): boolean {
    return !!field && typeof this.#byField.get(field)?.entry?.entered === 'string';
  }

  /** The text that was entered for this value, if it was entered in an input of this kind. */
  enteredFor(field: Field, value: unknown, source: InputSource): unknown {
    const entry = this.#entryFor(field, value);
    return typeof entry?.entered === 'string' && entry.isTypedIn && isTypedIn(source) ? entry.entered : undefined;
  }

  /** The text that a number or a date stands for on the screen, if it has any. */
  lastText(field: Field, value: unknown): string | undefined {
    const entered = this.#entryFor(field, value)?.entered;
    if (typeof entered === 'string') return entered;
    return typeof value === 'number' || value instanceof Date ? field.elements[0]?.value : undefined;
  }

  /**
   * Whether a controlled input's text goes on from a number that it was given and printed itself, as `1.25`. That point
   * marks decimals in every locale, for as long as it stands. It happens where the form never got the input's ref.
   */
  keepsPoint(field: Field, entered: unknown, source: InputSource | undefined): boolean {
    if (!field.isControlled || typeof entered !== 'string' || !entered.includes('.')) return false;
    if (isNormalised(entered, source)) return true;
    const value = this.#tree.values.peek(field.node);
    const entry = this.#entryFor(field, value);
    if (typeof entry?.entered === 'string') return !entry.isTyped && entry.entered.includes('.');
    const printed = `${this.present(field.node, value)}`;
    return (
      typeof value === 'number' &&
      printed.includes('.') &&
      +printed === value &&
      (source?.defaultValue ?? printed) === printed
    );
  }

  /** What a controlled input is given for a value. */
  present(node: FieldNode, value: unknown, writer?: Required<Pick<Reader, 'textOf'>>): unknown {
    const field = fieldAt(node);
    const text = field && this.#byField.get(field);
    const unread = this.#tree.unread.get(node);
    const entry = field && this.#entryFor(field, unread === undefined ? value : new Unread(unread));
    const shown = entry ? entry.entered : (unread ?? value);
    // React would write NaN into the input, and wipe the "-" with which a number begins.
    if (Number.isNaN(shown)) return '';
    if (entry || unread !== undefined) return shown;
    if (field && text?.showsIn && value != null) return writer ? writer.textOf(field, value, text.showsIn) : '';
    const given = this.#given.get(node);
    if (given && isEqual(given.value, value)) return given.text;
    return value === undefined && (given || text?.hasHeldText || text?.showsIn) ? '' : value;
  }

  #entryFor(field: Field, value: unknown): Entry | undefined {
    const entry = this.#byField.get(field)?.entry;
    return entry && entry.entered !== entry.value && isEqual(entry.value, value) ? entry : undefined;
  }

  #of(field: Field): FieldText {
    const text = this.#byField.get(field) ?? {};
    this.#byField.set(field, text);
    return text;
  }
}
