import { array, boolean, mixed, number, object, ref, string, tuple } from 'formwright';
import { describe, expect, test } from 'vitest';
import { testCases } from '../cases';

const whenOn = string().when('on', { is: true, then: (schema) => schema.required() });

testCases({
  'concat keeps the conditions of the base, and what they depend on': {
    schema: object({ note: whenOn.concat(string().min(2)), on: boolean() }),
    failures: [
      [{ on: 'true' }, 'note:optionality'],
      [{ note: 'a' }, 'note:min'],
    ],
  },
  'concat keeps the conditions of both sides': {
    schema: number()
      .when('$low', ([low], schema) => schema.min(low))
      .concat(number().when('$high', ([high], schema) => schema.max(high))),
    options: { context: { low: 1, high: 3 } },
    accepts: [2],
    rejects: [0, 4],
  },
  'concat keeps the conditions of an object': {
    schema: object({ a: string() })
      .when('$on', { is: true, then: (schema) => schema.shape({ a: string().required() }) })
      .concat(object({ b: string() })),
    options: { context: { on: true } },
    failures: [[{}, 'a:optionality']],
  },
  'concat keeps the typeError message of the base': {
    schema: number().typeError('Digits, please').concat(number().min(1)),
    messages: [['x', 'Digits, please']],
  },
  'a typeError message on the right still wins': {
    schema: number().typeError('Left').concat(number().typeError('Right')),
    messages: [['x', 'Right']],
  },
  'concat keeps the type guard of the base': {
    schema: mixed((value): value is URL => value instanceof URL).concat(mixed().required()),
    accepts: [new URL('https://example.com')],
    failures: [['text', 'typeError']],
  },
  'concat keeps a strict base strict': {
    schema: number().strict().concat(number().min(1)),
    failures: [['1', 'typeError']],
  },
  'concat keeps a stripped base stripped': {
    schema: object({ secret: string().strip().concat(string().min(1)) }),
    casts: [[{ secret: 'a' }, {}]],
  },
  'deepPartial keeps the rules of arrays and tuples': {
    schema: object({
      rows: array(object({ id: number().required() })).min(1),
      pair: tuple([number(), number()]),
    }).deepPartial(),
    accepts: [{ rows: [{}] }],
    failures: [
      [{ rows: [] }, 'rows:min'],
      [{ pair: [1] }, 'pair:typeError'],
    ],
  },
});

test('concat keeps the metadata of both sides', () => {
  expect(
    string()
      .meta({ a: 1, b: 1 })
      .concat(string().meta({ b: 2 }))
      .meta(),
  ).toEqual({ a: 1, b: 2 });
});

const base = object({ note: whenOn, on: boolean(), copy: ref('on'), spare: string() })
  .label('Form')
  .nullable()
  .exact()
  .from('enabled', 'on');

describe.each<[string, any]>([
  ['clone', base.clone()],
  ['shape', base.shape({ more: string() })],
  ['pick', base.pick(['note', 'on', 'copy'])],
  ['omit', base.omit(['spare'])],
  ['partial', base.partial()],
  ['deepPartial', base.deepPartial()],
  ['concat', object({ more: string() }).concat(base)],
])('%s', (_name, schema) => {
  testCases({
    'keeps conditions, refs, transforms, tests and the label': {
      schema,
      accepts: [null],
      casts: [[{ enabled: 'false' }, { on: false, copy: false }]],
      messages: [[{ enabled: 'true', x: 1 }, 'note is a required field', 'Form object contains unknown properties: x']],
    },
  });
});
