export { useWatch } from '../use-watch';
export { Controller } from './controller';
export { ErrorMessage } from './error-message';
export { FormContext, useFormContext } from './form-context';
export type * from './types/components';
export type * from './types/fields';
export type * from './types/form';
export { useFieldArray } from './use-field-array';
export { useForm } from './use-form';
