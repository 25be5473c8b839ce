import type { IsFlatObject, Noop, Unchecked } from './primitives';
import type { RegisterOptions } from './rules';

/** The values of a form, by name. */
export type FieldValues = Record<string, Unchecked>;

/** A field's name, not checked against any form. */
export type InternalFieldName = string;

/** A key of a flat form, or any text for a nested one. `FieldPath` is the precise type. */
export type FieldName<TFieldValues extends FieldValues> =
  IsFlatObject<TFieldValues> extends true ? Extract<keyof TFieldValues, string> : string;

/** The value of any field of a form with an index signature. */
export type FieldValue<TFieldValues extends FieldValues> = TFieldValues[InternalFieldName];

/** What a native input can hold. */
export type NativeFieldValue = string | number | boolean | null | undefined | unknown[];

/** An object that stands in for an input. */
export type CustomElement<TFieldValues extends FieldValues> = Partial<HTMLElement> & {
  name: FieldName<TFieldValues>;
  type?: string;
  value?: Unchecked;
  checked?: boolean;
  disabled?: boolean;
  files?: FileList | null;
  options?: HTMLOptionsCollection;
  focus?: Noop;
};

/** Anything that can be registered as a field's input. */
export type FieldElement<TFieldValues extends FieldValues = FieldValues> =
  HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | CustomElement<TFieldValues>;

/** The input that an error belongs to. */
export type Ref = FieldElement;

/** What a resolver is told about one registered field: its name, inputs and rules. */
export type ResolverField = RegisterOptions & {
  name: InternalFieldName;
  ref: Ref;
  /** The inputs of a radio or checkbox group. */
  refs?: HTMLInputElement[];
  mount?: boolean;
};

/** A registered field. `Field['_f']` is the type of an entry in a resolver's `options.fields`. */
export type Field = { _f: ResolverField };

/** Registered fields, nested as the values are. */
export type FieldRefs = { [name: InternalFieldName]: Field | FieldRefs | undefined };
