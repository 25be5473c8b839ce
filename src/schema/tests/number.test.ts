import { number, object, ref } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

testCases({
  'a number schema accepts every number but NaN': {
    schema: number(),
    accepts: [0, -0, 1.5, -Infinity, Number.MAX_VALUE, Object(3), undefined],
    failures: [[Number.NaN, 'typeError']],
  },
  'numeric text is cast': {
    schema: number(),
    casts: [
      ['5', 5],
      [' -1.50 ', -1.5],
      ['.5', 0.5],
      ['+2', 2],
      ['1e3', 1000],
      ['007', 7],
      ['Infinity', Infinity],
      [5n, 5],
    ],
  },
  'other values are type errors': {
    schema: number().min(1),
    rejects: ['12abc', '1,5', ' ', true, {}, [], new Date(0)],
    messages: [['x', 'this must be a `number` type, but the final value was: `NaN` (cast from the value `"x"`).']],
  },
  'zero satisfies required': { schema: number().required(), accepts: [0], rejects: [undefined, null] },
  'min and max include their limits': {
    schema: number().min(1).max(3).nullable(),
    accepts: [1, 3, null, undefined],
    messages: [
      [0.99, 'this must be greater than or equal to 1'],
      [3.01, 'this must be less than or equal to 3'],
    ],
  },
  'moreThan and lessThan leave their limits out': {
    schema: number().moreThan(1).lessThan(3),
    accepts: [1.01, 2.99],
    messages: [
      [1, 'this must be greater than 1'],
      [3, 'this must be less than 3'],
    ],
    failures: [
      [1, 'min'],
      [3, 'max'],
    ],
  },
  'zero is not positive': {
    schema: number().positive(),
    accepts: [0.1],
    messages: [[0, 'this must be a positive number']],
  },
  'zero is not negative': {
    schema: number().negative(),
    accepts: [-0.1],
    messages: [[-0, 'this must be a negative number']],
  },
  'integer refuses fractions and infinity': {
    schema: number().integer(),
    accepts: [0, -4, 5e20],
    rejects: [Infinity],
    messages: [[1.5, 'this must be an integer']],
  },
  'a limit may be a ref, which is cast first': {
    schema: object({ size: number().min(ref('least')).lessThan(ref('$below')), least: number() }),
    options: { context: { below: 20 } },
    casts: [
      [
        { size: '10', least: '9' },
        { size: 10, least: 9 },
      ],
    ],
    messages: [
      [{ size: 9, least: '10' }, 'size must be greater than or equal to 10'],
      [{ size: 20, least: 0 }, 'size must be less than 20'],
    ],
  },
  'no number meets a limit that is missing': {
    schema: object({ least: number(), size: number().min(ref('least')) }),
    accepts: [{}],
    messages: [[{ size: 1 }, 'size must be greater than or equal to undefined']],
  },
  'truncate drops the fraction': {
    schema: number().truncate().nullable(),
    accepts: [null, undefined],
    casts: [
      [1.9, 1],
      ['-1.9', -1],
    ],
  },
  'round goes to the nearest by default': {
    schema: number().round(),
    casts: [
      [1.5, 2],
      [1.4, 1],
      [-1.5, -1],
    ],
    rejects: ['x'],
  },
  'round takes a direction': {
    schema: object({ floor: number().round('floor'), ceil: number().round('ceil'), trunc: number().round('trunc') }),
    casts: [
      [
        { floor: -1.2, ceil: 1.2, trunc: -1.8 },
        { floor: -2, ceil: 2, trunc: -1 },
      ],
    ],
  },
  'every rule takes a message': {
    schema: object({
      closed: number().min(2, 'min ${min}').max(1, 'max ${max}').integer('whole'),
      open: number().moreThan(2, 'more ${more}').lessThan(1, 'less ${less}'),
      signed: number().positive('plus').negative('minus'),
    }),
    messages: [
      [{ closed: 1.5 }, 'min 2', 'max 1', 'whole'],
      [{ open: 1.5 }, 'more 2', 'less 1'],
      [{ signed: 0 }, 'plus', 'minus'],
    ],
  },
});

test('round refuses an unknown direction', () => {
  expect(() => number().round('up' as never)).toThrow(TypeError);
});
