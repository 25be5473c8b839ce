export type { DeepMap, DeepPartial, DeepPartialSkipArrayKey, DeepRequired, Merge, NestedValue } from './deep';
export type {
  TriggerConfig,
  UseFormClearErrors,
  UseFormGetErrors,
  UseFormGetFieldState,
  UseFormSetError,
  UseFormTrigger,
} from './error-methods';
export type {
  ErrorNamespacePath,
  ErrorOption,
  FieldError,
  FieldErrors,
  FieldErrorsImpl,
  FieldPathError,
  GetErrorsResult,
  GlobalError,
  InternalFieldErrors,
  Message,
  MultipleFieldErrors,
} from './errors';
export type { ChangeHandler, EventType, RefCallBack, ValidateFormEventType } from './events';
export type {
  FieldArray,
  FieldArrayMethodProps,
  FieldArrayWithId,
  UseFieldArrayAppend,
  UseFieldArrayInsert,
  UseFieldArrayMove,
  UseFieldArrayPrepend,
  UseFieldArrayRemove,
  UseFieldArrayReplace,
  UseFieldArraySwap,
  UseFieldArrayUpdate,
} from './field-array';
export type {
  SetFocusOptions,
  UseFormRegister,
  UseFormRegisterReturn,
  UseFormSetFocus,
  UseFormUnregister,
} from './field-methods';
export type {
  CustomElement,
  Field,
  FieldElement,
  FieldName,
  FieldRefs,
  FieldValue,
  FieldValues,
  InternalFieldName,
  NativeFieldValue,
  Ref,
} from './fields';
export type { Control, UseFormReturn } from './form';
export type {
  ControllerFieldState,
  FieldNamesMarkedBoolean,
  FormState,
  FormStateProxy,
  ReadFormState,
} from './form-state';
export type { CriteriaMode, Mode, ValidationMode, ValidationModeFlags } from './modes';
export type { UseFormProps } from './options';
export type {
  ArrayPath,
  FieldArrayPath,
  FieldArrayPathByValue,
  FieldArrayPathValue,
  FieldPath,
  FieldPathByValue,
  FieldPathValue,
  FieldPathValues,
  Path,
  PathString,
  PathValue,
} from './path';
export type {
  BrowserNativeObject,
  EmptyObject,
  ExtractObjects,
  IsAny,
  IsEqual,
  IsFlatObject,
  IsNever,
  LiteralUnion,
  NonUndefined,
  Noop,
  OpaqueType,
  OpaqueTypes,
  Primitive,
} from './primitives';
export type {
  DefaultValues,
  KeepStateOptions,
  ResetFieldConfig,
  UseFormReset,
  UseFormResetDefaultValues,
  UseFormResetField,
} from './reset-methods';
export type { Resolver, ResolverError, ResolverOptions, ResolverResult, ResolverSuccess } from './resolver';
export type {
  BatchFieldArrayUpdate,
  DelayCallback,
  FormStateSubjectRef,
  FromSubscribe,
  GetIsDirty,
  InternalNameSet,
  Names,
  Subjects,
  WatchInternal,
} from './retired';
export type {
  FormValidateResult,
  InputValidationRules,
  MaxType,
  MinType,
  RegisterOptions,
  Validate,
  ValidateForm,
  ValidateResult,
  ValidationRule,
  ValidationValue,
  ValidationValueMessage,
} from './rules';
export type { SubmitErrorHandler, SubmitHandler, UseFormHandleSubmit } from './submit';
export type {
  GetValuesConfig,
  SetFieldValue,
  SetValueConfig,
  UseFormGetValues,
  UseFormSetValue,
  UseFormSetValues,
  UseFormSubscribe,
  UseFormWatch,
  WatchObserver,
} from './value-methods';
