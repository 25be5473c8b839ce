import { array, mixed, number, object, ref, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

testCases({
  'an array schema without an item schema accepts any items': {
    schema: array(),
    accepts: [[], [1, 'a', null]],
    rejects: ['[]', { length: 0 }, new Set()],
    messages: [['a', 'this must be a `array` type, but the final value was: `"a"`.']],
  },
  'required accepts an empty array': { schema: array().required(), accepts: [[]] },
  'items are cast and checked': {
    schema: array(number().min(2)),
    accepts: [[2, 3], [undefined]],
    casts: [
      [
        [2, '3'],
        [2, 3],
      ],
    ],
    failures: [[[1, 2, 'x', null], '[0]:min', '[2]:typeError', '[3]:nullable']],
  },
  'of replaces the item schema': { schema: array(string()).of(number()), casts: [[['1'], [1]]] },
  'missing items get their default': {
    schema: array(number().default(0)),
    casts: [
      [
        [1, undefined],
        [1, 0],
      ],
    ],
  },
  'a hole is a missing item': { schema: array(number().required()), failures: [[new Array(1), '[0]:optionality']] },
  'paths run through nested arrays': {
    schema: object({ rows: array(array(object({ cell: number().required() }))) }),
    messages: [[{ rows: [[], [{ cell: 1 }, {}]] }, 'rows[1][1].cell is a required field']],
  },
  'min and max include their limits': {
    schema: array().min(1).max(2).nullable(),
    accepts: [[1], [1, 2], null, undefined],
    messages: [
      [[], 'this field must have at least 1 items'],
      [[1, 2, 3], 'this field must have less than or equal to 2 items'],
    ],
  },
  'length asks for an exact count': {
    schema: array().length(1),
    accepts: [[1]],
    rejects: [[]],
    messages: [[[1, 2], 'this must have 1 items']],
  },
  'a count may be a ref, and take a message': {
    schema: array()
      .min(ref('$count'), 'min ${min}')
      .max(ref('$count'), 'max ${max}')
      .length(ref('$count'), 'just ${length}'),
    options: { context: { count: 1 } },
    accepts: [[1]],
    messages: [
      [[], 'min 1', 'just 1'],
      [[1, 2], 'max 1', 'just 1'],
    ],
  },
  'errors of the items come before those of the array': {
    schema: array(number().min(5)).min(3),
    failures: [[[1, 2], '[0]:min', '[1]:min', 'min']],
  },
  'ensure always gives an array': {
    schema: array(number()).ensure(),
    accepts: [[1]],
    casts: [
      [undefined, []],
      [null, []],
      ['1', [1]],
    ],
  },
  'compact drops falsy items': {
    schema: array().compact(),
    casts: [
      [
        [0, 1, '', null, 'a', false],
        [1, 'a'],
      ],
    ],
  },
  'compact drops what a function picks, before items are cast': {
    schema: array(number()).compact((item) => item === ''),
    casts: [
      [
        ['0', '', 1],
        [0, 1],
      ],
    ],
  },
  'json parses text': {
    schema: array(number()).json(),
    accepts: [[1]],
    casts: [['[1, "2"]', [1, 2]]],
    failures: [
      ['[1', 'typeError'],
      ['{}', 'typeError'],
    ],
  },
  'each place of a tuple has its own schema': {
    schema: tuple([string().required(), number().positive().label('age')]),
    accepts: [['Ann', 3]],
    casts: [
      [
        [1, '2'],
        ['1', 2],
      ],
    ],
    messages: [[['', -1], '[0] is a required field', 'age must be a positive number']],
  },
  'a tuple has a fixed length': {
    schema: tuple([mixed(), mixed()]),
    messages: [
      [[], 'this tuple value has too few items, expected a length of 2 but got 0 for value: `[]`'],
      [
        [1, 2, 3],
        'this tuple value has too many items, expected a length of 2 but got 3 for value: `[\n  "1",\n  "2",\n  "3"\n]`',
      ],
      ['ab', 'this must be a `tuple` type, but the final value was: `"ab"`.'],
    ],
  },
  'paths run through tuples': {
    schema: object({ pair: tuple([mixed(), object({ id: number().required() })]) }),
    failures: [[{ pair: [1, {}] }, 'pair[1].id:optionality']],
  },
});

test('of refuses what is not a schema', () => {
  expect(() => array().of(5 as never)).toThrow(TypeError);
});
