import * as yup from 'formwright';
import { expect, expectTypeOf, test } from 'vitest';

const envelope = yup.object().shape({
  outcome: yup.string().oneOf(['ok', 'failed']).required(),
  servedAt: yup.date().default(() => new Date()),
  payload: yup.mixed(),
});
const bookReply = envelope.shape({
  payload: yup.object().shape({ pages: yup.number().required(), cover: yup.string().url() }),
});

test('an envelope is refined for one endpoint, and checked strictly for every fault', async () => {
  const reply = { outcome: 'fine', payload: { pages: '12', cover: 'none' } };
  const error = await bookReply.validate(reply, { strict: true, abortEarly: false }).catch((thrown) => thrown);
  expect(error.name).toBe('ValidationError');
  expect(error.inner.map(({ path }: yup.ValidationError) => path)).toEqual([
    'outcome',
    'payload.pages',
    'payload.cover',
  ]);
  expect(bookReply.validateSync({ outcome: 'ok', payload: { pages: '12' } }).servedAt).toBeInstanceOf(Date);
});

test('a schema can check one key of a large reply and keep the rest', () => {
  const reply = { id: 'a', rest: [1] };
  expect(yup.object({ id: yup.string().required() }).noUnknown(false).validateSync(reply)).toEqual(reply);
});

test('a test reads a sibling through this.parent', () => {
  const next: Record<string, string[]> = { draft: ['review'], review: ['draft', 'live'] };
  const move = yup.object({
    to: yup.string().test('move', 'No such step', function (to) {
      return next[this.parent.from]?.includes(`${to}`);
    }),
  });
  expect(['draft', 'review', 'live'].map((from) => move.isValidSync({ from, to: 'live' }))).toEqual([
    false,
    true,
    false,
  ]);
});

test('a field is required where its sibling is null, with schemas as the branches', () => {
  const contact = yup.object({
    phone: yup.string().nullable(),
    email: yup.string().when('phone', { is: null, then: yup.string().required(), otherwise: yup.string() }),
  });
  expect([null, '555'].map((phone) => contact.isValidSync({ phone }))).toEqual([false, true]);
});

test('a thread holds threads', () => {
  const thread: yup.AnyObjectSchema = yup.object().shape({
    text: yup.string().required(),
    answers: yup.lazy(() => yup.array().of(thread)),
  });
  expect(() => thread.validateSync({ text: 'a', answers: [{ text: 'b', answers: [{}] }] })).toThrow(
    'answers[0].answers[0].text is a required field',
  );
});

test('shared builders make a schema for a declared type, and a guard takes any kind of schema', async () => {
  const formats = ['paper', 'audio'] as const;
  const builders = {
    choice: (options: readonly string[]) =>
      yup
        .mixed()
        // @ts-expect-error: as in Yup 1, null is a choice only for a nullable schema
        .oneOf([...options, null])
        .optional(),
    listOf: (item: yup.ObjectSchema<any>) => yup.array().of(item).optional().nullable(),
  };
  const loan = yup.object().shape({
    format: builders.choice(formats),
    readers: builders.listOf(yup.object({ since: yup.date().required() })),
  });
  async function conforms(schema: yup.ObjectSchema<any> | yup.MixedSchema<any> | yup.AnyObject, value: unknown) {
    return !!(await schema.validate(value, { strict: true }).catch(() => false));
  }
  expect(await conforms(loan, { format: 'audio', readers: [{ since: new Date() }] })).toBe(true);
  expect(await conforms(loan, { readers: null })).toBe(true);
  expect(await conforms(loan, { format: 'film' })).toBe(false);
  expect(await conforms(loan, { readers: [{ since: '2024-06-03' }] })).toBe(false);
  // As in Yup 1, listing null does not make a schema nullable.
  expect(await conforms(loan, { format: null })).toBe(false);
});

test('a request body is tidied: text is trimmed, a blank number dropped and a list split', async () => {
  const body = yup.object({
    email: yup.string().email().lowercase().trim().required(),
    copies: yup
      .number()
      .transform((value, original) => (original === '' ? undefined : value))
      .integer(),
    topics: yup
      .array()
      .transform((value) => (typeof value === 'string' ? value.split(/,\s*/) : value))
      .of(yup.string()),
  });
  const given = { email: ' Ann@Example.com ', copies: '', topics: 'sea, ships', role: 'admin' };
  const tidied = await body.validate(given, { abortEarly: false, stripUnknown: true });
  expect(tidied).toEqual({ email: 'ann@example.com', topics: ['sea', 'ships'] });
  expectTypeOf(tidied.copies).toEqualTypeOf<number | undefined>();
});
