import { date, object, ref } from 'formwright';
import { testCases } from '../cases';

testCases({
  'a number is milliseconds since 1970': {
    schema: date(),
    casts: [1_700_000_000_000, 0, -1, 8.64e15].map((time) => [time, new Date(time)]),
  },
  'even one that looks like a year or a day': {
    schema: date(),
    casts: [2024, 20_240_603].map((time) => [time, new Date(time)]),
  },
  'a number that is no time is invalid': { schema: date(), rejects: [Number.NaN, Infinity, 8.64e15 + 1] },
  'a limit may be a number, directly or through a ref': {
    schema: object({ direct: date().min(1000 as never), referred: date().max(ref('$last')) }),
    options: { context: { last: 1000 } },
    accepts: [{ direct: new Date(1000), referred: new Date(1000) }],
    failures: [[{ direct: new Date(999), referred: new Date(1001) }, 'direct:min', 'referred:max']],
  },
  'strict mode still wants a Date': { schema: date().strict(), failures: [[0, 'typeError']] },
});
