import type { BaseSyntheticEvent, FormEvent, FormHTMLAttributes, ReactNode } from 'react';
import type { Control, FieldValues, UseFormReturn } from '../../form/types';
import type { Unchecked } from '../../form/types/primitives';

type Method = 'post' | 'put' | 'delete';

/** The props of `FormProvider`: all that `useForm` returned. */
export type FormProviderProps<
  TFieldValues extends FieldValues = FieldValues,
  TContext = Unchecked,
  TTransformedValues = TFieldValues,
> = UseFormReturn<TFieldValues, TContext, TTransformedValues> & { children: ReactNode };

/** The `onSubmit` of `Form`. It receives the valid values, ready to send in three encodings. */
export type FormSubmitHandler<TTransformedValues> = (payload: {
  data: TTransformedValues;
  formData: FormData;
  formDataJson: string;
  method?: Method;
  event?: BaseSyntheticEvent;
}) => unknown;

/** The props of `Form`. */
export type FormProps<TFieldValues extends FieldValues, TTransformedValues = TFieldValues> = Omit<
  FormHTMLAttributes<HTMLFormElement>,
  'onSubmit' | 'onError'
> & {
  /** Not needed under a `FormProvider`. */
  control?: Control<TFieldValues, Unchecked, TTransformedValues>;
  method?: Method;
  encType?: 'application/json' | 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
  headers?: Record<string, string>;
  /** Whether a response's status is a success. By default, 200 to 299 are. */
  validateStatus?: (status: number) => boolean;
  /** Called with valid values, before any request is sent. */
  onSubmit?: FormSubmitHandler<TTransformedValues>;
  onSuccess?: (outcome: { response: Response }) => void;
  /** Called with the response that was refused, or with what the request threw. */
  onError?: (outcome: { response: Response; error?: undefined } | { response?: undefined; error: unknown }) => void;
  /** Renders in place of a `form` element, as React Native needs. */
  render?: (props: { submit: (event?: FormEvent) => void }) => ReactNode;
};
