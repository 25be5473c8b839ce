import type { ISchema } from './typing/contract';

/** Whether a value is a schema, ours or Yup's. */
export function isSchema(value: any): value is ISchema<any, any, any, any> {
  return !!value?.__isYupSchema__;
}
