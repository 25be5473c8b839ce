import { array, boolean, date, lazy, mixed, number, object, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

const row = object({ id: number().required(), name: string().trim(), tags: array(string()) });
const schema = object({
  rows: array(row),
  pair: tuple([date(), lazy(() => row)]),
  on: boolean().default(false),
  note: string().when('on', { is: true, then: (base) => base.required() }),
  free: mixed().test(() => true),
});

const makeRow = (id: unknown) => ({ id, name: 'Ann', tags: ['a'] });
const makeValue = () => ({
  rows: [makeRow(1), makeRow(2)],
  pair: [new Date(0), makeRow(3)],
  on: true,
  note: 'a',
  free: {},
});

testCases({
  'valid data that needs no change is not copied': { schema, accepts: [makeValue(), { ...makeValue(), unknown: 1 }] },
  'stripUnknown copies nothing when there is nothing to strip': {
    schema,
    options: { stripUnknown: true },
    accepts: [makeValue()],
  },
});

test('cast copies nothing that needs no change', () => {
  const value = makeValue();
  expect(schema.cast(value)).toBe(value);
});

test('a change copies only the containers around it', () => {
  const value = { ...makeValue(), rows: [makeRow(1), makeRow('2')] };
  const output: any = schema.validateSync(value);
  expect(output.rows[1].id).toBe(2);
  expect(value.rows[1]?.id).toBe('2');
  expect(output.rows[0]).toBe(value.rows[0]);
  expect(output.rows[1].tags).toBe(value.rows[1]?.tags);
  expect(output.pair).toBe(value.pair);
});
