export type { ControllerProps, ControllerRenderProps, UseControllerProps, UseControllerReturn } from './controller';
export type { FieldArrayProps, UseFieldArrayProps, UseFieldArrayReturn } from './field-array';
export type { FormProps, FormProviderProps, FormSubmitHandler } from './form';
export type {
  ErrorMessageProps,
  FormStateProps,
  FormStateSubscribeProps,
  UseFormStateProps,
  UseFormStateReturn,
} from './form-state';
export type { UseWatchProps, WatchDefaultValue, WatchName, WatchProps, WatchRenderValue, WatchValue } from './watch';
