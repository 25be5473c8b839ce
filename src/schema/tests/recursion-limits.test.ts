import { array, lazy, mixed, number, object, tuple, ValidationError } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

const chain: any = object({ id: number(), next: lazy(() => chain.default(undefined)) });
const tree: any = object({ children: array(lazy(() => tree)) });
const nested: any = array(lazy(() => nested));
const pairs: any = tuple([number(), lazy(() => pairs)]);
const conditional: any = object({ next: mixed().when(([next], base) => (next ? conditional : base)) });

function nest(depth: number, wrap: (inner: unknown) => unknown) {
  let value: unknown;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

function cycle(value: any, close: (value: any) => unknown) {
  close(value);
  return value;
}

const link = (next: unknown) => (next ? { id: 1, next } : { id: 1 });
const leaf = { children: [] };

testCases({
  'data a hundred levels deep is valid': { schema: chain, accepts: [nest(100, link)] },
  'one object may appear many times without being a cycle': {
    schema: tree,
    accepts: [{ children: [leaf, leaf, { children: [leaf] }] }],
  },
  'a wide tree does not count as a deep one': {
    schema: tree,
    accepts: [{ children: Array.from({ length: 5000 }, () => ({ children: [leaf] })) }],
  },
  'a cycle that the schema does not follow is harmless': {
    schema: object({ id: number(), self: mixed() }),
    accepts: [cycle({ id: 1 }, (value) => Object.assign(value, { self: value }))],
  },
});

const endless: [string, any, unknown][] = [
  ['an object that holds itself', chain, cycle({ id: 1 }, (value) => Object.assign(value, { next: value }))],
  [
    'a cycle that needs casting',
    chain,
    cycle({ id: '1' }, (value) => Object.assign(value, { next: { id: '2', next: value } })),
  ],
  ['an array that holds itself', nested, cycle([], (value) => value.push(value))],
  [
    'a cycle with several ways round',
    tree,
    cycle({ children: [] }, (value) => value.children.push(value, value, value)),
  ],
  ['a cycle followed by a condition', conditional, cycle({}, (value) => Object.assign(value, { next: value }))],
  ['objects 50,000 deep', chain, nest(50_000, link)],
  ['arrays 50,000 deep', nested, nest(50_000, (inner) => (inner ? [inner] : []))],
  ['tuples 50,000 deep', pairs, nest(50_000, (inner) => [1, inner])],
];

test.each(endless)('%s is a validation error that names the cause', async (_name, schema, value) => {
  for (const options of [{}, { abortEarly: false }, { strict: true }]) {
    for (const method of ['validate', 'validateSync']) {
      const error = await errorOf(() => schema[method](value, options));
      expect(error.errors[0]).toMatch(/deep|nest|cycl|circular|itself/);
    }
  }
  expect(schema.isValidSync(value)).toBe(false);
  expect(schema.safeValidateSync(value).success).toBe(false);
});

test.each(endless)('%s does not overflow the stack in cast', (_name, schema, value) => {
  expect(() => schema.cast(value)).toThrow(
    expect.toSatisfy((error) => error instanceof TypeError || error instanceof ValidationError),
  );
});

test('an object that is its own default is an error, not an endless one', async () => {
  const selfMade: any = object({ next: lazy(() => selfMade) });
  expect(await selfMade.isValid({})).toBe(false);
});

test('a schema works as before once it has met the limit', () => {
  chain.isValidSync(nest(50_000, link));
  expect(chain.isValidSync(nest(100, link))).toBe(true);
});
