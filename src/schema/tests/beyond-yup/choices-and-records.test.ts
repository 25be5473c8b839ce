import { enumOf, literal, number, object, record, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from '../cases';

enum Mode {
  Video = 'video',
  Phone = 'phone',
}
enum Level {
  Low,
  High,
}
enum Assorted {
  One = 1,
  Name = 'One',
}

testCases({
  'a literal takes its value, and is optional until required': {
    schema: literal('cat'),
    accepts: ['cat', undefined],
    messages: [['dog', 'this must be one of the following values: cat']],
  },
  'a literal is cast as any value of its type': {
    schema: literal(true).required(),
    casts: [['true', true]],
    rejects: [false, undefined],
  },
  'null can be a literal': { schema: literal(null), accepts: [null], rejects: [0, 'null'] },
  'enumOf takes an array': {
    schema: enumOf(['a', 'b'], 'pick one'),
    accepts: ['a', 'b'],
    messages: [['c', 'pick one']],
  },
  "enumOf takes a string enum's values and not its names": {
    schema: enumOf(Mode),
    accepts: [Mode.Video],
    rejects: ['Video'],
  },
  "enumOf takes a numeric enum's numbers and not its names": {
    schema: enumOf(Level),
    accepts: [0, 1],
    casts: [['1', 1]],
    rejects: ['Low', 2],
  },
  'enumOf takes values of several types': {
    schema: enumOf(Assorted),
    accepts: [1, 'One'],
    casts: [['1', 1]],
    rejects: ['Name', {}],
  },

  'a record casts and checks every value': {
    schema: record(string(), number().min(0).required()),
    accepts: [{}, { a: 1, b: 2 }, undefined],
    casts: [
      [
        { a: '1', b: 2 },
        { a: 1, b: 2 },
      ],
    ],
    failures: [
      [{ a: -1, 'b.c': null }, 'a:min', '["b.c"]:nullable'],
      [[], 'typeError'],
    ],
  },
  'a record checks its keys, and never renames one': {
    schema: object({ stock: record(string().lowercase().min(2), number()) }),
    failures: [[{ stock: { a: 1, BB: 2, bb: 3 } }, 'stock.a:min', 'stock.BB:string_case']],
  },
  'numeric keys are checked as numbers': {
    schema: record(number().integer(), string()),
    accepts: [{ 1: 'a', 20: 'b' }],
    failures: [[{ 1.5: 'a', '01': 'b' }, '["1.5"]:integer', '01:typeError']],
  },
  'keys from a list need not all be there': {
    schema: record(enumOf(Mode), number()),
    accepts: [{ video: 1 }],
    rejects: [{ fax: 1 }],
  },
});

test('a key called __proto__ stays data when a record is copied', () => {
  const output = record(string(), object({ id: number() })).validateSync(JSON.parse('{"__proto__": {"id": "1"}}'));
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  expect(JSON.stringify(output)).toBe('{"__proto__":{"id":1}}');
});

test('describe shows the choices, the keys and the values', () => {
  expect(record(enumOf(Mode), literal(1)).describe()).toMatchObject({
    type: 'record',
    keyType: { type: 'string', oneOf: ['video', 'phone'] },
    innerType: { type: 'number', oneOf: [1] },
  });
});

test('missing arguments are refused when the schema is built', () => {
  expect(() => enumOf([])).toThrow('one or more values');
  expect(() => (record as any)(number())).toThrow('record() needs two schemas');
});
