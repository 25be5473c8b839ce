import { allowedValuesOf } from '../../../schema/seam/choices';
import { readsText } from '../../../schema/text/text-reader';
import { writeText } from '../../inputs/elements';
import { type Field, fieldAt, fieldsIn, type InputElement } from '../../inputs/field';
import type { InputSource } from '../../inputs/settings';
import type { ReadOptions } from '../../judges/court';
import { asOwnSchema } from '../../judges/own-schema';
import { branchesOf, dependantsOf, type Shape, shapeAt } from '../../judges/schema-shape';
import type { Core } from '../../methods/core';
import type { FieldNode } from '../../tree/node';
import { isEqual, toList } from '../../tree/plain-data';
import { Unread } from '../../tree/tree';
import { HookFormReader } from '../hook-form/reader';
import { adoptData } from './data';
import { convertsText, isText, isTypedIn, Notation, toDateInput, withDay } from './notation';
import { hasOwnReading, isNormalised, misparsedText, pressedChoice, sourceOf } from './source';
import { Texts } from './texts';

/**
 * In a form with a Formwright schema, text becomes a value once, here, by the kind of input that it is in.
 * Under another library's schema the text is the value, as in RHF.
 */
export class SchemaReader extends HookFormReader {
  readonly #readOptions: ReadOptions;
  readonly #texts: Texts;
  #notation: Notation;

  constructor(core: Core, readOptions: ReadOptions) {
    super(core);
    this.#readOptions = readOptions;
    this.#texts = new Texts(core.tree);
    this.#notation = new Notation(readOptions().locale);
  }

  /** The schema at a node, or for a union its branches. None where it is not known. */
  branchesAt(node: FieldNode, value: unknown = this.core.tree.values.peek(node)): Shape[] {
    return branchesOf(this.#shapeAt(node, value), { value, context: this.core.options.context });
  }

  override read(field: Field, entered: unknown, element: InputElement): unknown {
    const { setValueAs, valueAsNumber, valueAsDate } = field.options;
    const hasOptions = setValueAs || valueAsNumber || valueAsDate;
    if (!hasOptions || typeof entered !== 'string') return this.take(field, entered, element);
    // The schema knows better than `Number` and `Date` how people write, and that blank text is no value.
    const isSchemas = !setValueAs && (valueAsNumber || !entered || isTypedIn(element));
    if (isSchemas && convertsText(this.branchesAt(field.node, entered))) return this.take(field, entered, element);
    const converted = super.read(field, entered, element);
    if (converted === entered) return this.take(field, entered, element);
    return this.#readIfAble(field.node, converted, isTypedIn(element) && !isNormalised(`${converted}`, element));
  }

  override take(field: Field, entered: unknown, target: InputSource | undefined): unknown {
    if (!asOwnSchema(this.#readOptions().schema)) return entered;
    const source = sourceOf(field, entered, target) ?? pressedChoice();
    // A component that parses for itself was not written for the locale's text that the form gave it.
    const misparsed = this.#texts.isShownAsText(field) && misparsedText(entered, source);
    if (misparsed) return this.take(field, misparsed, source);
    const branches = this.branchesAt(field.node, entered);
    if (typeof entered === 'string' && isText(branches)) return entered;
    const isTyped = isTypedIn(source) && !this.#texts.keepsPoint(field, entered, source);
    const value = this.#interpret(field, entered, branches, source, { isTyped });
    const holdsTyped = Array.isArray(entered) ? !!source?.typedItems?.length : isTypedIn(source);
    this.#texts.noteEntry(field, { entered, value, isTyped, isTypedIn: holdsTyped });
    return value;
  }

  /** Text that the program gives to one field counts as entered in its input. */
  override convert(field: Field, given: unknown): unknown {
    const text = hasOwnReading(field) && (this.#texts.givenFor(field.node, given) ?? given);
    if (typeof text === 'string' && (text || field.options.setValueAs)) return this.#convertOwn(field, text, given);
    const branches = typeof given === 'string' ? this.branchesAt(field.node, given) : [];
    if (!convertsText(branches))
      return super.convert(field, given === undefined ? given : this.adopt(field.node, given));
    const source = sourceOf(field, given);
    const value = this.#notation.read(withDay(given as string, source), branches, { isTyped: isTypedIn(source) });
    this.#texts.noteGiven(field.node, given as string, value);
    return value;
  }

  override adopt(node: FieldNode, given: unknown): unknown {
    return adoptData(this.#shapeAt(node, given), given, {
      context: this.core.options.context,
      read: (text, branches, path): unknown => {
        const value = this.#notation.read(text, branches, { isTyped: false });
        if (value instanceof Unread) return text;
        this.#texts.noteGiven(node.at(path), text, value);
        return value;
      },
    });
  }

  override write(field: Field, value: unknown, element: InputElement): void {
    const given = hasOwnReading(field) && this.#texts.givenFor(field.node, value);
    if (field.options.valueAsDate && value instanceof Date && /^(?:date|month)$/.test(element.type))
      writeText(element, new Date(given || value).toJSON()?.slice(0, element.type === 'date' ? 10 : 7));
    else if (given && isTypedIn(element) && this.applyOptions(field, given) !== given) writeText(element, given);
    else if (typeof value === 'string' && !element.type) super.write(field, value, element);
    else if (element.type === 'select-one') {
      const options = [...element.querySelectorAll('option')];
      writeText(element, options.find((option) => this.isChosen(field, option.value, value))?.value ?? value);
    } else writeText(element, this.#texts.enteredFor(field, value, element) ?? this.textOf(field, value, element));
  }

  /** The text that an input reads back as this value. */
  textOf({ node, options }: Pick<Field, 'node' | 'options'>, value: unknown, source: InputSource | undefined): unknown {
    const branches =
      value == null || (typeof value === 'string' && !isTypedIn(source)) ? [] : this.branchesAt(node, value);
    if (!(typeof value === 'string' ? convertsText(branches) : branches.some(readsText)))
      return value instanceof Date ? toDateInput(value, source?.type) : value;
    const text = this.#notation.show(value, branches, source);
    // A program that reads the text itself may know only the machine's notation.
    const isReadBack = !options.setValueAs || [text, value].some((same) => isEqual(options.setValueAs?.(text), same));
    return isReadBack ? text : this.#notation.show(value, branches, { type: 'hidden' });
  }

  override isChosen(field: Field, text: string, value: unknown): boolean {
    if (super.isChosen(field, text, value)) return true;
    const items = toList(value).filter((item) => item != null && typeof item !== 'string');
    if (items.length === 0) return false;
    const branches = this.branchesAt(Array.isArray(value) ? field.node.child(0) : field.node, text);
    const meant = convertsText(branches) && [this.#notation.read(text, branches, { isTyped: false })];
    return !!meant && items.some((item) => isEqual(item, meant[0]));
  }

  isTicked(field: Field, text: string, value: unknown): boolean {
    return value === 0 ? this.isChosen(field, text, value) : !!value;
  }

  override defaultAt(node: FieldNode): unknown {
    // A key that holds undefined has been emptied, and stays so.
    if (this.core.tree.values.has(node)) return undefined;
    const value = super.defaultAt(node);
    return value === undefined ? this.adopt(node, value) : value;
  }

  /** A value that a reset leaves out is absent. The default from before must not come back. */
  override fallbackAt(node: FieldNode): unknown {
    return this.#shapeAt(node, undefined)?.type === 'string' ? '' : undefined;
  }

  expectsList(node: FieldNode): boolean {
    return this.#shapeAt(node, undefined)?.type === 'array';
  }

  present(node: FieldNode, value: unknown): unknown {
    return this.#texts.present(node, value, this);
  }

  forget(node: FieldNode): void {
    for (const field of fieldsIn(node)) this.#texts.forgetEntry(field);
  }

  /** Whether a value stands for "nothing entered", so that it is no change from a default that is absent or null. */
  isBlank(node: FieldNode, value: unknown): boolean {
    if (value === false) return !this.#texts.isFromText(fieldAt(node));
    return value == null || value === '' || isEqual(value, []);
  }

  /**
   * A controlled input that would not read back what it was given gets text instead: a number or a Date as JavaScript
   * prints it, or what a date picker refuses to show. Returns whether it does from now on.
   */
  inspect(field: Field, shown: unknown): boolean {
    const { tree } = this.core;
    const [element] = field.elements;
    const value = tree.values.peek(field.node);
    if (!element || value == null || shown === '' || (typeof value === 'string' && isTypedIn(element))) return false;
    // A slider beside the text input gets the same value, and cannot read the locale's text.
    if (field.elements.some(({ type }) => type === 'range') && typeof value === 'number') {
      if (this.#texts.isShownAsText(field)) this.#showIn(field, undefined);
      return false;
    }
    // A picker that is handed `4.3.2031` may show what `new Date` makes of it.
    const isGivenDay = element.type === 'date' && shown === this.#texts.givenFor(field.node, value);
    if (!isGivenDay && element.defaultValue !== `${shown}`) return false;
    const mayBeMisread = isTypedIn(element)
      ? this.#texts.enteredFor(field, value, element) === undefined
      : isGivenDay || shown instanceof Date || element.value === '';
    if (!mayBeMisread || `${this.textOf(field, value, element)}` === element.defaultValue) return false;
    this.#showIn(field, element);
    return true;
  }

  #showIn(field: Field, source: InputSource | undefined): void {
    const { values, dispatcher } = this.core.tree;
    this.#texts.showAsText(field, source);
    values.wake(field.node, 'below');
    dispatcher.schedule();
  }

  /** Writes each value as the new locale does. Text that had no value is read again, since it is what the user sees. */
  changeLocale(locale: string | undefined): void {
    const { tree, inputs } = this.core;
    if (locale === this.#notation.locale) return;
    this.#notation = new Notation(locale);
    for (const field of fieldsIn(tree.root)) {
      const text = tree.unread.get(field.node);
      if (text === undefined) {
        this.#texts.retireEntry(field);
        if (field.isControlled) this.inspect(field, this.present(field.node, tree.values.peek(field.node)));
        if (tree.values.peek(field.node) !== undefined && convertsText(this.branchesAt(field.node)))
          inputs.refresh(field);
      } else if (typeof text === 'string') this.#retake(field, text);
      tree.values.wake(field.node);
    }
  }

  /** A tag, or a value that a condition names, can give the fields beside it another type. */
  followTag({ node }: Field): void {
    const { parent, key } = node;
    const shape = parent && this.#shapeAt(parent);
    if (!parent || !shape) return;
    if (shape.type !== 'union') for (const dependant of dependantsOf(shape, key)) this.retype(parent.child(dependant));
    else if (allowedValuesOf(this.#shapeAt(node, undefined))) this.retype(parent);
  }

  /**
   * Reads the text of the fields within a node again, where their type has changed and it means something else.
   * A schema may be new on each render, so for its sake only what turns from text to a value, or back, is taken up.
   */
  retype(node: FieldNode, { isForSchema = false } = {}): void {
    const { unread, values } = this.core.tree;
    for (const field of fieldsIn(node)) {
      const isUnread = unread.has(field.node);
      const value = unread.get(field.node) ?? values.peek(field.node);
      const text = typeof value === 'string' ? value : this.#texts.lastText(field, value);
      if (text === undefined || (isForSchema && isUnread)) continue;
      const branches = this.branchesAt(field.node, text);
      let mayDiffer: boolean;
      if (typeof value !== 'string') mayDiffer = isText(branches) && (!isForSchema || this.#texts.isFromText(field));
      else if (isForSchema) mayDiffer = this.#readIfAble(field.node, text, true) !== text;
      else mayDiffer = isUnread || convertsText(branches);
      if (mayDiffer) this.#retake(field, text);
    }
  }

  #retake(field: Field, text: string): void {
    this.core.seeder.write(field.node, this.take(field, text, sourceOf(field, text) ?? { type: 'text' }));
  }

  #shapeAt(node: FieldNode, value: unknown = this.core.tree.values.peek(node)): Shape | undefined {
    const { schema, context } = this.#readOptions();
    const { values, root } = this.core.tree;
    const own = asOwnSchema(schema);
    return own && shapeAt(own, node, values.peek(root), { value, context });
  }

  #interpret(
    field: Field,
    entered: unknown,
    branches: Shape[],
    source: InputSource | undefined,
    how: { isTyped: boolean },
  ): unknown {
    const { node } = field;
    const type = branches[0]?.type;
    const converts = convertsText(branches);
    // Half a number or date reads as empty text, and must not pass for an absent value.
    const isHalf =
      entered === '' ? source?.validity?.badInput : Number.isNaN(entered instanceof Date ? +entered : entered);
    if (isHalf && type !== 'string') return new Unread(Number.NaN);
    if (source?.type === 'file' && (entered === null || entered === source.files)) {
      const files = Array.from(source.files ?? []);
      return type === 'array' || source.multiple ? files : files[0];
    }
    if (Array.isArray(entered))
      return entered.some((item) => typeof item === 'string')
        ? entered.map((item) => this.#readIfAble(node.child(0), item, !!source?.typedItems?.includes(item)))
        : entered;
    if (typeof entered !== 'string') {
      // Nothing chosen is an absent value, where RHF has null for radio buttons and false for any checkbox.
      const isUnticked =
        entered === false &&
        source?.type === 'checkbox' &&
        (type === 'string' || (converts && type !== 'boolean' && !allowedValuesOf(branches[0])));
      return isUnticked || (entered === null && !field.isControlled) ? undefined : entered;
    }
    if (!converts)
      return entered && (source?.type === 'number' || source?.type === 'range') ? Number(entered) : entered;
    // An input may show less of a Date than it holds, and typing the same again is no change.
    const original = super.defaultAt(node);
    if (original instanceof Date && entered === this.textOf(field, original, source)) return original;
    return this.#notation.read(withDay(entered, source), branches, how);
  }

  /** Data is adopted before its fields are known, so text is read again for a field that has a reading of its own. */
  #convertOwn(field: Field, text: string, adopted: unknown): unknown {
    const { tree } = this.core;
    const value = this.applyOptions(field, text);
    if (!field.options.setValueAs && adopted instanceof Date && isEqual(tree.defaults.peek(field.node), adopted))
      tree.writeDefault(field.node, value);
    return this.#readIfAble(field.node, value, false);
  }

  #readIfAble(node: FieldNode, given: unknown, isTyped: boolean): unknown {
    const branches = typeof given === 'string' ? this.branchesAt(node, given) : [];
    const value = convertsText(branches) ? this.#notation.read(given as string, branches, { isTyped }) : given;
    return value instanceof Unread ? given : value;
  }
}
