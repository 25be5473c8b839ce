import { array, boolean, date, file, lazy, mixed, number, object, record, ref, string, tuple, union } from 'formwright';
import { JSONSchemaError, type JSONSchemaOptions, toJSONSchema, type Unsupported } from 'formwright/json-schema';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';

function leftOut(schema: any, options?: JSONSchemaOptions) {
  const parts: Unsupported[] = [];
  toJSONSchema(schema, { ...options, unsupported: (part) => parts.push(part) });
  return parts;
}

const isUrl = (value: unknown): value is URL => value instanceof URL;
const required = (schema: any) => schema.required();
const openApi = { target: 'openapi-3.0' } as const;

test.each<[string, unknown, JSONSchemaOptions?]>([
  ['the custom test "free"', string().test('free', () => true)],
  ['the custom test "unique"', array(string()).test({ name: 'unique', skipAbsent: true, test: () => true })],
  ['a custom test', string().test(() => true)],
  ['a type guard', mixed(isUrl)],
  ['a type guard', mixed(isUrl).concat(object())],
  ['the custom type "url"', mixed({ type: 'url', check: isUrl })],
  ['the input of a transform', string().transform((value) => value)],
  ['the input of a transform', object().camelCase()],
  ['the input of a transform', object().from('a', 'b')],
  ['the rule min(Ref(count))', number().min(ref('count'))],
  ['the rule max(Ref($most))', string().max(ref('$most'))],
  ['the rule min(1970-01-01T00:00:00.000Z)', date().min(new Date(0))],
  ['the value Ref(count) in oneOf', number().oneOf([1, ref('count')])],
  ['the pattern /(a)\\1/i', string().matches(/(a)\1/i)],
  ['a lazy() that looks at the value', lazy((value) => (value ? string() : number()))],
  ['a lazy() that looks at the value', lazy((value = 1) => (value ? string() : number()))],
  ['a condition on "count"', string().when('count', { is: (count: number) => count > 1, then: required })],
  ['a condition on "$admin"', string().when('$admin', { is: true, then: required })],
  ['a condition on "other.on"', string().when('other.on', { is: true, then: required })],
  ['a condition on "on"', string().when('on', (_values, schema, { value }) => (value ? schema : required(schema)))],
  ['a copy of Ref(count)', ref('count'), { io: 'output' }],
  ['unique() by a key', array(object()).unique({ by: 'id' })],
  ['unique() among items that may be null', array(string().nullable()).unique()],
  ['numbers as the keys of a record', record(number(), string())],
  ['the rule accept("image/*")', file().accept('image/*')],
  ['a valibot schema that does not implement Standard JSON Schema', v.string()],
  ["the order of a tuple's items, in openapi-3.0", tuple([string(), number()]), openApi],
  ['rules for the keys of a record, in openapi-3.0', record(string().min(2), string()), openApi],
  ['lowercase(), in openapi-3.0', string().lowercase(), openApi],
  ['the pattern /\\p{L}/u, in openapi-3.0', string().matches(/\p{L}/u), openApi],
])('%s is reported', (feature, field, options) => {
  expect(leftOut(object({ on: boolean(), count: number(), field: field as never }), options)).toEqual([
    { path: 'field', feature },
  ]);
});

test('what another library cannot express is reported with its reason', () => {
  expect(leftOut(object({ at: z.date() }))).toEqual([
    { path: 'at', feature: expect.stringMatching(/^a zod schema \(.*Date/) },
  ]);
});

test('a transform is no obstacle to describing the output, or a strict schema', () => {
  const schema = string().transform((value) => value);
  expect([leftOut(schema, { io: 'output' }), leftOut(object({ schema }).strict())]).toEqual([[], []]);
});

const check = vi.fn(() => true);
const order = object({
  rows: array(tuple([string().test('a', check)])),
  stock: record(string(), number().min(1).default(2).test('b', check)),
}).test('c', check);

test('by default, one error lists every part with its path', () => {
  expect(() => toJSONSchema(order)).toThrow(JSONSchemaError);
  expect(() => toJSONSchema(order)).toThrow(
    expect.objectContaining({
      unsupported: leftOut(order),
      message: [
        'JSON Schema cannot express:',
        '- at rows[][0]: the custom test "a"',
        '- at stock.*: the custom test "b"',
        '- at the root: the custom test "c"',
        "Pass { unsupported: 'omit' } to leave these out.",
      ].join('\n'),
    }),
  );
});

test('omit keeps the other rules, and runs no custom test', () => {
  expect(toJSONSchema(order, { unsupported: 'omit' })).toHaveProperty('properties.stock.additionalProperties', {
    type: 'number',
    minimum: 1,
    default: 2,
  });
  expect(check).not.toHaveBeenCalled();
});

test('a default is not refused on account of a rule that is left out', () => {
  const schema = object({
    least: number(),
    limited: number().min(ref('least')).default(1),
    listed: number()
      .oneOf([ref('least')])
      .default(1),
    either: union([string().test(async () => true), number()]).default('a'),
  });
  expect(toJSONSchema(schema, { unsupported: 'omit' }).required).toBeUndefined();
});

test('a field whose condition is left out demands nothing, since a branch may lift any rule', () => {
  const note = string()
    .required()
    .when('$draft', { is: true, then: (schema) => schema.notRequired() });
  expect(toJSONSchema(object({ note }), { ...openApi, unsupported: 'omit' })).toEqual({
    type: 'object',
    properties: { note: {} },
  });
});
