import { array, lazy, mixed, number, object, ref, string } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

const byType = lazy((value) => (typeof value === 'number' ? number().min(1) : string().trim().required()));
const tree: any = object({ id: number().required(), children: array(lazy(() => tree)) });
const chain: any = object({ id: number(), next: lazy(() => chain.default(undefined)) });

testCases({
  'a ref as a field copies the cast value of its target': {
    schema: object({ copy: ref('inner.id'), inner: object({ id: number() }), user: ref('$user') }),
    options: { context: { user: 'Ann' } },
    casts: [
      [
        { copy: 'ignored', inner: { id: '1' } },
        { copy: 1, inner: { id: 1 }, user: 'Ann' },
      ],
    ],
  },
  'a ref to nothing is undefined': { schema: object({ copy: ref('a.b.c'), user: ref('$user.name') }), accepts: [{}] },
  'a ref can map what it finds': {
    schema: object({ half: number(), whole: number().max(ref('half', { map: (half: any) => half * 2 })) }),
    accepts: [{ half: 2, whole: 4 }],
    messages: [[{ half: 2, whole: 5 }, 'whole must be less than or equal to 4']],
  },
  'a ref with a leading dot reads the value itself': {
    schema: object({ kind: string() }).when('.kind', {
      is: 'paid',
      then: (schema) => schema.shape({ price: number().required() }),
    }),
    accepts: [{ kind: 'free' }],
    failures: [[{ kind: 'paid' }, 'price:optionality']],
  },
  'lazy picks a schema from the value': {
    schema: byType,
    accepts: [1],
    casts: [[' a ', 'a']],
    failures: [
      [0, 'min'],
      [undefined, 'optionality'],
    ],
  },
  'lazy picks again for each item': {
    schema: array(byType),
    casts: [
      [
        [1, ' a '],
        [1, 'a'],
      ],
    ],
    failures: [[[1, '', 0], '[1]:required', '[2]:min']],
  },
  'lazy sees the parent and the context': {
    schema: object({
      least: number(),
      size: lazy((_value, { parent, context }) =>
        number()
          .min(parent.least ?? 0)
          .max(context.most),
      ),
    }),
    options: { context: { most: 5 } },
    accepts: [{ least: 2, size: 2 }],
    failures: [
      [{ least: 2, size: 1 }, 'size:min'],
      [{ least: 2, size: 6 }, 'size:max'],
    ],
  },
  'lazy may give another lazy, or a schema with conditions': {
    schema: lazy(() => lazy(() => number().when('$most', ([most], schema) => schema.max(most)))),
    options: { context: { most: 1 } },
    accepts: [1],
    rejects: [2],
  },
  'lazy can be made optional': { schema: byType.optional(), accepts: [undefined], rejects: [''] },
  'lazy can build an object from the keys that it finds': {
    schema: lazy((value) => object(Object.fromEntries(Object.keys(value).map((key) => [key, number()])))),
    casts: [
      [
        { a: '1', b: 2 },
        { a: 1, b: 2 },
      ],
    ],
    failures: [[{ a: 1, b: 'x' }, 'b:typeError']],
  },
  'lazy describes trees': {
    schema: tree,
    casts: [
      [
        { id: 1, children: [{ id: '2', children: [] }] },
        { id: 1, children: [{ id: 2, children: [] }] },
      ],
    ],
    failures: [[{ id: 1, children: [{ id: 2, children: [{}] }] }, 'children[0].children[0].id:optionality']],
  },
  'lazy describes chains that end': {
    schema: chain,
    accepts: [{ id: 1, next: { id: 2 } }],
    failures: [[{ next: { next: { id: 'x' } } }, 'next.next.id:typeError']],
  },
});

test('a ref tells what it points at', () => {
  expect(ref(' a.b ')).toMatchObject({ key: 'a.b', path: 'a.b', isSibling: true, isContext: false, isValue: false });
  expect(ref('$a')).toMatchObject({ key: '$a', path: 'a', isSibling: false, isContext: true });
  expect(String(ref('$a'))).toBe('Ref($a)');
  expect([ref('.a'), ref('a'), ref('$a')].map((target) => target.getValue({ a: 1 }, { a: 2 }, { a: 3 }))).toEqual([
    1, 2, 3,
  ]);
});

test('a ref needs a path', () => {
  expect(() => ref('')).toThrow(TypeError);
  expect(() => ref(5 as never)).toThrow(TypeError);
});

test('lazy has the methods that cast, resolve and validate a path', async () => {
  const schema = lazy(() => object({ id: number().min(1) }));
  expect(schema.cast({ id: '0' })).toEqual({ id: 0 });
  expect(schema.resolve({ value: {} }).type).toBe('object');
  expect(schema.validateSyncAt('id', { id: '1' })).toBe(1);
  expect((await errorOf(() => schema.validateAt('id', { id: 0 }))).path).toBe('id');
});

test('lazy keeps metadata without changing the original', () => {
  const plain = lazy(() => mixed());
  expect(plain.meta({ a: 1 }).meta({ b: 2 }).clone().meta()).toEqual({ a: 1, b: 2 });
  expect(plain.meta()).toBeUndefined();
});

test('lazy must give a schema', () => {
  expect(() => lazy(() => 5 as never).validateSync(1)).toThrow(TypeError);
});
