import type { AnySchema } from '../schema/schema';
import { readKey, writeKey } from '../schema/seam/path';
import type { Reader } from '../schema/seam/reader';
import { structureOf } from './structure';

const textTypes: string[] = ['string', 'number', 'date', 'boolean'];

/** A group's default without its checkboxes: when nothing in the group was sent, they were all unticked. */
function withoutCheckboxes(group: unknown, schema: AnySchema): unknown {
  const { fields } = structureOf(schema);
  if (!fields || typeof group !== 'object' || group === null) return group;
  const rest = { ...group };
  for (const [key, field] of Object.entries(fields)) {
    if (field.type === 'boolean') writeKey(rest, key, undefined);
    if (field.type === 'object') writeKey(rest, key, withoutCheckboxes(readKey(group, key), field as never));
  }
  return rest;
}

function unsentGroup(schema: AnySchema): unknown {
  if ('default' in schema.spec) return withoutCheckboxes(schema.getDefault(), schema) ?? undefined;
  return Object.keys(structureOf(schema).fields ?? {}).length > 0 ? {} : undefined;
}

/** Adds to a text reader what is peculiar to the way browsers submit forms. */
export function createFormReader(text: Reader): Reader {
  function read(value: unknown, schema: AnySchema): unknown {
    const { type } = schema;
    if (type === 'boolean' && value === undefined) return false;
    if (type === 'object' && value === undefined) return unsentGroup(schema);
    // A ticked box follows the hidden input that stands for it unticked.
    if (type === 'boolean' && Array.isArray(value)) return text.read(value.at(-1), schema);
    // As a list, a file is refused by the text types instead of being coerced to "[object File]".
    const isListed =
      typeof value === 'object' && value instanceof Blob && (type === 'array' || textTypes.includes(type));
    return text.read(isListed ? [value] : value, schema);
  }
  return { read, explain: text.explain };
}
