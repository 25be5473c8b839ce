import { array, boolean, date, mixed, number, object, printValue, ref, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from '../cases';

const circular: any = {};
circular.self = circular;
const deep = JSON.parse(`${'['.repeat(20_000)}${']'.repeat(20_000)}`);
const refuse = () => {
  throw new Error('no text form');
};

const oddValues: Record<string, unknown> = {
  'a symbol': Symbol('s'),
  'a bigint': 10n ** 30n,
  'a function': () => 1,
  'a number': 5,
  'a string': 'x',
  null: null,
  'an array': ['x'],
  'an array of symbols': [Symbol('s')],
  'an array of bare objects': [Object.create(null)],
  'a very deep array': deep,
  'a bare object': Object.create(null),
  'an object with data for toString and valueOf': { toString: 1, valueOf: 1 },
  'an object whose conversions throw': { toString: refuse, valueOf: refuse, toJSON: refuse },
  'an object that holds a bigint': { id: 1n },
  'a circular object': circular,
  'an invalid date': new Date(Number.NaN),
  'a false date': Object.create(Date.prototype),
  'a false boxed string': Object.create(String.prototype),
  'a false boxed number': Object.create(Number.prototype),
  'a false boxed boolean': Object.create(Boolean.prototype),
};

const schemas: Record<string, any> = {
  string: string().required().min(1).email(),
  trim: string().trim(),
  lowercase: string().lowercase(),
  uppercase: string().uppercase(),
  'ensure on a string': string().ensure(),
  number: number().integer(),
  round: number().round(),
  truncate: number().truncate(),
  boolean: boolean().isTrue(),
  date: date().min(new Date(0)),
  compact: array().compact(),
  'json on an array': array(number()).json(),
  tuple: tuple([number(), number()]),
  from: object({ b: number() }).from('a', 'b'),
  'from a path': object({ b: number() }).from('a.c', 'b'),
  camelCase: object().camelCase(),
  'json on an object': object().json().exact(),
  oneOf: mixed().oneOf([1], '${value} from ${originalValue}'),
  'a type guard': mixed((value): value is URL => value instanceof URL),
};

test.each(Object.entries(schemas))('%s gives a verdict on every odd value', async (_name, schema) => {
  const crashes: string[] = [];
  for (const [name, value] of Object.entries(oddValues)) {
    try {
      const result = object({ field: schema }).safeValidateSync({ field: value });
      expect(await schema.isValid(value)).toBe(result.success);
      if (!result.success) expect(result.issues[0]?.message).toMatch(/./);
    } catch (error) {
      crashes.push(`${name}: ${error}`);
    }
  }
  expect(crashes).toEqual([]);
});

test.each(Object.entries(oddValues))('%s can be printed, and be the target of a ref', (_name, value) => {
  expect(printValue(value)).toMatch(/./);
  const limited = [
    number().min(ref('$limit')),
    string().max(ref('$limit')),
    date().min(ref('$limit')),
    array().min(ref('$limit')),
    mixed().oneOf([ref('$limit')]),
  ];
  const result = tuple(limited as [any]).safeValidateSync([1, 'a', new Date(0), [], 'other'], {
    context: { limit: value },
  });
  expect(result.success || result.issues.at(-1)?.type).toBe('oneOf');
});

testCases({
  'trim on what is not text is a type error': {
    schema: string().trim(),
    failures: [
      [['x'], 'typeError'],
      [{}, 'typeError'],
    ],
  },
  'compact on what is not an array is a type error': { schema: array().compact(), failures: [['x', 'typeError']] },
  'renaming keys of what is not an object is a type error': {
    schema: object({ from: object().from('a', 'b'), cased: object().camelCase() }),
    failures: [
      [{ from: 'x' }, 'from:typeError'],
      [{ cased: 'x' }, 'cased:typeError'],
      [{ cased: ['x'] }, 'cased:typeError'],
    ],
  },
  'a list may hold values that have no text form': {
    schema: mixed().oneOf([Symbol('a'), Object.create(null)]),
    failures: [[1, 'oneOf']],
  },
  'a missing tuple takes its default': { schema: tuple([number()]).default([1]), casts: [[undefined, [1]]] },
});

test('a great many failures are all reported', async () => {
  const error = await errorOf(() =>
    object({ rows: array(number().min(1)) }).validate(
      { rows: new Array(150_000).fill(0) },
      { abortEarly: false, disableStackTrace: true },
    ),
  );
  expect(error.errors).toHaveLength(150_000);
  expect(error.inner.at(-1)?.path).toBe('rows[149999]');
});
