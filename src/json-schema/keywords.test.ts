import {
  array,
  boolean,
  date,
  discriminatedUnion,
  enumOf,
  file,
  literal,
  mixed,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from 'formwright';
import { type JSONSchemaOptions, toJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';

function body(schema: any, options?: JSONSchemaOptions) {
  const { $schema: _version, ...keywords } = toJSONSchema(schema, options);
  return keywords;
}

const text = { type: 'string' };
const pattern = expect.any(String);

test.each<[string, unknown, object]>([
  ['a required string is not empty', string().required().max(5), { type: 'string', minLength: 1, maxLength: 5 }],
  ['the tighter of two limits is kept', string().required().min(3), { type: 'string', minLength: 3 }],
  [
    'a second pattern goes into allOf',
    string().matches(/a/).matches(/b/),
    { type: 'string', pattern: 'a', allOf: [{ pattern: 'b' }] },
  ],
  ['an email has a format beside its pattern', string().email(), { type: 'string', format: 'email', pattern }],
  ['a URL has a format beside its pattern', string().url(), { type: 'string', format: 'uri', pattern }],
  ['a UUID has a format beside its pattern', string().uuid(), { type: 'string', format: 'uuid', pattern }],
  [
    'a whole number is an integer',
    number().integer().positive().max(9),
    { type: 'integer', exclusiveMinimum: 0, maximum: 9 },
  ],
  ['an infinite limit is no limit', number().min(-Infinity), { type: 'number' }],
  ['isTrue is a constant', boolean().isTrue(), { type: 'boolean', const: true }],
  [
    'a date is its ISO text',
    date().default(new Date(0)),
    { type: 'string', format: 'date-time', default: '1970-01-01T00:00:00.000Z' },
  ],
  ['mixed is anything but null', mixed(), { not: { type: 'null' } }],
  ['nullable mixed is anything', mixed().nullable(), {}],
  [
    'null joins the type and the list',
    enumOf(['a', 'b']).nullable(),
    { type: ['string', 'null'], enum: ['a', 'b', null] },
  ],
  ['a literal is a constant', literal(1), { type: 'number', const: 1 }],
  ['notOneOf is a negated list', string().notOneOf(['a', 'b']), { type: 'string', not: { enum: ['a', 'b'] } }],
  [
    'a label, a description and a default annotate',
    string().label('Role').meta({ description: 'Who' }).default('a'),
    { title: 'Role', description: 'Who', default: 'a', type: 'string' },
  ],
  ['a default that is worked out is not frozen', number().default(Math.random), { type: 'number' }],
  [
    'an array has items and counts',
    array(string()).min(1).unique(),
    { type: 'array', items: text, minItems: 1, uniqueItems: true },
  ],
  [
    'unique is known under any message',
    array(string()).unique('Twice'),
    { type: 'array', items: text, uniqueItems: true },
  ],
  [
    'a tuple has a schema for each place',
    tuple([string()]),
    { type: 'array', prefixItems: [text], minItems: 1, maxItems: 1 },
  ],
  [
    'an exact object is closed',
    object({ a: string().defined() }).exact(),
    { type: 'object', properties: { a: text }, required: ['a'], additionalProperties: false },
  ],
  [
    'a record has one schema for all values',
    record(string(), string()),
    { type: 'object', additionalProperties: text },
  ],
  [
    'a record limits its keys',
    record(enumOf([1, 2]), string()),
    { type: 'object', additionalProperties: text, propertyNames: { enum: ['1', '2'] } },
  ],
  ['a union is anyOf', union([string().nullable(), number()]), { anyOf: [text, { type: 'number' }, { type: 'null' }] }],
  [
    'each branch of a discriminated union needs its tag',
    discriminatedUnion('kind', [object({ kind: literal('a') }), object({ kind: literal('b') })]),
    {
      anyOf: ['a', 'b'].map((tag) => ({
        type: 'object',
        properties: { kind: { type: 'string', const: tag } },
        required: ['kind'],
      })),
    },
  ],
  [
    'a file is a binary string',
    file().maxSize(100).accept('image/png'),
    { type: 'string', format: 'binary', maxLength: 100, contentMediaType: 'image/png' },
  ],
])('%s', (_name, schema, keywords) => {
  expect(body(schema)).toStrictEqual(keywords);
});

test('each draft names itself, and OpenAPI does not', () => {
  expect(toJSONSchema(string()).$schema).toBe('https://json-schema.org/draft/2020-12/schema');
  expect(toJSONSchema(string(), { target: 'draft-07' }).$schema).toBe('http://json-schema.org/draft-07/schema#');
  expect(toJSONSchema(string(), { target: 'openapi-3.0' })).toEqual(text);
});

test('draft-07 lists the items of a tuple', () => {
  expect(body(tuple([string()]), { target: 'draft-07' }).items).toEqual([text]);
});

test.each<[unknown, object]>([
  [number().lessThan(1).nullable(), { type: 'number', maximum: 1, exclusiveMaximum: true, nullable: true }],
  [literal('a'), { type: 'string', enum: ['a'] }],
  [array(), { type: 'array', items: {} }],
  [record(enumOf(['a']), string()), { type: 'object', properties: { a: text }, additionalProperties: false }],
])('OpenAPI 3.0 gets only keywords that it has (%#)', (schema, keywords) => {
  expect(body(schema, { target: 'openapi-3.0' })).toStrictEqual(keywords);
});

test('input and output differ by defaults, stripped fields and built objects', () => {
  const schema = object({
    role: string().required().default('reader'),
    secret: string().defined().strip(),
    settings: object({ theme: string() }),
    extra: object({ theme: string() }).default(undefined),
  }).stripUnknown();
  const [input, output] = [body(schema, { io: 'input' }), body(schema, { io: 'output' })];
  expect([input.required, input.additionalProperties]).toEqual([['secret'], undefined]);
  expect([output.required, output.additionalProperties]).toEqual([['role', 'settings'], false]);
  expect(output.properties).not.toHaveProperty('secret');
});

test('a default that is not valid, or never applied, does not make a field optional', () => {
  const schema = object({
    name: string().required().default(''),
    rows: array().min(1).default([]),
    id: number().required().strict().default(1),
  });
  expect(body(schema).required).toEqual(['name', 'rows', 'id']);
  expect(JSON.stringify(body(schema))).not.toContain('default');
});

test('a condition on a sibling becomes if and then', () => {
  const schema = object({ on: boolean(), note: string().when('on', { is: true, then: (base) => base.defined() }) });
  expect(body(schema)).toStrictEqual({
    type: 'object',
    properties: { on: { type: 'boolean' }, note: text },
    allOf: [
      {
        if: { properties: { on: { const: true } }, required: ['on'] },
        then: { properties: { note: text }, required: ['note'] },
        else: { properties: { note: text } },
      },
    ],
  });
});

test('a condition takes a missing sibling for its default', () => {
  const schema = object({
    on: boolean().default(true),
    note: string().when('on', { is: true, then: string().defined() }),
  });
  expect(body(schema).allOf).toMatchObject([{ then: { required: ['note'] } }]);
  expect(body(schema).allOf).toHaveProperty('0.if', { properties: { on: { const: true } } });
});

test('the context settles conditions and refs', () => {
  const size = number()
    .max(ref('$most'))
    .when('$whole', { is: true, then: (base) => base.integer().required() });
  const context = { most: 5, whole: true };
  expect(body(size, { context })).toEqual({ type: 'integer', maximum: 5 });
  expect(body(object({ size }), { context })).toEqual({
    type: 'object',
    properties: { size: { type: 'integer', maximum: 5 } },
    required: ['size'],
  });
});

test('any key is a property, and no prototype changes', () => {
  const { properties } = body(object({ ['__proto__']: string(), constructor: string() }));
  expect(Object.entries(properties as object)).toEqual([
    ['__proto__', text],
    ['constructor', text],
  ]);
});

test('wrong arguments are refused by name', () => {
  expect(() => toJSONSchema({} as never)).toThrow('needs a schema');
  expect(() => toJSONSchema(string(), { target: 'draft-04' as never })).toThrow('"draft-04" is not supported');
  expect(() => toJSONSchema(string(), { io: 'both' as never })).toThrow('"both"');
});
