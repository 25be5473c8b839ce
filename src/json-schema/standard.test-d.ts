import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type InferType, lazy, number, object, string, union } from 'formwright';
import { toJSONSchema, toStandardJSONSchema } from 'formwright/json-schema';
import { expectTypeOf } from 'vitest';

const schema = object({ page: number().default(1) });
const wrapped = toStandardJSONSchema(schema) satisfies StandardJSONSchemaV1 & StandardSchemaV1;
expectTypeOf<StandardJSONSchemaV1.InferOutput<typeof wrapped>>().toEqualTypeOf<InferType<typeof schema>>();

toJSONSchema(lazy(() => union([string(), schema])));
// @ts-expect-error The target is not one of the three.
toJSONSchema(schema, { target: 'draft-04' });
