import type { BaseSyntheticEvent } from 'react';
import type { Control as CurrentControl, IsFlatObject, Resolver } from '../../../form/types';
import type { Unchecked } from '../../../form/types/primitives';
import type {
  DeepPartial,
  FieldErrors,
  FieldName,
  FieldValues,
  ManualFieldError,
  Message,
  MultipleFieldErrors,
  Ref,
  Touched,
  ValidationOptions,
} from './fields';

/** The event at which fields are checked. */
export type Mode = 'onSubmit' | 'onBlur' | 'onChange';

/** A submit handler. It gets the values once they are valid. */
export type OnSubmit<Values extends FieldValues> = (values: Values, event?: BaseSyntheticEvent) => unknown;

interface ResolverAnswer<Values> {
  values: Values | Record<string, never>;
  errors: FieldErrors<Values> | Record<string, never>;
}

/** Checks all the values at once. It answers with the values to submit, or with errors. */
export type ValidationResolver<Values extends FieldValues = FieldValues, Context extends object = object> = (
  values: Values,
  validationContext?: Context,
) => ResolverAnswer<Values> | Promise<ResolverAnswer<Values>>;

/** The options of `useForm`. */
export interface UseFormOptions<Values extends FieldValues = FieldValues, Context extends object = object> {
  mode?: Mode;
  reValidateMode?: Mode;
  /** Read once. `reset` replaces them. */
  defaultValues?: DeepPartial<Values>;
  /** A Formwright or a Yup schema. */
  validationSchema?: object;
  validationResolver?: ValidationResolver<Values, Context>;
  /** Given to the resolver, and to the schema as its `context`. */
  validationContext?: Context;
  validateCriteriaMode?: 'firstError' | 'firstErrorDetected' | 'all';
  /** Whether a failed submission focuses the first invalid field. True unless given. */
  submitFocusError?: boolean;
  /** Shows errors in the browser's own bubbles. */
  nativeValidation?: boolean;
  /** A resolver of later versions, such as `yupResolver(schema)`. */
  resolver?: Resolver<Unchecked, Unchecked, Unchecked>;
  /** `false` keeps the value of an input that unmounts. */
  shouldUnregister?: boolean;
}

/** The state of a form. Its component renders when a part that was read changes. */
export interface FormStateProxy<Values extends FieldValues = FieldValues> {
  dirty: boolean;
  dirtyFields: Set<FieldName<Values>>;
  touched: Touched<Values>;
  isSubmitted: boolean;
  isSubmitting: boolean;
  submitCount: number;
  /** In `onSubmit` mode, false until the form has been submitted. */
  isValid: boolean;
}

/** The parts of the state that `reset` should leave as they are. */
export type OmitResetState = { [Part in 'errors' | Exclude<keyof FormStateProxy, 'isSubmitting'>]?: boolean };

interface Register<Values extends FieldValues> {
  /** A field with no element. */
  (name: FieldName<Values>, rules?: ValidationOptions): void;
  /** `ref={register({ required: true })}` */
  (rules?: ValidationOptions & { name?: never }): (element: Ref | null) => void;
  /** `ref={register}`, or `register({ name: 'city' })` for a field with no element. */
  (element: Ref | null, rules?: ValidationOptions): void;
}

/** Connects a Controller or a field array to its form. The hooks of `formwright/react` take it too. */
export type Control<Values extends FieldValues = Unchecked> = CurrentControl<Values> & { register: Register<Values> };

/** Values by the full names of their inputs. */
type Flat<Values extends FieldValues> = IsFlatObject<Values> extends true ? Values : Record<string, Unchecked>;

type ValueAt<Values, Name, Otherwise> = Name extends keyof Values ? Values[Name] : Otherwise;

type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value;

/** What `useForm` and `useFormContext` return. */
export interface FormContextValues<Values extends FieldValues = FieldValues> {
  control: Control<Values>;
  errors: FieldErrors<Values>;
  formState: FormStateProxy<Values>;
  register: Register<Values>;
  unregister(names: FieldName<Values> | FieldName<Values>[]): void;
  handleSubmit(onValid: OnSubmit<Values>): (event?: BaseSyntheticEvent) => Promise<void>;

  watch(all?: undefined, fallback?: DeepPartial<Values>): Values;
  watch(options: { nest: boolean }): Values;
  watch<Name extends string, Value = unknown>(
    name: Name,
    fallback?: ValueAt<Values, Name, Value>,
  ): ValueAt<Values, Name, Widened<Value>>;
  watch<Name extends keyof Values>(names: Name[], fallback?: DeepPartial<Pick<Values, Name>>): Pick<Values, Name>;
  watch(names: string[], fallback?: DeepPartial<Values>): DeepPartial<Values>;

  getValues(options: { nest: true }): Values;
  getValues(options?: { nest: boolean }): Flat<Values>;
  getValues<Name extends string, Value = unknown>(name: Name): ValueAt<Values, Name, Value>;

  setValue<Name extends string, Value = unknown>(
    name: Name,
    value?: Name extends keyof Values ? DeepPartial<Values[Name]> : Value,
    shouldValidate?: boolean,
  ): void;
  setValue(values: (DeepPartial<Values> | Record<string, unknown>)[], shouldValidate?: boolean): void;

  setError(name: FieldName<Values>, type: string, message?: Message): void;
  setError(name: FieldName<Values>, types: MultipleFieldErrors): void;
  setError(errors: ManualFieldError<Values>[]): void;
  clearError(names?: FieldName<Values> | FieldName<Values>[]): void;
  triggerValidation(names?: FieldName<Values> | FieldName<Values>[]): Promise<boolean>;
  reset(values?: DeepPartial<Values> | BaseSyntheticEvent, omitResetState?: OmitResetState): void;
}
