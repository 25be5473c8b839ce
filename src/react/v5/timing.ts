import { type Field, setOptions } from '../../form/fields/field';
import type { FormStore } from '../../form/store';
import type { UseFormOptions } from './types/form';

type EventType = 'change' | 'blur';

/** In version 5 `reValidateMode` governs the fields that have an error, where in version 7 it follows a submission. */
function isCheckDue(store: FormStore, field: Field, event: EventType, options: UseFormOptions): boolean {
  const { mode = 'onSubmit', reValidateMode = 'onChange' } = options;
  const { isSubmitted } = store.status.current;
  if (event === 'blur' && field.isControlled) return mode === 'onBlur' || reValidateMode === 'onBlur';
  if (isSubmitted ? reValidateMode === 'onSubmit' : mode === 'onSubmit') return false;
  if (event === 'blur') return mode !== 'onChange';
  return store.errors.has(field.node) ? reValidateMode !== 'onBlur' : mode !== 'onBlur';
}

/** Tells the store, through the field's own `mode`, whether to check the field at the event that comes next. */
export function prepareFor(store: FormStore, field: Field, event: EventType, options: UseFormOptions): void {
  setOptions(store, field, { ...field.options, mode: isCheckDue(store, field, event, options) ? 'all' : 'onSubmit' });
}
