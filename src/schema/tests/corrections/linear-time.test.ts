import { array, date, mixed, number, object, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from '../cases';

// Nothing here is timed. At this length, a check that is worse than linear would run for hours.
const long = 1_000_000;
const repeated = (part: string) => part.repeat(long / part.length);

const nearMisses: [string, any, string[]][] = [
  [
    'url',
    string().url(),
    [
      `https://${repeated('ab.')}c d`,
      `https://${repeated('a')} `,
      `https://${repeated('a-')} `,
      `https://${repeated('1.')} `,
      `https://${repeated('a:')} `,
      `https://${repeated('a@')} `,
      `https://${repeated('é.')} `,
      `https://example.com${repeated('/a')} `,
      `https://example.com${repeated('/')} `,
      `https://example.com/?${repeated('%20?')}%`,
      `https://example.com/#${repeated('a/')}#`,
    ],
  ],
  [
    'email',
    string().email(),
    [
      repeated('a'),
      `a@${repeated('a')}`,
      `a@${repeated('a.')}`,
      `a@${repeated('a-')}`,
      `a@a${repeated('-')}`,
      repeated('a@'),
    ],
  ],
  ['uuid', string().uuid(), [repeated('0'), repeated('0-')]],
  ['datetime', string().datetime({ precision: 3 }), [`2024-06-03T10:00:00.${repeated('1')}x`, repeated('2024-')]],
  ['trim', string().trim().strict(), [`a${repeated(' ')}b `]],
  ['number', number(), [`${repeated('1')}x`, `${repeated(' ')}x`, `${repeated('1 ')}x`]],
  ['date', date(), [`2024-06-03T10:00:00.${repeated('1')}x`, repeated('1'), `${repeated(' ')}x`]],
];

test.each(nearMisses)('%s refuses a near miss of a million characters', (_name, schema, inputs) => {
  expect(inputs.map((input) => schema.isValidSync(input))).toEqual(inputs.map(() => false));
});

test('a valid URL or address may be as long', () => {
  expect(
    string()
      .url()
      .isValidSync(`https://${repeated('ab.')}com${repeated('/a')}?${repeated('%20')}`),
  ).toBe(true);
  expect(
    string()
      .email()
      .isValidSync(`${repeated('a')}@${repeated('b.')}c`),
  ).toBe(true);
});

test.each(['camelCase', 'snakeCase', 'constantCase'] as const)('%s renames a key of a million characters', (method) => {
  for (const key of [repeated('A'), repeated('aB'), `${repeated('_')}a`, `${repeated('A')}1`]) {
    expect(
      Object.keys(
        object()
          [method]()
          .cast({ [key]: 1 }),
      ),
    ).toHaveLength(1);
  }
});

test('a long value is quoted in a message, whatever it holds', () => {
  const result = string().max(1, 'got ${value}').safeValidateSync(repeated('${'));
  expect(result.success || result.issues[0]?.message.slice(0, 8)).toBe('got ${${');
});

const manyKeys = Array.from({ length: 100_000 }, (_, index) => `key${index}`);
const entriesOf = (value: unknown) => Object.fromEntries(manyKeys.map((key) => [key, value]));

test('each of many items is looked up in a long list at once', () => {
  expect(array(string().oneOf(manyKeys)).isValidSync(manyKeys)).toBe(true);
  expect(array(string().notOneOf(manyKeys)).isValidSync(manyKeys.map((key) => `${key}!`))).toBe(true);
});

test('an object with very many fields is built, stripped and reported on', () => {
  const schema = object(entriesOf(mixed().required()) as {}).exact();
  expect(Object.keys(schema.validateSync({ ...entriesOf(1), other: 1 }, { stripUnknown: true }))).toHaveLength(
    manyKeys.length,
  );
  const result = schema.safeValidateSync({});
  expect(result.success || result.issues.length).toBe(manyKeys.length);
});

testCases({
  'url draws the line where Yup does': {
    schema: string().url(),
    accepts: [
      'http://a.b',
      'http://a_b.c~d.ef',
      'http://1.2.3.4:',
      'http://@a.b',
      'http://a.b/a//',
      'http://a.b?',
      'http://a.b#/?',
      'http://1a.b1c',
      'http://a.b/?\uE000',
    ],
    rejects: [
      'http://a.1',
      'http://a.b1',
      'http://256.1.1.1',
      'http://01.2.3.4',
      'http://a-.b',
      'http://a..b',
      'http://a.b:x',
      'http://a.b/[',
      'http://a.b##',
      'http://a.b/\uE000',
      'http://a.b/😀',
      'http://a.b//',
      'ws://a.b',
    ],
  },
});
