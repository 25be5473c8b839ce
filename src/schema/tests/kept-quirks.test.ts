import { array, boolean, date, mixed, number, object, string } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

// Surprising, but programs written for Yup rely on each of these.
testCases({
  'a missing required value has the type optionality': {
    schema: object({ id: number().required() }),
    failures: [[{}, 'id:optionality']],
  },
  'a missing object is built from the defaults of its fields': {
    schema: object({ settings: object({ theme: string().default('light') }).required() }),
    casts: [
      [{}, { settings: { theme: 'light' } }],
      [undefined, { settings: { theme: 'light' } }],
    ],
  },
  'so an optional object with a required field is not optional': {
    schema: object({ user: object({ name: string().required() }).optional() }),
    failures: [[{}, 'user.name:optionality']],
  },
  'noUnknown strips': { schema: object({ id: number() }).noUnknown(), casts: [[{ id: 1, x: 1 }, { id: 1 }]] },
  'noUnknown reports when strict': {
    schema: object({ id: number() }).noUnknown(),
    options: { strict: true },
    messages: [[{ id: 1, x: 1, y: 1 }, 'this field has unspecified keys: x, y']],
  },
  'noUnknown reports when stripUnknown is off': {
    schema: object({ id: number() }).noUnknown(),
    options: { stripUnknown: false },
    failures: [[{ x: 1 }, 'noUnknown']],
  },
  'strict turns stripUnknown off': {
    schema: object({ id: number() }),
    options: { strict: true, stripUnknown: true },
    accepts: [{ id: 1, x: 1 }],
  },
  'strip hides a value from when': {
    schema: object({
      on: boolean().strip(),
      note: string().when('on', { is: true, then: (schema) => schema.required() }),
    }),
    casts: [[{ on: true }, {}]],
  },
  'the empty string is a type error for a number': { schema: number().nullable(), failures: [['', 'typeError']] },
  'the empty string passes email and url': { schema: string().email().url(), accepts: [''] },
  'the empty string fails required, also after partial': {
    schema: object({ name: string().required() }).partial(),
    accepts: [{}],
    failures: [[{ name: '' }, 'name:required']],
  },
  'numbers are read loosely': {
    schema: number(),
    casts: [
      ['0x1f', 31],
      ['4 5', 45],
      ['0b11', 3],
      [['5'], 5],
    ],
  },
  'dates that are not ISO go through Date.parse': {
    schema: date(),
    casts: ['June 3, 2024 10:00', '06/03/2024', 'Mon, 03 Jun 2024 10:00:00 GMT'].map((text) => [
      text,
      new Date(Date.parse(text)),
    ]),
  },
  'an email needs no top-level domain': { schema: string().email(), accepts: ['a@b'] },
  'a URL needs one': { schema: string().url(), rejects: ['http://localhost', 'http://localhost:3000/a'] },
  'min, moreThan and positive replace one another': {
    schema: object({ a: number().min(10).positive(), b: number().positive().min(-5), c: number().min(10).moreThan(1) }),
    accepts: [{ a: 1, b: -5, c: 2 }],
  },
  'max, lessThan and negative replace one another': {
    schema: object({ a: number().max(-10).negative(), b: number().lessThan(0).max(5) }),
    accepts: [{ a: -1, b: 5 }],
  },
  'oneOf accumulates, and lets undefined through': {
    schema: string().oneOf(['a']).oneOf(['b']),
    accepts: ['a', 'b', undefined],
    rejects: ['c'],
  },
  'oneOf stops the other tests': { schema: string().min(5).oneOf(['apple']).email(), failures: [['a', 'oneOf']] },
  'concat is shallow': {
    schema: object({ user: object({ name: string().required() }) }).concat(object({ user: object({ age: number() }) })),
    accepts: [{ user: {} }],
  },
  'concat declares the fields on the right first': {
    schema: object({ left: mixed().required() }).concat(object({ right: mixed().required() })),
    failures: [[{}, 'right:optionality', 'left:optionality']],
  },
  'in concat, the presence on the right wins': {
    schema: object({ loosened: number().required().concat(number()), tightened: number().nullable().concat(number()) }),
    accepts: [{}],
    failures: [[{ tightened: null }, 'tightened:nullable']],
  },
});

test('a date without a time is local midnight', () => {
  const zone = process.env.TZ;
  process.env.TZ = 'America/Sao_Paulo';
  try {
    expect(date().validateSync('2024-06-03')?.toISOString()).toBe('2024-06-03T03:00:00.000Z');
  } finally {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
  }
});

test('with abortEarly, the last declared failing field is reported, and inner is empty', async () => {
  const schema = object({ a: mixed().required(), b: mixed().required(), c: mixed().required() });
  for (const method of ['validate', 'validateSync'] as const) {
    expect(await errorOf(() => schema[method]({ c: 1 }))).toMatchObject({
      path: 'b',
      inner: [],
      errors: ['b is a required field'],
    });
  }
});

test('with abortEarly, the first failing item and the first failing rule are reported', async () => {
  const error = await errorOf(() => array(string().min(3).email()).validateSync(['a@b', 'a', 'b']));
  expect(error).toMatchObject({ path: '[1]', type: 'min' });
});

test('with abortEarly, the own test of a container comes before what it holds', async () => {
  expect((await errorOf(() => array(number().min(5)).min(3).validateSync([1]))).path).toBe('');
  expect(
    (
      await errorOf(() =>
        object({ a: mixed().required() })
          .test('whole', () => false)
          .validateSync({}),
      )
    ).type,
  ).toBe('whole');
});

test('with abortEarly, value is the whole cast value, and params hold that of the field', async () => {
  const error = await errorOf(() => object({ age: number().min(5) }).validateSync({ age: '1' }));
  expect(error).toMatchObject({ value: { age: 1 }, params: { value: 1, originalValue: '1', path: 'age', min: 5 } });
});

test('cast throws a TypeError, not a ValidationError', () => {
  expect(() => number().cast('x')).toThrow(TypeError);
});
