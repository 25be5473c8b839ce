import { date, object, ref } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

const june = new Date('2024-06-03T10:00:00Z');
const july = new Date('2024-07-03T10:00:00Z');

testCases({
  'a date schema accepts valid dates only': {
    schema: date(),
    accepts: [june, undefined],
    rejects: [new Date(Number.NaN), '', true, {}],
    messages: [
      ['soon', 'this must be a `date` type, but the final value was: `Invalid Date` (cast from the value `"soon"`).'],
    ],
  },
  'ISO text with a zone is that instant': {
    schema: date(),
    casts: [
      '2024-06-03T10:00:00Z',
      '2024-06-03T10:00:00.000Z',
      '2024-06-03T10:00Z',
      '2024-06-03 10:00Z',
      '20240603T100000Z',
      '2024-06-03T15:30:00+05:30',
      '2024-06-03T15:30:00+0530',
      '2024-06-03T05:00:00-05',
      '2024-06-03T09:30:00-00:30',
    ].map((text) => [text, june]),
  },
  'ISO text without a zone is local time': {
    schema: date(),
    casts: [['2024-06-03T10:20:30', new Date(2024, 5, 3, 10, 20, 30)]],
  },
  'a year or a month alone is its first day': {
    schema: date(),
    casts: [
      ['2024', new Date(2024, 0, 1)],
      ['2024-06', new Date(2024, 5, 1)],
    ],
  },
  'min and max include their limits': {
    schema: date().min(june).max(july).nullable(),
    accepts: [new Date(june), new Date(july), null, undefined],
    messages: [
      [new Date(+june - 1), 'this field must be later than 2024-06-03T10:00:00.000Z'],
      [new Date(+july + 1), 'this field must be at earlier than 2024-07-03T10:00:00.000Z'],
    ],
  },
  'a limit given as text is cast, and quoted as written': {
    schema: date().min('2024-07-01T00:00:00Z'),
    accepts: [july],
    messages: [[june, 'this field must be later than 2024-07-01T00:00:00Z']],
  },
  'a limit may be a ref to another date': {
    schema: object({
      end: date().min(ref('start'), 'ends before ${min}'),
      start: date().max(ref('$last'), 'too late'),
    }),
    options: { context: { last: july } },
    casts: [
      [
        { start: june.toISOString(), end: july.toISOString() },
        { start: june, end: july },
      ],
    ],
    messages: [
      [{ start: july.toISOString(), end: june }, 'ends before 2024-07-03T10:00:00.000Z'],
      [{ start: new Date(+july + 1) }, 'too late'],
    ],
  },
});

test('a limit that is no date is refused when the schema is built', () => {
  expect(() => date().min('soon')).toThrow(TypeError);
  expect(() => date().max(new Date(Number.NaN))).toThrow(TypeError);
});
