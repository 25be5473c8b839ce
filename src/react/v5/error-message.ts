import { createElement, Fragment, type ReactElement } from 'react';
import { parsePath, readPath } from '../../schema/seam/path';
import { useFormContext } from './form-context';
import { renderAs } from './render-as';
import type { ErrorMessageProps } from './types/components';
import type { FieldError } from './types/fields';

/**
 * Shows the message of one error, or nothing while there is none.
 *
 * @example
 * <ErrorMessage errors={errors} name="email" as="p" />
 */
export function ErrorMessage({
  name,
  errors,
  message: fallback = '',
  as,
  children,
  ...forwarded
}: ErrorMessageProps): ReactElement | null {
  const provided = useFormContext();
  const error = readPath(errors ?? provided?.errors, parsePath(name)) as FieldError | undefined;
  if (!error) return null;
  const message = error.message || fallback;
  const content = children ? children({ message, messages: error.types }) : message;
  return as ? renderAs(as, { ...forwarded, children: content }) : createElement(Fragment, null, content);
}
