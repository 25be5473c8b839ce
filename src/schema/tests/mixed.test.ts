import { mixed, number, object, ref, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

const isMap = (value: unknown): value is Map<unknown, unknown> => value instanceof Map;
const token = {};

testCases({
  'a mixed schema accepts anything but null': {
    schema: mixed(),
    accepts: ['', 0, Number.NaN, false, [], {}, Symbol('s'), () => 1, undefined],
    messages: [[null, 'this cannot be null']],
  },
  'required on mixed accepts every empty value': {
    schema: mixed().required(),
    accepts: ['', 0, false, []],
    rejects: [null, undefined],
  },
  'a type guard defines the type': {
    schema: mixed(isMap),
    accepts: [new Map(), undefined],
    messages: [[1, 'this must match the configured type. The validated value was: `1`.']],
  },
  'a custom type can have a name': {
    schema: mixed({ type: 'map', check: isMap }),
    messages: [[1, 'this must be a `map` type, but the final value was: `1`.']],
  },
  'a transform can cast to the custom type': {
    schema: mixed(isMap).transform((value, _original, schema) => (schema.isType(value) ? value : new Map(value))),
    casts: [[[['a', 1]], new Map([['a', 1]])]],
  },
  'oneOf compares by identity': {
    schema: mixed().oneOf(['a', 1, token]),
    accepts: ['a', 1, token],
    rejects: ['1', {}],
  },
  'oneOf lists the values': {
    schema: string().oneOf(['a', 'b']),
    messages: [['c', 'this must be one of the following values: a, b']],
  },
  'oneOf sees the cast value': { schema: number().oneOf([1, 2]), casts: [['2', 2]] },
  'oneOf leaves null to nullable': { schema: string().oneOf(['a']).nullable(), accepts: [null] },
  'an empty oneOf allows nothing': { schema: string().oneOf([]), accepts: [undefined], rejects: ['', 'a'] },
  'notOneOf lists the values': {
    schema: string().notOneOf(['a']).notOneOf(['b']),
    accepts: ['c', undefined],
    messages: [['a', 'this must not be one of the following values: a, b']],
  },
  'notOneOf takes a value out of oneOf': {
    schema: string().oneOf(['a', 'b']).notOneOf(['b']),
    accepts: ['a'],
    failures: [['b', 'oneOf', 'notOneOf']],
  },
  'oneOf takes a value out of notOneOf': { schema: string().notOneOf(['a']).oneOf(['a']), accepts: ['a'] },
  'the lists may hold refs, which messages can resolve': {
    schema: object({
      old: string(),
      next: string().notOneOf([ref('old')], 'not ${values}'),
      again: string().oneOf([ref('next')], ({ resolved }: any) => `type ${resolved}`),
    }),
    accepts: [{ old: 'a', next: 'b', again: 'b' }],
    messages: [
      [{ old: 'a', next: 'a' }, 'not Ref(old)'],
      [{ next: 'b', again: 'c' }, 'type b'],
    ],
  },
});

test.each([
  ['equals', true],
  ['is', true],
  ['not', false],
  ['nope', false],
])('%s is an alias of a list rule', (alias, allows) => {
  const schema = (mixed() as any)[alias](['a']);
  expect([schema.isValidSync('a'), schema.isValidSync('b')]).toEqual([allows, !allows]);
});
