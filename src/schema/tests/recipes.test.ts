import * as yup from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

// Whole schemas as applications write them, through the namespace import that most of them use.
yup.addMethod(yup.array, 'ofAny', function (schemas: yup.Schema[], message = '${path} has an item of no known kind') {
  return this.test('of-any', message, (items = []) =>
    items.every((item: unknown) => schemas.some((schema) => schema.isValidSync(item, { strict: true }))),
  );
});

const email = yup.string().required('Enter an address').email('That is no address').max(30, 'Too long');
const member = yup.object({ name: yup.string().trim().lowercase().required(), email });
const folder: yup.Schema = yup.object({ title: yup.string().required(), folders: yup.lazy(() => yup.array(folder)) });

testCases({
  'a password gets every broken rule at once': {
    schema: yup
      .string()
      .required()
      .min(8, 'length')
      .matches(/[A-Z]/, 'capital')
      .test('digit', 'digit', (value) => /\d/.test(value)),
    accepts: ['Sesame123'],
    messages: [['open', 'length', 'capital', 'digit']],
  },
  'a base schema and its fields are reused': {
    schema: member.concat(yup.object().shape({ desk: yup.number().positive().integer(), backup: email })),
    casts: [
      [
        { name: ' ANN ', email: 'a@b.c', backup: 'd@e.f', desk: '4' },
        { name: 'ann', email: 'a@b.c', backup: 'd@e.f', desk: 4 },
      ],
    ],
    messages: [[{ name: 'ann', email: 'a@b.c', backup: 'none' }, 'That is no address']],
  },
  'a field is required from some age on, and free otherwise': {
    schema: yup.object({
      age: yup.number(),
      licence: yup.string().when('age', {
        is: (age: number) => age >= 17,
        then: (schema) => schema.required('Which licence?'),
        otherwise: (schema) => schema.notRequired(),
      }),
    }),
    accepts: [{ age: 12, licence: null }],
    messages: [[{ age: '17' }, 'Which licence?']],
  },
  'a null list becomes an empty one': {
    schema: yup.object({
      labels: yup
        .array()
        .of(yup.string())
        .transform((value) => value || [])
        .max(2),
    }),
    casts: [[{ labels: null }, { labels: [] }]],
    failures: [[{ labels: ['a', 'b', 'c'] }, 'labels:max']],
  },
  'a request is checked as one object': {
    schema: yup.object({ body: member, query: yup.object({ page: yup.number().default(1) }) }),
    options: { stripUnknown: true },
    casts: [
      [
        { body: { name: 'ann', email: 'a@b.c', admin: true } },
        { body: { name: 'ann', email: 'a@b.c' }, query: { page: 1 } },
      ],
    ],
    failures: [[{ body: { name: 'ann' } }, 'body.email:optionality']],
  },
  'strict keeps unknown keys': { schema: member.strict(), accepts: [{ name: 'ann', email: 'a@b.c', admin: true }] },
  'folders hold folders': {
    schema: folder,
    accepts: [{ title: 'a', folders: [{ title: 'b', folders: [] }] }],
    failures: [[{ title: 'a', folders: [{ folders: [] }] }, 'folders[0].title:optionality']],
  },
  'an added method allows items of several shapes': {
    schema: yup.object().shape({
      blocks: (yup.array() as any).ofAny([
        yup.object({ heading: yup.string().required() }),
        yup.object({ links: yup.array().of(yup.string().required()).required() }),
      ]),
    }),
    accepts: [{ blocks: [{ heading: 'a' }, { links: ['b'] }] }],
    messages: [[{ blocks: [{ heading: 'a' }, { heading: 1 }] }, 'blocks has an item of no known kind']],
  },
});

test('gathered errors map to the fields of a form', async () => {
  const schema = member.shape({ nick: yup.string().test('free', 'Taken', async (nick) => !nick || nick !== 'root') });
  const error = await errorOf(() => schema.validate({ name: 'ann', email: 'x', nick: 'root' }, { abortEarly: false }));
  expect(Object.fromEntries(error.inner.map(({ path, message }) => [path, message]))).toEqual({
    email: 'That is no address',
    nick: 'Taken',
  });
});
