import { array, boolean, date, mixed, number, object, string, tuple } from 'formwright';
import { describe, expect, test } from 'vitest';
import { testCases } from './cases';

const kinds: [string, any, unknown][] = [
  ['mixed', mixed(), 'a'],
  ['string', string(), 'a'],
  ['number', number(), 1],
  ['boolean', boolean(), false],
  ['date', date(), new Date(0)],
  ['array', array(), [1]],
  ['tuple', tuple([number()]), [1]],
  ['object', object(), { a: 1 }],
];

describe.each(kinds)('%s', (_name, schema, value) => {
  testCases({
    'is optional and not nullable at first': { schema, accepts: [value, undefined], failures: [[null, 'nullable']] },
    'nullable allows null': { schema: schema.nullable(), accepts: [null, undefined] },
    'nonNullable refuses null again': {
      schema: schema.nullable().nonNullable('No null'),
      accepts: [undefined],
      messages: [[null, 'No null']],
    },
    'defined refuses only undefined': {
      schema: schema.nullable().defined(),
      accepts: [null],
      messages: [[undefined, 'this must be defined']],
    },
    'defined takes a message': { schema: schema.defined('Missing'), messages: [[undefined, 'Missing']] },
    'required refuses both, after nullable too': {
      schema: schema.nullable().required(),
      accepts: [value],
      messages: [
        [undefined, 'this is a required field'],
        [null, 'this is a required field'],
      ],
    },
    'nullable after required allows only null': {
      schema: schema.required().nullable(),
      accepts: [null],
      rejects: [undefined],
    },
    'optional after required allows only undefined': {
      schema: schema.required().optional(),
      accepts: [undefined],
      rejects: [null],
    },
    'notRequired allows both': { schema: schema.required().notRequired(), accepts: [null, undefined] },
    'a default stands in for undefined, not for null': {
      schema: schema.default(value).required(),
      casts: [[undefined, value]],
      rejects: [null],
    },
  });

  test('isType follows presence, and casts nothing', () => {
    const verdicts = (subject: any) => [value, undefined, null].map((input) => subject.isType(input));
    expect(verdicts(schema)).toEqual([true, true, false]);
    expect(verdicts(schema.defined().nullable())).toEqual([true, false, true]);
  });
});

testCases({
  'a default is validated': { schema: number().default(1).min(2), failures: [[undefined, 'min']] },
  'a default follows a transform that gives undefined': {
    schema: string()
      .transform((value) => value || undefined)
      .default('none'),
    casts: [['', 'none']],
  },
  'a default can be null': { schema: string().nullable().default(null), casts: [[undefined, null]] },
  'a default can be taken away': { schema: string().default('a').default(undefined), accepts: [undefined] },
  'strict validation applies no default': {
    schema: string().default('a'),
    options: { strict: true },
    accepts: [undefined],
  },
});

test('a default function runs for each use', () => {
  let count = 0;
  const schema = number().default(() => ++count);
  expect([schema.validateSync(undefined), schema.cast(undefined), schema.getDefault(), schema.cast(9)]).toEqual([
    1, 2, 3, 9,
  ]);
});

test('a default function receives the options', () => {
  const schema = string().default((options: any) => options.context.language);
  expect(schema.validateSync(undefined, { context: { language: 'de' } })).toBe('de');
  expect(schema.getDefault({ context: { language: 'uk' } })).toBe('uk');
});

test('each use gets a deep copy of a default object', () => {
  const fallback = { tags: ['a'], at: new Date(0), seen: new Set([1]), byName: new Map([['a', 1]]) };
  const schema = mixed<typeof fallback>().default(fallback);
  const first = schema.validateSync(undefined);
  expect(first).toEqual(fallback);
  first.tags.push('b');
  first.at.setTime(5);
  first.seen.clear();
  expect(schema.validateSync(undefined)).toEqual({
    tags: ['a'],
    at: new Date(0),
    seen: new Set([1]),
    byName: new Map([['a', 1]]),
  });
});

test('getDefault resolves conditions', () => {
  const schema = number().when('$large', {
    is: true,
    then: (base) => base.default(100),
    otherwise: (base) => base.default(1),
  });
  expect([schema.getDefault({ context: { large: true } }), schema.getDefault()]).toEqual([100, 1]);
});

test('default with no argument reads the default', () => {
  expect((object({ name: string().default('Ann') }) as any).default()).toEqual({ name: 'Ann' });
});
