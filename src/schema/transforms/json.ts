import type { AnySchema } from '../schema';

/** Parses a JSON text. A text that is broken, or holds another type than the schema's, is left for the type check. */
export function parseJson(value: unknown, _original: unknown, schema: AnySchema): unknown {
  if (typeof value !== 'string') return value;
  try {
    const parsed: unknown = JSON.parse(value);
    return schema.isType(parsed) ? parsed : value;
  } catch {
    return value;
  }
}
