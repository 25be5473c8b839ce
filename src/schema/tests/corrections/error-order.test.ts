import { array, mixed, number, object, string } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, failuresOf, testCases } from '../cases';

const needed = mixed().required();
const missing = (...paths: string[]): [unknown, ...string[]][] => [[{}, ...paths.map((path) => `${path}:optionality`)]];
const failsAfter = (delay: number) =>
  mixed().test('slow', () => new Promise<boolean>((resolve) => setTimeout(resolve, delay, false)));

testCases({
  'names that contain one another keep their order': {
    schema: object({ pay: needed, payDay: needed, payRate: needed }),
    failures: missing('pay', 'payDay', 'payRate'),
  },
  'a nested field stays with its parent': {
    schema: object({ name: needed, owner: object({ name: needed, id: needed }), id: needed }),
    failures: missing('name', 'owner.name', 'owner.id', 'id'),
  },
  'fields added by shape come last': {
    schema: object({ b: needed }).shape({ a: needed }),
    failures: missing('b', 'a'),
  },
  'a field replaced by shape keeps its place': {
    schema: object({ a: mixed(), b: needed }).shape({ a: needed }),
    failures: missing('a', 'b'),
  },
  'a dependency does not move a field': {
    schema: object({
      note: string().when('on', ([on], schema) => (on ? schema : schema.required())),
      on: needed,
      last: needed,
    }),
    failures: missing('note', 'on', 'last'),
  },
  'rows come in order, and the fields within each': {
    schema: object({ rows: array(object({ i: needed, id: needed })) }),
    failures: [
      [
        { rows: [{}, {}] },
        ...['rows[0].i', 'rows[0].id', 'rows[1].i', 'rows[1].id'].map((path) => `${path}:optionality`),
      ],
    ],
  },
});

test('the order does not depend on which async test ends first', async () => {
  const schema = object({
    rows: array(number().test('row', (delay) => new Promise<boolean>((resolve) => setTimeout(resolve, delay, false)))),
    a: failsAfter(10),
    ab: failsAfter(1),
  });
  const error = await errorOf(() => schema.validate({ rows: [20, 1] }, { abortEarly: false }));
  expect(failuresOf(error)).toEqual(['rows[0]:row', 'rows[1]:row', 'a:slow', 'ab:slow']);
});

test('the rules of one field keep their order when the first is async', async () => {
  const error = await errorOf(() =>
    failsAfter(1)
      .test('quick', () => false)
      .validate(1, { abortEarly: false }),
  );
  expect(failuresOf(error)).toEqual(['slow', 'quick']);
});
