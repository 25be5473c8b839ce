import { ArraySchema, addMethod, array, date, file, number, object, string } from 'formwright';
import { expect, onTestFinished, test } from 'vitest';
import { errorOf, testCases } from '../cases';

const upload = (name: string, type: string, size = 3) => new File([new Uint8Array(size)], name, { type });
const fileList = (...files: File[]) => ({ ...files, length: files.length, [Symbol.toStringTag]: 'FileList' });
const photo = upload('a.png', 'image/png');

testCases({
  'unique puts the error on each duplicate': {
    schema: object({ tags: array(string().trim().nullable()).unique() }),
    accepts: [{ tags: ['a', 'b', null, null] }, {}],
    messages: [[{ tags: ['a', ' a', 'b', 'a'] }, 'tags[1] must be unique', 'tags[3] must be unique']],
  },
  'unique by a key puts the error on that key': {
    schema: array(object({ owner: object({ id: number() }) })).unique({ by: 'owner.id', message: 'twice' }),
    failures: [[[{ owner: { id: 1 } }, { owner: { id: '1' } }], '[1].owner.id:unique']],
  },
  'unique by a function compares what it returns': {
    schema: array(string().required()).unique({ by: (text) => text.toLowerCase() }),
    failures: [[['a', 'A'], '[1]:unique']],
  },
  'unique compares dates by time and objects by content': {
    schema: object({ days: array(date()).unique(), rows: array().unique() }),
    accepts: [{ rows: [1, '1', { a: 1 }, '{"a":1}', photo, upload('b.png', 'image/png')] }],
    failures: [
      [{ days: [new Date(5), new Date(5)] }, 'days[1]:unique'],
      [
        {
          rows: [
            { a: 1, b: 2 },
            { b: 2, a: 1 },
          ],
        },
        'rows[1]:unique',
      ],
    ],
  },

  'an email can be made to need a top-level domain': {
    schema: string().email({ requireTld: true }),
    accepts: ['a@b.co', 'a@b.xn--p1ai', ''],
    rejects: ['a@b', 'a@b.c', 'a@1.2.3.4', 'a b@c.de'],
  },
  'an object with none of the options is still a message': {
    schema: string().email({ key: 'bad.email' }),
    messages: [['x', { key: 'bad.email' } as any]],
  },
  'a URL can be held to some protocols': {
    schema: string().url({ protocols: ['https', 'git+ssh:'], message: 'no' }),
    accepts: ['https://example.com', 'git+ssh://git@example.com/a'],
    messages: [
      ['http://example.com', 'no'],
      ['//example.com', 'no'],
      ['gittssh://example.com', 'no'],
    ],
  },
  'a URL can be allowed a local host': {
    schema: string().url({ allowLocal: true }),
    accepts: ['http://localhost:3000/a?b', 'http://db_1', 'http://[::1]:80', 'https://example.com'],
    rejects: ['localhost', 'http://', 'http://local host', 'javascript://localhost'],
  },

  'a file is checked by size': {
    schema: file().minSize(1).maxSize(3),
    accepts: [photo, undefined],
    messages: [
      [upload('a', '', 4), 'this must be at most 3 bytes'],
      [upload('a', '', 0), 'this must be at least 1 bytes'],
    ],
    failures: [[{ name: 'a.png', size: 1 }, 'typeError']],
  },
  'a file is checked by media type or extension': {
    schema: file().accept(['image/*', 'text/csv, .PDF']),
    accepts: [photo, upload('a', 'text/csv;charset=utf-8'), upload('A.pdf', '')],
    failures: [[upload('a.png.exe', 'application/image'), 'accept']],
  },
  "a file input's list stands for its only file": {
    schema: file(),
    casts: [
      [fileList(photo), photo],
      [fileList(), undefined],
    ],
    rejects: [fileList(photo, photo)],
  },
});

test('with abortEarly, unique reports the first duplicate', async () => {
  expect(await errorOf(() => array().unique().validate([1, 1, 1]))).toMatchObject({
    path: '[1]',
    type: 'unique',
    inner: [],
  });
});

test('describe shows the new rules', () => {
  expect(array().unique({ by: 'id' }).describe().tests).toEqual([{ name: 'unique', params: { by: 'id' } }]);
  expect(file().maxSize(5).describe()).toMatchObject({
    type: 'file',
    tests: [{ name: 'maxSize', params: { max: 5 } }],
  });
});

test("a program's own method called unique takes the place of ours", () => {
  const builtIn = Object.getOwnPropertyDescriptor(ArraySchema.prototype, 'unique') as PropertyDescriptor;
  onTestFinished(() => void Object.defineProperty(ArraySchema.prototype, 'unique', builtIn));
  addMethod(array, 'unique', function (message: string) {
    return this.test('unique', message, (items: any) => new Set(items).size === items.length);
  });
  expect(array().unique('mine').safeValidateSync([1, 1])).toEqual({
    success: false,
    issues: [{ path: [], type: 'unique', message: 'mine' }],
  });
});

test('a text too long for the regular expression engine is refused, and nothing is thrown', () => {
  expect(
    string()
      .email()
      .isValidSync(`a@${'b.'.repeat(10_000_000)} `),
  ).toBe(false);
});
