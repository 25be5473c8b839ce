import type { InferType } from '../schema/typing/contract';
import { Boundary } from './boundary';
import type { BoundarySchema, ParseOptions } from './options';
import { checkSubmission, type SubmissionResult } from './submission';

/**
 * Reads a submitted form into the schema's type. A missing checkbox is false, and an empty file input is absent.
 *
 * @example
 * const result = await parseFormData(signUp, new FormData(form), { locale: 'de' });
 */
export async function parseFormData<S extends BoundarySchema>(
  schema: S,
  formData: FormData,
  options: ParseOptions = {},
): Promise<SubmissionResult<InferType<S>>> {
  if (typeof formData?.getAll !== 'function') {
    throw new TypeError('parseFormData takes a FormData, such as `new FormData(form)` or `await request.formData()`.');
  }
  const boundary = new Boundary(schema, options);
  return checkSubmission(boundary, () => boundary.decode(formData, 'form'));
}
