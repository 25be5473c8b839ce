import { number } from 'formwright';
import { testCases } from '../cases';

testCases({
  'truncate keeps numbers past 32 bits': {
    schema: number().truncate(),
    accepts: [2 ** 31, 2 ** 32, Number.MAX_SAFE_INTEGER, 1e300],
    casts: [
      [5e9 + 0.25, 5e9],
      [-5e9 - 0.75, -5e9],
      ['1717408800000.5', 1_717_408_800_000],
    ],
  },
  'round towards zero does too': { schema: number().round('trunc'), casts: [[5e9 + 0.75, 5e9]] },
  'a limit sees the true size': {
    schema: number().truncate().max(100),
    failures: [
      [2 ** 32 + 1, 'max'],
      [Infinity, 'max'],
    ],
  },
  'what is not a number is not truncated to zero': {
    schema: number().truncate(),
    failures: [
      ['many', 'typeError'],
      [Number.NaN, 'typeError'],
    ],
  },
  'a small negative number truncates to plain zero': { schema: number().truncate(), casts: [[-0.5, 0]] },
});
