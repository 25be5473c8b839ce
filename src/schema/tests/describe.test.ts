import { array, boolean, date, lazy, mixed, number, object, ref, string, tuple } from 'formwright';
import { expect, test } from 'vitest';

const plain = {
  label: undefined,
  meta: undefined,
  default: undefined,
  optional: true,
  nullable: false,
  oneOf: [],
  notOneOf: [],
  tests: [],
};
const day = new Date(0);

test.each([mixed(), string(), number(), boolean(), date(), array()])(
  'a bare $type schema has a bare description',
  (schema) => {
    expect(schema.describe()).toEqual({ ...plain, type: schema.type });
  },
);

test('a description holds the label, metadata, default, presence and lists', () => {
  const schema = string()
    .label('Role')
    .meta({ a: 1 })
    .meta({ b: 2 })
    .default('x')
    .defined()
    .nullable()
    .oneOf(['x', ref('other')])
    .notOneOf(['y']);
  expect(schema.describe()).toStrictEqual({
    type: 'string',
    label: 'Role',
    meta: { a: 1, b: 2 },
    default: 'x',
    optional: false,
    nullable: true,
    oneOf: ['x', { type: 'ref', key: 'other' }],
    notOneOf: ['y'],
    tests: [],
  });
  expect(schema.meta()).toEqual({ a: 1, b: 2 });
});

test.each<[any, Record<string, unknown>]>([
  [
    string().required().min(1).max(2).length(3),
    { required: undefined, min: { min: 1 }, max: { max: 2 }, length: { length: 3 } },
  ],
  [string().matches(/a/).trim().lowercase(), { matches: { regex: /a/ }, trim: undefined, string_case: undefined }],
  [
    string().email().url().uuid(),
    { email: { regex: expect.any(RegExp) }, url: { regex: expect.any(RegExp) }, uuid: { regex: expect.any(RegExp) } },
  ],
  [
    string().datetime({ precision: 3 }),
    {
      datetime: { regex: expect.any(RegExp) },
      datetime_offset: { allowOffset: false },
      datetime_precision: { precision: 3 },
    },
  ],
  [number().required().min(1).max(2).integer(), { min: { min: 1 }, max: { max: 2 }, integer: undefined }],
  [number().positive().lessThan(5), { min: { more: 0 }, max: { less: 5 } }],
  [boolean().isTrue(), { 'is-value': { value: 'true' } }],
  [date().min(day).max('2024-06-03'), { min: { min: day }, max: { max: '2024-06-03' } }],
  [array().min(1).max(2).length(3), { min: { min: 1 }, max: { max: 2 }, length: { length: 3 } }],
  [object().noUnknown().exact(), { noUnknown: undefined, exact: undefined }],
  [mixed().test({ name: 'mine', params: { a: 1 }, test: () => true }), { mine: { a: 1 } }],
])('tests are described by name and params (%#)', (schema, tests) => {
  expect(schema.describe().tests).toEqual(Object.entries(tests).map(([name, params]) => ({ name, params })));
});

test('a ref stays a ref among the params', () => {
  expect(number().min(ref('least')).describe().tests[0]?.params?.min).toMatchObject({ key: 'least' });
});

test('containers describe what they hold', () => {
  const schema = object({
    rows: array(number()),
    pair: tuple([string(), boolean()]),
    copy: ref('rows'),
    any: lazy(() => string()).meta({ a: 1 }),
  });
  expect(schema.describe().fields).toEqual({
    rows: { ...plain, type: 'array', innerType: { ...plain, type: 'number' } },
    pair: {
      ...plain,
      type: 'tuple',
      innerType: [
        { ...plain, type: 'string' },
        { ...plain, type: 'boolean' },
      ],
    },
    copy: { type: 'ref', key: 'rows' },
    any: { type: 'lazy', label: undefined, meta: { a: 1 } },
  });
});

test('an object is described with its built default', () => {
  expect(object({ role: string().default('reader') }).describe().default).toEqual({ role: 'reader' });
});

test('conditions and lazies are resolved only when a value is given', () => {
  const schema = object({
    on: boolean(),
    note: string().when('on', { is: true, then: (base) => base.required() }),
    size: number().when('$most', ([most], base) => base.max(most)),
    any: lazy((value) => (typeof value === 'number' ? number() : string())),
  });
  expect(schema.describe().fields).toMatchObject({
    note: { optional: true },
    size: { tests: [] },
    any: { type: 'lazy' },
  });
  expect(schema.describe({ value: { on: true, any: 1 }, context: { most: 5 } }).fields).toMatchObject({
    note: { optional: false },
    size: { tests: [{ name: 'max', params: { max: 5 } }] },
    any: { type: 'number' },
  });
});

test('the items of an array are described by its first value', () => {
  const schema = array(lazy((value) => (typeof value === 'number' ? number() : string())));
  expect(schema.describe({ value: [1, 'a'] }).innerType).toMatchObject({ type: 'number' });
});
