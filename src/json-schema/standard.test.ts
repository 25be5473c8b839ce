import { number, object, string } from 'formwright';
import { JSONSchemaError, toJSONSchema, toStandardJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import * as z from 'zod';

const schema = object({ page: number().default(1) });
const tested = string().test('free', () => true);

test('the wrapper describes input and output for the target that is asked', () => {
  const { jsonSchema } = toStandardJSONSchema(schema)['~standard'];
  expect(jsonSchema.input({ target: 'draft-07' })).toEqual(toJSONSchema(schema, { target: 'draft-07', io: 'input' }));
  expect(jsonSchema.output({ target: 'openapi-3.0' })).toMatchObject({ required: ['page'] });
  expect(() => jsonSchema.input({ target: 'draft-03' })).toThrow('"draft-03" is not supported');
});

test('the wrapper still validates', () => {
  expect(toStandardJSONSchema(schema)['~standard'].validate({ page: '2' })).toEqual({ value: { page: 2 } });
});

test('options come from the wrapper or from the tool', () => {
  const target = 'openapi-3.0';
  const [plain, lenient] = [toStandardJSONSchema(tested), toStandardJSONSchema(tested, { unsupported: 'omit' })];
  expect(() => plain['~standard'].jsonSchema.input({ target })).toThrow(JSONSchemaError);
  expect(plain['~standard'].jsonSchema.input({ target, libraryOptions: { unsupported: 'omit' } })).toEqual({
    type: 'string',
  });
  expect(lenient['~standard'].jsonSchema.input({ target })).toEqual({ type: 'string' });
});

test("another library's schema describes itself, and says whether it is required", () => {
  const mixed = object({ name: z.string().min(2), nick: z.string().optional(), page: z.number().default(1) });
  expect(toJSONSchema(mixed)).toMatchObject({
    properties: { name: { type: 'string', minLength: 2 } },
    required: ['name'],
  });
  expect(toJSONSchema(mixed).properties).not.toHaveProperty('name.$schema');
  expect(toJSONSchema(mixed, { io: 'output' }).required).toEqual(['name', 'page']);
  expect(toJSONSchema(mixed.partial()).required).toBeUndefined();
});
