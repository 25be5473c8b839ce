import type { ReactElement } from 'react';
import type {
  Control,
  ControllerFieldState,
  FieldPath,
  FieldPathValue,
  FieldValues,
  Noop,
  RefCallBack,
  RegisterOptions,
} from '../../form/types';
import type { Unchecked } from '../../form/types/primitives';
import type { UseFormStateReturn } from './form-state';

/** The props that connect a controlled input to its field. */
export type ControllerRenderProps<
  TFieldValues extends FieldValues = FieldValues,
  TName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
> = {
  name: TName;
  value: FieldPathValue<TFieldValues, TName>;
  /** Takes the new value, or an input's change event. */
  onChange: (...event: Unchecked[]) => void;
  onBlur: Noop;
  /** Lets the form focus the input. */
  ref: RefCallBack;
  disabled?: boolean;
};

/** The options of `useController`. */
export type UseControllerProps<
  TFieldValues extends FieldValues = FieldValues,
  TName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
  TTransformedValues = TFieldValues,
> = {
  name: TName;
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, Unchecked, TTransformedValues>;
  rules?: Omit<RegisterOptions<TFieldValues, TName>, 'valueAsNumber' | 'valueAsDate' | 'setValueAs' | 'disabled'>;
  /** Used when the form has no default for this field. */
  defaultValue?: FieldPathValue<TFieldValues, TName>;
  /** Drops the value when the component unmounts. */
  shouldUnregister?: boolean;
  disabled?: boolean;
  /** Ignores changes to the fields inside this one. */
  exact?: boolean;
};

/** A controlled field: the props for its input, its state, and the form's. */
export type UseControllerReturn<
  TFieldValues extends FieldValues = FieldValues,
  TName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
> = {
  field: ControllerRenderProps<TFieldValues, TName>;
  fieldState: ControllerFieldState;
  formState: UseFormStateReturn<TFieldValues>;
};

/** The props of `Controller`. */
export type ControllerProps<
  TFieldValues extends FieldValues = FieldValues,
  TName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
  TTransformedValues = TFieldValues,
> = UseControllerProps<TFieldValues, TName, TTransformedValues> & {
  render: (controller: UseControllerReturn<TFieldValues, TName>) => ReactElement;
};
