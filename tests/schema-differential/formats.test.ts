import fc from 'fast-check';
import { date, object, string } from 'formwright';
import { expect, test } from 'vitest';
import * as yup from 'yup';

test('whatever toISOString writes is read back', () => {
  const instants = fc.oneof(
    fc.date({ noInvalidDate: true, min: new Date('0000-01-01'), max: new Date('9999-12-31') }),
    fc.date({ noInvalidDate: true, min: new Date(-8e15), max: new Date(8e15) }),
  );
  fc.assert(
    fc.property(instants, (instant) => void expect(date().cast(instant.toISOString())).toEqual(instant)),
    { seed: 3, numRuns: 3000 },
  );
});

test('url() accepts the same texts as Yup', () => {
  const piece = fc.constantFrom(
    'a',
    'B',
    '1',
    '25',
    '.',
    '.',
    '-',
    '_',
    '~',
    ':',
    '@',
    '/',
    '/',
    '?',
    '#',
    '%',
    '%2f',
    ' ',
    'é',
    '\ue000',
    '\n',
    'com',
    '1.2.3.4',
    '[',
  );
  const text = fc
    .tuple(
      fc.constantFrom('http://', 'HTTPS://', '//', 'ftp://a.b', 'http://a.', 'x://', ''),
      fc.array(piece, { maxLength: 8 }),
    )
    .map(([start, pieces]) => start + pieces.join(''));
  const [ours, theirs] = [string().url(), yup.string().url()];
  fc.assert(
    fc.property(text, (each) => void expect(ours.isValidSync(each), each).toBe(theirs.isValidSync(each))),
    { seed: 3, numRuns: Number(process.env.CASES ?? 5000) },
  );
});

test('keys are cased as Yup cases them', () => {
  const piece = fc.constantFrom(
    'id',
    'Id',
    'ID',
    'x',
    'X',
    'Url',
    '1',
    '22',
    '1st',
    '2ND',
    '4th',
    '_',
    '-',
    ' ',
    '.',
    '$',
    'é',
    'É',
  );
  const key = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(key, fc.constantFrom('camelCase', 'snakeCase', 'constantCase'), (each, method) => {
      expect(
        object()
          [method]()
          .cast({ [each]: 1 }),
        each,
      ).toEqual(
        yup
          .object()
          [method]()
          .cast({ [each]: 1 }),
      );
    }),
    { seed: 3, numRuns: Number(process.env.CASES ?? 3000) },
  );
});
