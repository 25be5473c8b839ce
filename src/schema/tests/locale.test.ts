import { array, boolean, date, defaultLocale, mixed, number, object, setLocale, string, tuple } from 'formwright';
import { afterEach, expect, test } from 'vitest';
import { errorOf } from './cases';

const english = Object.fromEntries(Object.entries(defaultLocale).map(([group, messages]) => [group, { ...messages }]));
afterEach(() => setLocale(english));

const messagesOf = async (schema: any, value: unknown) =>
  (await errorOf(() => schema.validate(value, { abortEarly: false, strict: true }))).errors;

const breaches: [key: string, build: () => unknown, value: unknown][] = [
  ['mixed.default', () => mixed().test(() => false), 1],
  ['mixed.required', () => mixed().required(), undefined],
  ['mixed.required', () => string().required(), ''],
  ['mixed.defined', () => mixed().defined(), undefined],
  ['mixed.notNull', () => mixed(), null],
  ['mixed.oneOf', () => mixed().oneOf([1]), 2],
  ['mixed.notOneOf', () => mixed().notOneOf([1]), 1],
  ['mixed.notType', () => number(), 'x'],
  ['string.length', () => string().length(2), 'a'],
  ['string.min', () => string().min(2), 'a'],
  ['string.max', () => string().max(0), 'a'],
  ['string.matches', () => string().matches(/b/), 'a'],
  ['string.email', () => string().email(), 'a'],
  ['string.url', () => string().url(), 'a'],
  ['string.uuid', () => string().uuid(), 'a'],
  ['string.datetime', () => string().datetime({ allowOffset: true }), 'a'],
  ['string.datetime_offset', () => string().datetime(), '2024-06-03T10:00:00+02:00'],
  ['string.datetime_precision', () => string().datetime({ precision: 1 }), '2024-06-03T10:00:00Z'],
  ['string.trim', () => string().trim(), ' a'],
  ['string.lowercase', () => string().lowercase(), 'A'],
  ['string.uppercase', () => string().uppercase(), 'a'],
  ['number.min', () => number().min(1), 0],
  ['number.max', () => number().max(1), 2],
  ['number.lessThan', () => number().lessThan(1), 1],
  ['number.moreThan', () => number().moreThan(1), 1],
  ['number.positive', () => number().positive(), 0],
  ['number.negative', () => number().negative(), 0],
  ['number.integer', () => number().integer(), 0.5],
  ['date.min', () => date().min(new Date(1)), new Date(0)],
  ['date.max', () => date().max(new Date(1)), new Date(2)],
  ['boolean.isValue', () => boolean().isTrue(), false],
  ['object.noUnknown', () => object({}).noUnknown(), { a: 1 }],
  ['object.exact', () => object({}).exact(), { a: 1 }],
  ['array.min', () => array().min(1), []],
  ['array.max', () => array().max(0), [1]],
  ['array.length', () => array().length(1), []],
  ['tuple.notType', () => tuple([mixed()]), []],
];

test.each(breaches)('setLocale replaces %s', async (key, build, value) => {
  const [group, name] = key.split('.') as [string, string];
  setLocale({ [group]: { [name]: '${path} auf Deutsch' } });
  expect(await messagesOf(build(), value)).toEqual(['this auf Deutsch']);
});

test('setLocale leaves the other messages, and those written on a rule', async () => {
  setLocale({ string: { min: 'kurz', email: 'keine Adresse' } });
  expect(await messagesOf(string().min(2).email('mine').length(3), 'a')).toEqual([
    'kurz',
    'mine',
    'this must be exactly 3 characters',
  ]);
});

test('setLocale affects only the rules that are built after it', async () => {
  const before = number().required().min(1);
  setLocale({ mixed: { required: 'fehlt', notType: 'keine Zahl' }, number: { min: 'klein', integer: 'krumm' } });
  expect(await messagesOf(before.integer(), 0.5)).toEqual(['this must be greater than or equal to 1', 'krumm']);
  expect(await messagesOf(before, undefined)).toEqual(['this is a required field']);
  expect(await messagesOf(before, 'x')).toEqual(['this must be a `number` type, but the final value was: `"x"`.']);
});

test('a locale can give keys for a translation library', async () => {
  setLocale({ number: { min: ({ min }) => ({ key: 'tooSmall', values: { min } }) } });
  expect(await messagesOf(number().min(1), 0)).toEqual([{ key: 'tooSmall', values: { min: 1 } }]);
});

test('defaultLocale holds the messages in use', () => {
  expect(defaultLocale.number?.min).toBe('${path} must be greater than or equal to ${min}');
  setLocale({ number: { min: 'klein' } });
  expect(defaultLocale.number?.min).toBe('klein');
});
