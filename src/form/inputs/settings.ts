import type { FieldNode } from '../tree/node';
import type { UseFormProps } from '../types';
import type { Field, InputElement } from './field';

/** The options that a layer may ask about. The rest choose a mode, and only that mode reads them. */
export type CommonOptions = Omit<UseFormProps, 'schema' | 'resolver' | 'locale' | 'messages'>;

/** The element, or the target of the event, that some text comes from or goes to. */
export type InputSource = Partial<InputElement> & {
  /** Where its value is a list, the items that a person typed. The others are options, and so the program's text. */
  typedItems?: unknown[];
};

/** How a mode turns what an input holds into a value, and back. */
export interface Reader {
  /** The value of what a field's own element holds: text, a tick, a list of choices or files. It may be `Unread`. */
  read(field: Field, entered: unknown, element: InputElement): unknown;
  /** The same for what a component hands to `onChange`, with the target if that was an event. */
  take(field: Field, entered: unknown, target: InputSource | undefined): unknown;
  /** The value of what the program gives to one field. */
  convert(field: Field, given: unknown): unknown;
  /** The values in what the program gives as data for a node: defaults, a record or a row. */
  adopt(node: FieldNode, given: unknown): unknown;
  /** Puts a value into an element that holds text. */
  write(field: Field, value: unknown, element: InputElement): void;
  /** Whether the choice with this text is the value, or one of its items. */
  isChosen(field: Field, text: string, value: unknown): boolean;
  /** What a field with no value starts with. */
  defaultAt(node: FieldNode): unknown;
  /** What a controlled field with no default of its own shows while it has no value. */
  fallbackAt(node: FieldNode): unknown;
  /** Whether a lone checkbox with this text is ticked for a value that is no list. By default any truthy one ticks it. */
  isTicked?(field: Field, text: string, value: unknown): boolean;
  /** Whether a lone checkbox here holds a list. */
  expectsList?(node: FieldNode): boolean;
  /** The text that an input of some kind reads back as this value. */
  textOf?(field: Field, value: unknown, source: InputSource | undefined): unknown;
  /** What a controlled input is given for its value. */
  present?(node: FieldNode, value: unknown): unknown;
  /** Forgets how the values at and below a node were typed, so that they are shown afresh. */
  forget?(node: FieldNode): void;
}

/** What the inputs layer needs of the form's options and mode, both of which may be replaced at any time. */
export interface InputSettings {
  readonly options: CommonOptions;
  readonly mode: {
    readonly reader: Reader;
    /** Whether a reset empties the inputs that it has no value for. Otherwise they keep their text, as in RHF. */
    readonly emptiesOnReset?: boolean;
    /** Whether the focus goes to an element rather than to one that was registered before it. */
    comesBefore?(element: InputElement, other: InputElement): unknown;
  };
}
