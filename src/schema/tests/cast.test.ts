import { array, boolean, date, number, object, string, tuple } from 'formwright';
import { expect, test, vi } from 'vitest';
import { testCases } from './cases';

testCases({
  'transforms run in order, after the cast of the type': {
    schema: number()
      .transform((value) => value + 1)
      .transform((value) => value * 10),
    casts: [['1', 20]],
  },
  'a transform can rescue a value from its original': {
    schema: number()
      .nullable()
      .transform((value, original) => (original === '' ? null : value)),
    casts: [['', null]],
    rejects: ['x'],
  },
  'transforms see null, but not undefined': {
    schema: string()
      .nullable()
      .transform(() => 'seen'),
    accepts: [undefined],
    casts: [[null, 'seen']],
  },
  'the result of a transform must have the type': {
    schema: string().transform(Number),
    failures: [['1', 'typeError']],
  },
  'the transform of an object runs before its fields are cast': {
    schema: object({ id: number() }).transform((value) => ({ id: `${value.id}0` })),
    casts: [[{ id: '1' }, { id: 10 }]],
  },
  'a strict schema neither casts nor transforms': {
    schema: number()
      .strict()
      .transform(() => 0),
    accepts: [1],
    failures: [['1', 'typeError']],
  },
  'strict can be turned off again': { schema: number().strict().strict(false), casts: [['1', 1]] },
  'the strict option reaches every depth': {
    schema: object({ rows: array(tuple([date()])), on: boolean() }),
    options: { strict: true },
    failures: [[{ rows: [['2024-06-03']], on: 'true' }, 'rows[0][0]:typeError', 'on:typeError']],
  },
  'the strict option overrules the schema': {
    schema: number().strict(),
    options: { strict: false },
    casts: [['1', 1]],
  },
  'without recursive, only the outer value is checked': {
    schema: object({ id: number().min(5), rows: array(number().required()) }).test('outer', (value) => value.id !== 0),
    options: { recursive: false },
    casts: [
      [
        { id: '1', rows: [undefined] },
        { id: 1, rows: [undefined] },
      ],
    ],
    failures: [[{ id: 0 }, 'outer']],
  },
});

test('a transform gets the value, the original, the schema and the options', () => {
  let seen: any;
  const id = number().transform(function (value, original, schema, options) {
    seen = { value, original, same: this === schema, type: schema.type, context: options.context };
    return value;
  });
  object({ id }).validateSync({ id: '1' }, { context: { a: 1 } });
  expect(seen).toEqual({ value: 1, original: '1', same: true, type: 'number', context: { a: 1 } });
});

test('a transform runs once for each validation', () => {
  const transform = vi.fn((value) => value);
  const schema = object({ rows: array(object({ id: number().transform(transform).min(1) })) });
  for (const id of ['1', 0]) schema.isValidSync({ rows: [{ id }] });
  expect(transform).toHaveBeenCalledTimes(2);
});

test('cast converts without running the rules', () => {
  const check = vi.fn(() => false);
  expect(
    object({ id: number().min(5).oneOf([9]).test(check), role: string().default('reader') }).cast({ id: '1' }),
  ).toEqual({ id: 1, role: 'reader' });
  expect(check).not.toHaveBeenCalled();
});

test('cast converts under a strict schema too', () => {
  expect(object({ id: number().strict() }).strict().cast({ id: '1' })).toEqual({ id: 1 });
});

test('cast names the field and the type that it could not make', () => {
  expect(() => object({ rows: array(number()) }).cast({ rows: [1, 'x'] })).toThrow(
    'The value of rows[1] could not be cast to a value that satisfies the schema type: "number". \n\nattempted value: x \nresult of cast: NaN',
  );
});

test('cast asserts presence as well as type', () => {
  expect(() => string().required().cast(undefined)).toThrow(TypeError);
  expect(() => string().cast(null)).toThrow(TypeError);
});

test('without assert, cast gives whatever came out', () => {
  const schema = object({ id: number(), name: string().required(), on: boolean() });
  expect(schema.cast({ id: 'x', on: 'maybe' }, { assert: false })).toEqual({ id: Number.NaN, on: 'maybe' });
});

test('cast can ignore presence alone', () => {
  const schema = object({ id: number().required(), name: string().required() });
  expect(schema.cast({ id: null }, { assert: 'ignore-optionality' })).toEqual({ id: null });
  expect(() => schema.cast({ id: 'x' }, { assert: 'ignore-optionality' })).toThrow(TypeError);
});

test('cast takes stripUnknown and a context', () => {
  const schema = object({ id: number().when('$first', ([first], base) => base.default(first)) });
  expect(schema.cast({ other: 1 }, { stripUnknown: true, context: { first: 7 } })).toEqual({ id: 7 });
});
