import type { DeepMap, DeepPartial } from './deep';
import type { FieldError, FieldErrors } from './errors';
import type { FieldValues } from './fields';

/** The shape of a form's values, with a flag in place of each. */
export type FieldNamesMarkedBoolean<TFieldValues extends FieldValues> = DeepMap<DeepPartial<TFieldValues>, boolean>;

type FieldFlags<TFieldValues extends FieldValues> = Partial<Readonly<FieldNamesMarkedBoolean<TFieldValues>>>;

/** The state of a form. A component renders again only for the properties that it reads. */
export type FormState<TFieldValues extends FieldValues> = {
  errors: FieldErrors<TFieldValues>;
  /** Whether every rule passes, shown or not. */
  isValid: boolean;
  isValidating: boolean;
  validatingFields: FieldFlags<TFieldValues>;
  defaultValues?: Readonly<DeepPartial<TFieldValues>> | undefined;
  /** Whether any value differs from its default. */
  isDirty: boolean;
  dirtyFields: FieldFlags<TFieldValues>;
  /** The fields that have lost focus. */
  touchedFields: FieldFlags<TFieldValues>;
  isSubmitting: boolean;
  isSubmitted: boolean;
  /** Whether the last submit passed validation and its handler neither threw nor set an error. */
  isSubmitSuccessful: boolean;
  submitCount: number;
  /** Whether async default values are on their way. */
  isLoading: boolean;
  /** Whether the form has mounted, so that its subscribers hear of changes. */
  isReady: boolean;
  disabled: boolean;
};

/** The state of one field. */
export type ControllerFieldState = {
  invalid: boolean;
  error?: FieldError;
  isDirty: boolean;
  isTouched: boolean;
  isValidating: boolean;
};

/** The parts of the state that are worked out only for those who read them. */
export type FormStateProxy<TFieldValues extends FieldValues = FieldValues> = Record<
  'errors' | 'isValid' | 'isValidating' | 'isDirty',
  boolean
> &
  Record<'dirtyFields' | 'touchedFields' | 'validatingFields', FieldNamesMarkedBoolean<TFieldValues>>;

/** The parts of the state that a subscriber wants to hear about. */
export type ReadFormState = Record<keyof FormStateProxy, boolean | 'all'> &
  Partial<Record<'defaultValues' | 'isSubmitted' | 'submitCount', boolean | 'all'>> & { values?: boolean };
