import { date, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from '../cases';

const instants = (pairs: [string, string][]): [string, Date][] =>
  pairs.map(([text, instant]) => [text, new Date(instant)]);

const impossibleDays = [
  '2023-02-29',
  '2023-02-30',
  '1900-02-29',
  '2024-04-31',
  '2024-06-00',
  '2024-06-32',
  '2024-00-10',
  '2024-13-01',
];
const impossibleTimes = [
  '25:00:00Z',
  '24:00:01Z',
  '24:30:00Z',
  '10:60:00Z',
  '10:00:61Z',
  '10:00:00+25:00',
  '10:00:00+02:60',
];
const impossibleInstants = [
  ...impossibleDays.map((day) => `${day}T10:00:00Z`),
  ...impossibleTimes.map((time) => `2024-06-03T${time}`),
];

testCases({
  'decimals are a fraction of a second': {
    schema: date(),
    casts: instants([
      ['2024-06-03T10:00:00.7Z', '2024-06-03T10:00:00.700Z'],
      ['2024-06-03T10:00:00.07Z', '2024-06-03T10:00:00.070Z'],
      ['2024-06-03T10:00:00,25Z', '2024-06-03T10:00:00.250Z'],
      ['2024-06-03T10:00:00.123999Z', '2024-06-03T10:00:00.123Z'],
      ['2024-06-03T12:00:00.5+02:00', '2024-06-03T10:00:00.500Z'],
    ]),
  },
  'decimals are a fraction in local time too': {
    schema: date(),
    casts: [['2024-06-03T10:00:00.7', new Date(2024, 5, 3, 10, 0, 0, 700)]],
  },
  'a day that the calendar lacks is invalid': {
    schema: date(),
    rejects: [...impossibleDays, '20230230', '2024-13', '2023-02-30T10:00'],
  },
  'a time that the clock lacks is invalid': { schema: date(), rejects: impossibleInstants },
  'leap days and the end of a day are real': {
    schema: date(),
    casts: instants([
      ['2024-02-29T00:00:00Z', '2024-02-29T00:00:00Z'],
      ['2000-02-29T00:00:00Z', '2000-02-29T00:00:00Z'],
      ['2024-06-03T24:00:00Z', '2024-06-04T00:00:00Z'],
    ]),
  },
  'the years below 100 are not in the twentieth century': {
    schema: date(),
    casts: instants([
      ['0050-01-01T00:00:00Z', '0050-01-01T00:00:00Z'],
      ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00Z'],
      ['0000-02-29T00:00:00Z', '0000-02-29T00:00:00Z'],
      ['0099-12-31', '0099-12-31T00:00:00'],
    ]),
  },
  'a limit is read in the same way': {
    schema: date().min('2024-06-03T10:00:00.7Z'),
    rejects: ['2024-06-03T10:00:00.100Z'],
  },
  'datetime refuses what cannot exist': {
    schema: string().datetime({ allowOffset: true }),
    accepts: ['2024-02-29T23:59:59+14:00'],
    rejects: impossibleInstants,
  },
});

test('every date is read back from its own ISO text', () => {
  for (let time = -8.64e15; time <= 8.64e15; time += 8.64e15 / 64) {
    for (const instant of [new Date(time), new Date(time / 137)])
      expect(date().cast(instant.toISOString())).toEqual(instant);
  }
});
