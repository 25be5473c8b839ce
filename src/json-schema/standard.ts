import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { ISchema } from '../schema/typing/contract';
import type { JSONSchemaTarget } from './dialect';
import type { JSONSchemaOptions } from './options';
import { toJSONSchema } from './to-json-schema';

/**
 * Wraps a schema for tools that take a Standard JSON Schema. The wrapper validates too, as a Standard Schema. A tool's
 * `libraryOptions` are laid over `options`.
 */
export function toStandardJSONSchema<TInput, TOutput>(
  schema: ISchema<unknown> & StandardSchemaV1<TInput, TOutput>,
  options: Omit<JSONSchemaOptions, 'target' | 'io'> = {},
): StandardSchemaV1<TInput, TOutput> & StandardJSONSchemaV1<TInput, TOutput> {
  function converter(io: 'input' | 'output'): StandardJSONSchemaV1.Converter['input'] {
    return ({ target, libraryOptions }) =>
      toJSONSchema(schema, { ...options, ...libraryOptions, target: target as JSONSchemaTarget, io });
  }
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return { '~standard': { ...schema['~standard'], jsonSchema } };
}
