import type { ElementType, ReactElement, ReactNode } from 'react';
import type { Unchecked } from '../../../form/types/primitives';
import type { FieldErrors, FieldValues, Message, MultipleFieldErrors, ValidationOptions } from './fields';
import type { Control, FormContextValues } from './form';

/** The props of `FormContext`: what `useForm` returned. */
export interface FormProps<Values extends FieldValues = FieldValues> extends FormContextValues<NoInfer<Values>> {
  handleSubmit: FormContextValues<Values>['handleSubmit'];
  children?: ReactNode;
}

/** The props of `Controller`. Those that it does not know go to the component in `as`. */
export interface ControllerProps {
  name: string;
  /** The input: a tag, a component or an element. */
  as?: ElementType | ReactElement;
  /** Renders the input, in place of `as`. */
  render?(input: {
    name: string;
    value: Unchecked;
    onChange(...parameters: Unchecked[]): void;
    onBlur(...parameters: Unchecked[]): void;
  }): ReactElement;
  /** Not needed inside `FormContext`. */
  control?: Control;
  defaultValue?: unknown;
  rules?: ValidationOptions;
  /** Gets the arguments of the input's own `onChange`, and returns the value to store. */
  onChange?(parameters: Unchecked[]): unknown;
  /** Gets the arguments of the input's own `onBlur`. */
  onBlur?(parameters: Unchecked[]): unknown;
  /** Called to focus the input after a failed submission. */
  onFocus?(): void;
  onChangeName?: string;
  onBlurName?: string;
  /** The prop that takes the value. Unless given it is `checked` for a boolean and `value` for the rest. */
  valueName?: string;
  [forwarded: string]: unknown;
}

/** The props of `ErrorMessage`. Those that it does not know go to the component in `as`. */
export interface ErrorMessageProps {
  name: string;
  /** Not needed inside `FormContext`. */
  errors?: FieldErrors<Unchecked>;
  /** Shown when the error has no message of its own. */
  message?: Message;
  as?: ElementType | ReactElement;
  children?(error: { message: Message; messages?: MultipleFieldErrors }): ReactNode;
  [forwarded: string]: unknown;
}

/** The options of `useFieldArray`. */
export interface UseFieldArrayProps<KeyName extends string = 'id'> {
  name: string;
  /** Not needed inside `FormContext`. */
  control?: Control;
  /** The property of each row that serves as its React key. */
  keyName?: KeyName;
}

/** One entry of a field array's `fields`. */
export type ArrayField<Row extends FieldValues = FieldValues, KeyName extends string = 'id'> = Row &
  Record<KeyName, string>;

/** What `useFieldArray` returns. */
export interface UseFieldArrayMethods<Row extends FieldValues = FieldValues, KeyName extends string = 'id'> {
  fields: ArrayField<Row, KeyName>[];
  append(rows: Partial<Row> | Partial<Row>[]): void;
  prepend(rows: Partial<Row> | Partial<Row>[]): void;
  insert(index: number, rows: Partial<Row> | Partial<Row>[]): void;
  /** With no index, removes every row. */
  remove(indexes?: number | number[]): void;
  swap(first: number, second: number): void;
  move(from: number, to: number): void;
}
