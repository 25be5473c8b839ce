import { readKey, writeKey } from '../../schema/seam/path';
import type { FormStore } from '../store';
import { isContainer } from '../tree/plain-data';
import { asOwnSchema } from './schema-shape';

function fillGaps(given: unknown, defaults: unknown): unknown {
  if (!isContainer(defaults) || Array.isArray(defaults)) return given === undefined ? defaults : given;
  if (given !== undefined && (!isContainer(given) || Array.isArray(given))) return given;
  const filled = { ...given };
  for (const [key, fallback] of Object.entries(defaults)) {
    const value = fillGaps(readKey(given, key), fallback);
    if (value !== undefined) writeKey(filled, key, value);
  }
  return given || Object.keys(filled).length > 0 ? filled : undefined;
}

/** The given values, with the schema's defaults wherever they have none. */
export function withSchemaDefaults({ options }: FormStore, values: object): unknown {
  return fillGaps(values, asOwnSchema(options.schema)?.getDefault?.({ context: options.context }));
}
