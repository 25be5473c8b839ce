import { array, boolean, date, lazy, number, object, ref, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf } from '../cases';

const whenOn = string().when('on', { is: true, then: (schema) => schema.required() });
const row = object({ on: boolean(), v: whenOn });

test.each<[string, any, string, unknown]>([
  ['a sibling that needs casting', row, 'v', { on: 'true' }],
  ['the default of a sibling', object({ on: boolean().default(true), v: whenOn }), 'v', {}],
  ['a sibling in a row', object({ rows: array(row) }), 'rows[1].v', { rows: [{}, { on: 1 }] }],
  ['a sibling in a tuple', tuple([number(), row]), '[1].v', [1, { on: 1 }]],
  ['a sibling behind a lazy', object({ inner: lazy(() => row) }), 'inner.v', { inner: { on: 'true' } }],
  [
    'a ref to a date given as text',
    object({ start: date(), end: date().min(ref('start')) }),
    'end',
    { start: '2024-06-03', end: '2024-06-01' },
  ],
  [
    'a ref to a trimmed string',
    object({ old: string().trim(), v: string().notOneOf([ref('old')]) }),
    'v',
    { old: ' a ', v: 'a' },
  ],
  [
    'a parent in a custom test',
    object({ count: number(), v: string().test((_value, { parent }) => parent.count !== 1) }),
    'v',
    { count: '1' },
  ],
  ['a renamed key', object({ age: number().min(18) }).from('years', 'age'), 'age', { years: 1 }],
  ['keys in another case', object({ firstName: string().min(2) }).camelCase(), 'firstName', { first_name: 'A' }],
  [
    'a parent given as JSON',
    object({ inner: object({ id: number().min(1) }).json() }),
    'inner.id',
    { inner: '{"id": 0}' },
  ],
  ['the default of a parent', object({ inner: object({ id: number().min(1) }).default({ id: 0 }) }), 'inner.id', {}],
  ['a strict parent', object({ id: number() }).strict(), 'id', { id: '1' }],
  [
    'a condition on the parent',
    object({
      on: boolean(),
      inner: object({ v: string() }).when('on', {
        is: true,
        then: (schema) => schema.shape({ v: string().required() }),
      }),
    }),
    'inner.v',
    { on: 'true', inner: {} },
  ],
  ['a key with a dot', object({ hosts: object({ 'a.b': number().min(1) }) }), 'hosts["a.b"]', { hosts: { 'a.b': 0 } }],
])('validateAt fails as validate does, given %s', async (_name, schema, path, value) => {
  const { type, message } = await errorOf(() => schema.validate(value));
  expect(await errorOf(() => schema.validateAt(path, value))).toMatchObject({ path, type, message });
  expect(await errorOf(() => schema.validateSyncAt(path, value))).toMatchObject({ path, type, message });
});

test.each<[string, any, string, unknown, unknown]>([
  [
    'a ref that matches once cast',
    object({ pin: number(), v: number().oneOf([ref('pin')]) }),
    'v',
    { pin: '12', v: '12' },
    12,
  ],
  ['a stripped sibling', object({ on: boolean().strip(), v: whenOn }), 'v', { on: true }, undefined],
  ['a compacted array', object({ rows: array(number().required()).compact() }), 'rows[0]', { rows: [null, '2'] }, 2],
  ['a ref as the field', object({ id: number(), v: ref('id') }), 'v', { id: '1' }, 1],
])('validateAt passes as validate does, given %s', async (_name, schema, path, value, output) => {
  expect(schema.isValidSync(value)).toBe(true);
  expect([schema.validateSyncAt(path, value), await schema.validateAt(path, value)]).toEqual([output, output]);
});

test('a sibling that cannot be cast is not the concern of validateAt', () => {
  expect(object({ id: number(), v: string() }).validateSyncAt('v', { id: 'x', v: 1 })).toBe('1');
});

test('the value at the path is transformed once', () => {
  expect(object({ id: number().transform((id) => id + 1) }).validateSyncAt('id', { id: 1 })).toBe(2);
});
