import type { Field, InputElement } from '../fields/field';
import type { FormStore } from '../store';
import type { FieldNode } from '../tree/node';
import { asOwnSchema, schemaAt } from './schema-shape';

function isNumeric({ type }: Partial<InputElement>): boolean {
  return type === 'number' || type === 'range';
}

export function schemaTypeAt({ options }: FormStore, node: FieldNode): string | undefined {
  return options.schema && schemaAt(asOwnSchema(options.schema), node.path)?.type;
}

/** Turns what an input holds into what the form's schema reads, where the two have different conventions. */
export function fromSchemaInput(store: FormStore, field: Field, input: Partial<InputElement>, raw: unknown): unknown {
  if (!asOwnSchema(store.options.schema)) return raw;
  const type = schemaTypeAt(store, field.node);
  // Half a number or date reads as empty text, and must not pass for an absent value.
  if (input.validity?.badInput && type !== 'string') return Number.NaN;
  // These inputs write "1.5" in every language, which a German reading would refuse.
  if (isNumeric(input) && type !== 'string') return raw === '' ? raw : Number(raw);
  if (input.type === 'file') {
    const files = Array.from((raw ?? []) as FileList);
    return type === 'array' || input.multiple ? files : files[0];
  }
  // Nothing chosen is an absent value, where RHF has null for radio buttons and false for any checkbox.
  return raw === null || (raw === false && (type === 'string' || type === 'number')) ? undefined : raw;
}

/** Writes a number or a Date so that the input accepts it and the form's schema reads it back the same. */
export function toSchemaInput({ options }: FormStore, input: InputElement, value: unknown): unknown {
  if (!options.schema) return value;
  if (typeof value === 'number' && options.locale && !isNumeric(input) && !('options' in input)) {
    return value.toLocaleString(options.locale, { useGrouping: false, maximumFractionDigits: 20 });
  }
  if (!(value instanceof Date)) return value;
  const localTime = new Date(+value - value.getTimezoneOffset() * 60_000).toJSON() ?? '';
  return localTime.slice(0, input.type === 'datetime-local' ? 16 : 10);
}
