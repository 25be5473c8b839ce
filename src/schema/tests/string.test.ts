import { object, ref, string } from 'formwright';
import { testCases } from './cases';

testCases({
  'a string schema accepts text and undefined': { schema: string(), accepts: ['', ' a ', '😀', undefined] },
  'a value with a text form of its own is cast to it': {
    schema: string(),
    casts: [
      [5, '5'],
      [-0, '0'],
      [Number.NaN, 'NaN'],
      [false, 'false'],
      [10n, '10'],
      [{ toString: () => 'own' }, 'own'],
      [new URL('https://example.com/a'), 'https://example.com/a'],
    ],
  },
  'arrays and plain objects are not text': {
    schema: string(),
    failures: [
      [['a'], 'typeError'],
      [{}, 'typeError'],
      [Object.create(null), 'typeError'],
    ],
    messages: [[[], 'this must be a `string` type, but the final value was: `[]`.']],
  },
  'a boxed string counts as a string': { schema: string().min(2), accepts: [Object('ab')], rejects: [Object('a')] },
  'required refuses the empty string, but not a blank one': {
    schema: string().required(),
    accepts: [' '],
    failures: [
      ['', 'required'],
      [undefined, 'optionality'],
      [null, 'nullable'],
    ],
    messages: [['', 'this is a required field']],
  },
  'the message of required covers every kind of absence': {
    schema: string().required('Say something'),
    messages: [
      ['', 'Say something'],
      [undefined, 'Say something'],
      [null, 'Say something'],
    ],
  },
  'notRequired lets the empty string through again': {
    schema: string().required().notRequired(),
    accepts: ['', null, undefined],
  },
  'length asks for an exact length': {
    schema: string().length(2),
    accepts: ['ab', '😀', undefined],
    rejects: ['', 'a'],
    messages: [['abc', 'this must be exactly 2 characters']],
  },
  'min and max include their limits': {
    schema: string().min(2).max(3).nullable(),
    accepts: ['ab', 'abc', null, undefined],
    messages: [
      ['', 'this must be at least 2 characters'],
      ['abcd', 'this must be at most 3 characters'],
    ],
  },
  'a later length limit replaces the earlier one': {
    schema: string().min(5).max(1).min(2).max(3),
    accepts: ['ab', 'abc'],
    failures: [
      ['a', 'min'],
      ['abcd', 'max'],
    ],
  },
  'a length limit may be a ref': {
    schema: object({
      size: string(),
      code: string().min(ref('$least')).max(ref('$most')),
      pin: string().length(ref('size.length')),
    }),
    options: { context: { least: 2, most: 3 } },
    accepts: [{ size: 'xx', code: 'ab', pin: '12' }],
    messages: [
      [{ code: 'a' }, 'code must be at least 2 characters'],
      [{ code: 'abcd' }, 'code must be at most 3 characters'],
      [{ size: 'xxx', pin: '1' }, 'pin must be exactly 3 characters'],
    ],
  },
  'matches looks for the pattern anywhere': {
    schema: string().matches(/b+/),
    accepts: ['abc', undefined],
    messages: [['', 'this must match the following: "/b+/"']],
  },
  'several patterns all apply': {
    schema: string().matches(/\d/, 'needs a digit').matches(/[A-Z]/, { message: 'needs a capital' }),
    accepts: ['A1'],
    messages: [['a', 'needs a digit', 'needs a capital']],
  },
  'matches can excuse the empty string and take a name': {
    schema: string().matches(/^\d+$/, { excludeEmptyString: true, name: 'digits' }),
    accepts: ['', '12'],
    failures: [['x', 'digits']],
  },
  'a global pattern keeps no position between values': { schema: string().matches(/a/g), accepts: ['ba', 'a', 'a'] },
  'a sticky pattern matches from the start each time': {
    schema: string().matches(/a/y),
    accepts: ['ab', 'ab'],
    rejects: ['ba'],
  },
  'email follows the HTML standard': {
    schema: string().email(),
    accepts: ['ann@example.com', "o'neil+tag@sub.example.co.uk", '.a..b.@c', 'A@B--C.D', `a@${'b'.repeat(63)}.c`],
    rejects: [
      'ann',
      '@b',
      'a@',
      'a@@b',
      'a b@c',
      'a@b.',
      'a@.b',
      'a@b..c',
      'a@-b',
      'a@b-',
      'a@b-.c',
      'a@b_c',
      'é@b',
      'a@b\n',
      `a@${'b'.repeat(64)}`,
    ],
    messages: [['ann', 'this must be a valid email']],
  },
  'url accepts web and FTP addresses': {
    schema: string().url(),
    accepts: [
      'https://example.com',
      'HTTP://EXAMPLE.COM/',
      'ftp://files.example.com/a.txt',
      '//example.com',
      'https://ann:secret@example.com:8080/a/b?c=d&e#f',
      'http://192.168.0.1',
      'https://münchen.example/straße',
      'https://example.com/a%20b',
      'https://example.com.',
    ],
    rejects: [
      'example.com',
      'mailto:ann@example.com',
      'javascript:alert(1)',
      'https://',
      'https://exa mple.com',
      'https://example.com/a b',
      'https://example.com/%zz',
      'https://-a.com',
      'https://[::1]/',
      ' https://example.com',
    ],
    messages: [['nowhere', 'this must be a valid URL']],
  },
  'uuid accepts either letter case and the nil UUID': {
    schema: string().uuid(),
    accepts: [
      '3f2b8c1e-9a4d-4e6f-8b2a-1c5d7e9f0a3b',
      '3F2B8C1E-9A4D-1E6F-BB2A-1C5D7E9F0A3B',
      '00000000-0000-0000-0000-000000000000',
    ],
    rejects: [
      '3f2b8c1e9a4d4e6f8b2a1c5d7e9f0a3b',
      '{3f2b8c1e-9a4d-4e6f-8b2a-1c5d7e9f0a3b}',
      '3f2b8c1e-9a4d-4e6f-8b2a-1c5d7e9f0a3g',
    ],
    messages: [['', 'this must be a valid UUID']],
  },
  'datetime asks for a full UTC time': {
    schema: string().datetime(),
    accepts: ['2024-06-03T10:00:00Z', '2024-06-03T10:00:00.123456Z', '', undefined],
    rejects: ['2024-06-03', '2024-06-03T10:00Z', '2024-06-03T10:00:00', '2024-06-03 10:00:00Z'],
    messages: [['2024-06-03T10:00:00+02:00', 'this must be a valid ISO date-time with UTC "Z" timezone']],
    failures: [['soon', 'datetime', 'datetime_offset']],
  },
  'datetime can allow an offset': {
    schema: string().datetime({ allowOffset: true }),
    accepts: [
      '2024-06-03T10:00:00Z',
      '2024-06-03T10:00:00+02:00',
      '2024-06-03T10:00:00-0530',
      '2024-06-03T10:00:00+02',
    ],
    messages: [['2024-06-03T10:00:00', 'this must be a valid ISO date-time']],
  },
  'datetime can fix the number of decimals': {
    schema: string().datetime({ precision: 3 }),
    accepts: ['2024-06-03T10:00:00.120Z'],
    rejects: ['2024-06-03T10:00:00Z', '2024-06-03T10:00:00.1200Z'],
    messages: [
      ['2024-06-03T10:00:00.12Z', 'this must be a valid ISO date-time with a sub-second precision of exactly 3 digits'],
    ],
  },
  'datetime takes a message alone or among its options': {
    schema: object({
      alone: string().datetime('When?'),
      among: string().datetime({ message: 'Really?', allowOffset: true }),
    }),
    messages: [
      [{ alone: '2024-06-03T10:00:00+02:00' }, 'When?'],
      [{ among: 'x' }, 'Really?'],
    ],
  },
  'ensure turns absence into the empty string': {
    schema: string().ensure(),
    accepts: ['a'],
    casts: [
      [undefined, ''],
      [null, ''],
    ],
  },
  'trim runs before the other rules': {
    schema: string().required().trim().max(2),
    casts: [[' \tab\n', 'ab']],
    failures: [['   ', 'required']],
  },
  'lowercase and uppercase change the case': {
    schema: object({ lower: string().lowercase().nullable(), upper: string().uppercase() }),
    casts: [
      [
        { lower: 'ÄB', upper: 'straße' },
        { lower: 'äb', upper: 'STRASSE' },
      ],
    ],
    accepts: [{ lower: null }],
  },
  'in strict mode trim and the cases only check': {
    schema: object({ trimmed: string().trim(), lower: string().lowercase(), upper: string().uppercase() }).strict(),
    accepts: [{ trimmed: 'a b', lower: 'a1', upper: 'A1' }],
    messages: [
      [{ trimmed: 'a ' }, 'trimmed must be a trimmed string'],
      [{ lower: 'A' }, 'lower must be a lowercase string'],
      [{ upper: 'a' }, 'upper must be a upper case string'],
    ],
  },
  'the later of lowercase and uppercase wins': { schema: string().lowercase().uppercase(), casts: [['aB', 'AB']] },
  'every rule takes a message': {
    schema: string()
      .strict()
      .length(1, 'length')
      .min(9, 'min')
      .max(2, 'max')
      .email('email')
      .url('url')
      .uuid('uuid')
      .trim('trim')
      .lowercase('lower'),
    messages: [[' AB', 'length', 'min', 'max', 'email', 'url', 'uuid', 'trim', 'lower']],
  },
});
