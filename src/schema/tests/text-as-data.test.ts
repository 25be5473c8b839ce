import { array, mixed, number, object, string } from 'formwright';
import { describe, expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

// Each would end a string, a template or a comment if it were pasted into generated source.
const texts = [
  'a"b',
  "a'b",
  'a`b',
  'a\\',
  'a\nb',
  'a\u2028b',
  '${min}',
  '*/ throw 1 /*',
  '"+(()=>{throw 1})()+"',
  '$&',
  '\0',
  '😀',
];

describe.each(texts)('%j', (text) => {
  testCases({
    'is a key like any other': {
      schema: object({ rows: array(object({ [text]: number().required().min(1) })) }),
      accepts: [{ rows: [{ [text]: 1 }] }],
      casts: [[{ rows: [{ [text]: '2' }] }, { rows: [{ [text]: 2 }] }]],
      messages: [[{ rows: [{ [text]: 0 }] }, `rows[0].${text} must be greater than or equal to 1`]],
    },
    'is a known key to stripUnknown and exact': {
      schema: object({ [text]: number() }).exact(),
      options: { stripUnknown: true },
      casts: [[{ [text]: 1, other: 1 }, { [text]: 1 }]],
    },
    'is a label, shown as written': {
      schema: number().label(text).min(1),
      messages: [[0, `${text} must be greater than or equal to 1`]],
    },
    'is an allowed value': {
      schema: string().oneOf([text]),
      accepts: [text],
      messages: [['x', `this must be one of the following values: ${text}`]],
    },
    'is a default': { schema: object({ a: string().default(text) }), casts: [[{}, { a: text }]] },
    'is the name of a test': { schema: mixed().test(text, 'no', () => false), failures: [[1, text]] },
    'is a value, quoted as written': { schema: string().min(99, 'got ${value}'), messages: [[text, `got ${text}`]] },
    'is a message, with only its placeholders filled': {
      schema: number().min(1, text),
      messages: [[0, text === '${min}' ? '1' : text]],
    },
  });
});

test('a limit is never read as source', async () => {
  const limit = '0); throw new Error("ran"); (0';
  expect(
    (
      await errorOf(() =>
        number()
          .min(limit as never)
          .validateSync(1),
      )
    ).message,
  ).toContain(limit);
});

testCases({
  'a pattern with slashes, quotes and line ends keeps its meaning': {
    schema: string().matches(/^["'`/]\n\$\{a\}$/),
    accepts: ['/\n${a}'],
    rejects: ['/'],
  },
  'keys may be empty, numeric or reserved words': {
    schema: object({ '': number(), 0: number(), '-1': number(), class: number() }),
    casts: [
      [
        { '': '1', 0: '2', '-1': '3', class: '4' },
        { '': 1, 0: 2, '-1': 3, class: 4 },
      ],
    ],
  },
});
