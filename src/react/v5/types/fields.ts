import type { ReactElement } from 'react';
import type { DeepMap, FieldValues } from '../../../form/types';
import type { Unchecked } from '../../../form/types/primitives';

export type { DeepPartial, FieldValues } from '../../../form/types';

/** Any name. An editor suggests the top-level ones. */
export type FieldName<Values extends FieldValues> = (keyof Values & string) | (string & Record<never, never>);

/** What an error says. */
export type Message = string | ReactElement;

/** What a `validate` function answers. `false` and a message are failures. */
export type ValidateResult = Message | boolean | undefined;

/** A rule of the program's own. */
export type Validate = (value: Unchecked) => ValidateResult | Promise<ValidateResult>;

/** A rule's limit, alone or with a message. */
export type ValidationOption<Limit> = Limit | { value: Limit; message: Message };

/** The rules of `register` and of a Controller. */
export interface ValidationOptions {
  required?: Message | ValidationOption<boolean>;
  min?: ValidationOption<number | string>;
  max?: ValidationOption<number | string>;
  minLength?: ValidationOption<number | string>;
  maxLength?: ValidationOption<number | string>;
  pattern?: ValidationOption<RegExp>;
  validate?: Validate | Record<string, Validate>;
}

/** A field that has no element. Its value comes from `setValue`. */
export interface CustomElement<Values extends FieldValues = FieldValues> {
  name: FieldName<Values>;
  /** Any type makes the form's component render when the value changes. */
  type?: string;
  value?: Unchecked;
}

/** What can be registered. */
export type Ref = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | CustomElement;

/** Every failure of one field, by rule. */
export type MultipleFieldErrors = Record<string, ValidateResult>;

/** The error of one field. */
export interface FieldError {
  type: string;
  message?: Message;
  /** With `validateCriteriaMode: 'all'`, every failure. */
  types?: MultipleFieldErrors;
  ref?: Ref;
  /** Whether it came from `setError`. */
  isManual?: boolean;
}

/** One item of the list that `setError` takes. */
export interface ManualFieldError<Values extends FieldValues = FieldValues> {
  name: FieldName<Values>;
  type: string;
  message?: Message;
  types?: MultipleFieldErrors;
}

/** The shape of the values, with a `Mark` in place of each that has one. */
export type NestDataObject<Values, Mark = FieldError> = { [Key in keyof Values]?: DeepMap<Values[Key], Mark> };

/** A form's errors, nested like its values. */
export type FieldErrors<Values = FieldValues> = NestDataObject<Values, FieldError>;

/** The fields that the user has left, nested like the values. */
export type Touched<Values> = NestDataObject<Values, true>;
