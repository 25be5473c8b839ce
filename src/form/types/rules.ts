import type { Message } from './errors';
import type { ValidateFormEventType } from './events';
import type { FieldValues } from './fields';
import type { FormState } from './form-state';
import type { Mode } from './modes';
import type { FieldPath, FieldPathValue } from './path';
import type { Unchecked } from './primitives';

/** The limit of a built-in rule. */
export type ValidationValue = boolean | number | string | RegExp;

/** A rule's limit with its message. An undefined limit turns the rule off. */
export type ValidationValueMessage<TValidationValue extends ValidationValue = ValidationValue> = {
  value: TValidationValue | undefined;
  message: Message;
};

/** A rule's limit, with or without a message. */
export type ValidationRule<TValidationValue extends ValidationValue = ValidationValue> =
  TValidationValue | ValidationValueMessage<TValidationValue>;

/** `true` or `undefined` passes; `false` or a message fails. */
export type ValidateResult = Message | Message[] | boolean | undefined;

/** A rule of your own for one field. */
export type Validate<TFieldValue, TFormValues> = (
  value: TFieldValue,
  formValues: TFormValues,
) => ValidateResult | Promise<ValidateResult>;

/** One rule of your own, or several by name. */
export type CustomRules<TFieldValue, TFormValues> =
  Validate<TFieldValue, TFormValues> | Record<string, Validate<TFieldValue, TFormValues>>;

/** What the form's `validate` option returns: `true`, `false`, a message, or errors by key. */
export type FormValidateResult<T> =
  { [Key in keyof T]?: { message: ValidateResult; type?: string } } | string | boolean;

/** A rule for the whole form. */
export type ValidateForm<
  TFormValues extends FieldValues,
  TFieldName extends FieldPath<TFormValues> = FieldPath<TFormValues>,
> = (props: {
  formValues: TFormValues;
  formState: FormState<TFormValues>;
  eventType?: ValidateFormEventType;
  name?: TFieldName | TFieldName[];
}) => FormValidateResult<TFormValues> | Promise<FormValidateResult<TFormValues>>;

/** The rules that need no knowledge of the form's type. */
export type BuiltInRules = {
  required?: Message | ValidationRule<boolean>;
  min?: ValidationRule<number | string>;
  max?: ValidationRule<number | string>;
  minLength?: ValidationRule<number>;
  maxLength?: ValidationRule<number>;
};

/** An input is read as text, as a number or as a date. Only text can be matched against a pattern. */
type Reading =
  | { valueAsNumber?: false; valueAsDate?: false; pattern?: ValidationRule<RegExp> }
  | { valueAsNumber?: true; valueAsDate?: false; pattern?: undefined }
  | { valueAsNumber?: false; valueAsDate?: true; pattern?: undefined };

/** The rules and options of one field. */
export type RegisterOptions<
  TFieldValues extends FieldValues = FieldValues,
  TFieldName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
> = BuiltInRules &
  Reading & {
    validate?: CustomRules<FieldPathValue<TFieldValues, TFieldName>, TFieldValues>;
    /** The value to start from. */
    value?: FieldPathValue<TFieldValues, TFieldName>;
    /** Turns the input's text into the field's value. */
    setValueAs?: (value: Unchecked) => Unchecked;
    /** Fields to validate whenever this one is. */
    deps?: FieldPath<TFieldValues> | FieldPath<TFieldValues>[];
    /** Disables the input, skips its rules and leaves its value out of a submit. */
    disabled?: boolean;
    /** Drops the value when the input unmounts. */
    shouldUnregister?: boolean;
    onChange?: (event: Unchecked) => void;
    onBlur?: (event: Unchecked) => void;
    /** When this field is first validated, in place of the form's `mode`. */
    mode?: Mode;
    /** Milliseconds that typing must pause before this field is validated. A submit does not wait. */
    debounce?: number;
  };

/** The names of the built-in rules, each mapped to itself. */
export type InputValidationRules = { readonly [Name in keyof BuiltInRules | 'pattern' | 'validate']: Name };

/** The error types that an editor suggests. */
export type RuleName = keyof InputValidationRules;

/** The rules that set an upper limit. */
export type MaxType = 'max' | 'maxLength';

/** The rules that set a lower limit. */
export type MinType = 'min' | 'minLength';
