import { useId, useMemo } from 'react';
import { handleInputEvent } from '../../form/fields/edit';
import { isAmong } from '../../form/fields/elements';
import { fieldAt, type InputElement } from '../../form/fields/field';
import { register } from '../../form/fields/register';
import { startingValue } from '../../form/fields/seed';
import { toSchemaInput } from '../../form/schema/schema-input';
import type { FormStore } from '../../form/store';
import { isObject } from '../../form/tree/plain-data';
import type { ChangeHandler, FieldError, FieldPath, FieldValues } from '../../form/types';
import { Reader } from '../binding/reader';
import { useReader } from '../binding/use-reader';
import { useStore } from '../form-context';
import type { UseFieldProps, UseFieldReturn } from './field-types';
import { isRequired } from './requirement';

type Markup = Pick<UseFieldReturn['inputProps'], 'defaultValue' | 'defaultChecked'>;

/** The attributes that show a value before any script runs. */
function toMarkup(store: FormStore, value: unknown, type: string | undefined): Markup {
  if (type === 'checkbox' || typeof value === 'boolean') return { defaultChecked: !!value };
  if (type === 'file' || value == null || Number.isNaN(value)) return {};
  if (Array.isArray(value)) return { defaultValue: value.map(String) };
  const text = toSchemaInput(store, { type } as InputElement, value);
  if (text instanceof Date && type === 'date') return { defaultValue: text.toJSON()?.slice(0, 10) };
  return isObject(text) ? {} : { defaultValue: String(text) };
}

/**
 * Registers an input, and ties it to its label and its message for screen readers. The input is uncontrolled, so the
 * component renders when the error changes and not at each keystroke.
 *
 * @example
 * const { inputProps, labelProps, errorProps } = useField({ control, name: 'email', type: 'email' });
 * <><label {...labelProps}>Email</label><input {...inputProps} /><p {...errorProps} /></>
 */
export function useField<
  TFieldValues extends FieldValues = FieldValues,
  TName extends FieldPath<TFieldValues> = FieldPath<TFieldValues>,
>(props: UseFieldProps<TFieldValues, TName>): UseFieldReturn<TName> {
  const generatedId = useId();
  const { control, name, type, rules, id = generatedId, describedBy } = props as unknown as UseFieldProps;
  const store = useStore(control);
  const node = store.node(name);
  // A new name needs a reader that has not followed the old one.
  const reader = useMemo(() => new Reader(store), [store, node]);
  useReader(reader);
  reader.track(store.status.topic('disabled'));
  const registrations = reader.track(store.status.topic('registration'));
  const onEvent = useMemo<ChangeHandler>(() => (event) => handleInputEvent(store, event), [store]);
  const registered = register(store, name, rules, onEvent);
  fieldAt(store, node).isMirrored = true;
  // Read again after a reset only, so that what the user types is never copied into an attribute.
  const initial = useMemo(() => startingValue(store, node), [store, node, registrations]);

  const error = reader.track(store.errors.topic(node)) as FieldError | undefined;
  const errorId = `${id}-error`;
  const shared = {
    ...registered,
    ...(type && { type }),
    'aria-invalid': error && (true as const),
    'aria-describedby': [error && errorId, describedBy].filter(Boolean).join(' ') || undefined,
  } as UseFieldReturn<TName>['inputProps'];

  return {
    inputProps: {
      ...shared,
      id,
      'aria-required': isRequired(reader, node, rules) || undefined,
      ...toMarkup(store, initial, type),
    },
    labelProps: { id: `${id}-label`, htmlFor: id },
    errorProps: { id: errorId, 'aria-live': 'polite', 'aria-atomic': true, children: messageOf(error) },
    error,
    getChoiceProps: (value) => ({
      ...shared,
      id: `${id}-${encodeURIComponent(value)}`,
      value,
      defaultChecked: isAmong(`${value}`, initial),
    }),
  };
}

/** A group of checkboxes or a multiple select holds a list, whose error may lie at one of its items. */
function messageOf(error: unknown): string | undefined {
  if (!isObject(error)) return undefined;
  if (typeof error.message === 'string') return error.message;
  return messageOf(error.root ?? (Array.isArray(error) ? error.find(isObject) : undefined));
}
