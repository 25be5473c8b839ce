import { isSchema } from '../schema/is-schema';
import { printValue } from '../schema/messages/print-value';
import type { ISchema } from '../schema/typing/contract';
import { convert } from './convert';
import { Definitions } from './definitions';
import { dialectOf } from './dialect';
import type { JSONSchema } from './json';
import { unwrapLazy } from './lazy';
import type { JSONSchemaOptions } from './options';
import type { Site } from './site';
import { JSONSchemaError } from './unsupported';

/**
 * Describes a schema in JSON Schema.
 *
 * @example
 * toJSONSchema(object({ name: string().required() }), { target: 'openapi-3.0' });
 * // { type: 'object', properties: { name: { type: 'string', minLength: 1 } }, required: ['name'] }
 *
 * @throws JSONSchemaError if a part cannot be expressed, unless the `unsupported` option says otherwise.
 */
export function toJSONSchema(schema: ISchema<unknown>, options: JSONSchemaOptions = {}): JSONSchema {
  const { target = 'draft-2020-12', io = 'input', unsupported = 'throw', context } = options;
  if (!isSchema(schema)) throw new TypeError(`toJSONSchema() needs a schema, but got ${printValue(schema, true)}`);
  if (io !== 'input' && io !== 'output') throw new TypeError(`io must be "input" or "output", not "${io}"`);

  const dialect = dialectOf(target);
  const definitions = new Definitions(dialect);
  const site: Site = {
    target,
    dialect,
    io,
    context,
    definitions,
    convert,
    unsupported: [],
    built: new Map(),
    path: '',
    isStrict: false,
  };
  definitions.root = unwrapLazy(schema, site);
  const json = convert(schema, site);

  if (typeof unsupported === 'function') for (const part of site.unsupported) unsupported(part);
  else if (unsupported !== 'omit' && site.unsupported.length > 0) throw new JSONSchemaError(site.unsupported);
  // Before draft 2019-09, whatever stands beside `$ref` is ignored.
  return { ...dialect.header, ...('$ref' in json ? { allOf: [json] } : json), ...definitions.toKeywords() };
}
