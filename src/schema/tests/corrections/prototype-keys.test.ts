import { mixed, number, object, reach, ref, setLocale, string } from 'formwright';
import { afterEach, describe, expect, test } from 'vitest';
import { errorOf, testCases } from '../cases';

const inherited = Object.getOwnPropertyDescriptors(Object.prototype);
afterEach(() =>
  expect(Object.entries(Object.getOwnPropertyDescriptors(Object.prototype))).toEqual(Object.entries(inherited)),
);

/** The own entries of an output, which must still be a plain object. */
function entriesOf(output: unknown) {
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  return Object.entries(output as object).sort(([a], [b]) => (a < b ? -1 : 1));
}

// A computed key makes an own property even of __proto__, as JSON.parse does.
describe.each(['constructor', 'valueOf', 'toString', 'hasOwnProperty', '__proto__'])('%s', (key) => {
  const withField = object({ [key]: number().required(), z: number() });

  testCases({
    'is allowed as an unknown key': { schema: object({ z: number() }), accepts: [{ z: 1, [key]: 2 }] },
    'is reported by exact': {
      schema: object({ z: number() }).exact(),
      messages: [[{ [key]: 2 }, `this object contains unknown properties: ${key}`]],
    },
    'is checked as a field': {
      schema: withField,
      accepts: [{ [key]: 1 }],
      failures: [[{ [key]: 'x' }, `${key}:typeError`]],
    },
    'is missing when it is only inherited': {
      schema: object({ [key]: mixed().required() }),
      failures: [[{}, `${key}:optionality`]],
    },
    'is missing in strict mode too': { schema: object({ [key]: string() }).strict(), accepts: [{}] },
    'is read by when only as data': {
      schema: object({ note: string().when(key, { is: undefined, otherwise: (schema) => schema.required() }) }),
      accepts: [{}],
      rejects: [{ [key]: 1 }],
    },
    'is read by ref only as data': {
      schema: object({ copy: ref(key), other: ref(`$${key}`) }),
      options: { context: {} },
      accepts: [{}],
    },
    'can name a test': {
      schema: mixed()
        .test(key, 'a', () => false)
        .test(key, 'b', () => false),
      messages: [[1, 'a', 'b']],
    },
    'is no placeholder in a message': { schema: mixed().required(`\${${key}}`), messages: [[undefined, 'undefined']] },
  });

  test('is kept as data when its object is copied', () => {
    const output = object({ z: number() }).validateSync({ [key]: { admin: true }, z: '1' });
    expect(entriesOf(output)).toEqual([
      [key, { admin: true }],
      ['z', 1],
    ]);
  });

  test('is stripped when unknown, and kept when known', () => {
    expect(entriesOf(object({ z: number() }).validateSync({ [key]: {}, z: 1 }, { stripUnknown: true }))).toEqual([
      ['z', 1],
    ]);
    expect(entriesOf(withField.validateSync({ [key]: '1', other: 1 }, { stripUnknown: true }))).toEqual([[key, 1]]);
  });

  test('takes a default', () => {
    const schema = object({ [key]: object({ admin: number().default(1) }) });
    for (const output of [schema.getDefault(), schema.cast({}), schema.validateSync(undefined)]) {
      expect(entriesOf(output)).toEqual([[key, { admin: 1 }]]);
    }
  });

  test('survives in a copied default', () => {
    expect(
      entriesOf(
        mixed()
          .default({ [key]: { admin: 1 } })
          .getDefault(),
      ),
    ).toEqual([[key, { admin: 1 }]]);
  });

  test('can be the source or the target of a renaming', () => {
    expect(
      entriesOf(
        object()
          .from('a', key)
          .cast({ a: { admin: 1 } }),
      ),
    ).toEqual([[key, { admin: 1 }]]);
    expect(
      entriesOf(
        object()
          .from(key, 'a')
          .cast({ [key]: 1 }),
      ),
    ).toEqual([['a', 1]]);
    expect(entriesOf(object().from(key, 'a').cast({}))).toEqual([]);
    expect(
      entriesOf(
        object()
          .transformKeys(() => key)
          .cast({ a: { admin: 1 } }),
      ),
    ).toEqual([[key, { admin: 1 }]]);
  });

  test('stays a field through every derivation', () => {
    const derived = [
      withField.pick([key]),
      withField.omit(['z']),
      withField.partial(),
      withField.deepPartial(),
      withField.shape({}),
      object().concat(withField),
      withField.concat(object()),
    ];
    for (const schema of derived) {
      expect(Object.keys(schema.describe().fields)).toContain(key);
      expect(schema.isValidSync({ [key]: 'x' })).toBe(false);
    }
  });

  test('is no field of a schema that does not declare it', () => {
    const schema = object({ z: number() });
    expect(Object.keys(schema.pick([key as 'z']).fields)).toEqual([]);
    expect(() => reach(schema, key)).toThrow('does not contain the path');
  });

  test('can be validated alone', async () => {
    expect(withField.validateSyncAt(key, { [key]: '1' })).toBe(1);
    expect((await errorOf(() => withField.validateAt(key, {}))).type).toBe('optionality');
  });
});

test('a locale from JSON cannot reach a prototype', () => {
  setLocale(JSON.parse('{"__proto__": {"polluted": "yes"}, "constructor": {"polluted": "yes"}}'));
  expect(['polluted' in {}, 'polluted' in Object]).toEqual([false, false]);
});
