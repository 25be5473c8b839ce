import { array, lazy, mixed, number, object, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from '../cases';

function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const schema = object({
  id: number().when('$most', ([most], base) => base.max(most)),
  rows: array(object({ id: number(), secret: string().strip() }).from('key', 'id')).compact(),
  pair: tuple([number(), lazy(() => object({ id: number() }))]),
});
const makeValue = () => ({ id: '1', rows: [null, { key: '2', secret: 'x' }], pair: ['3', { id: '4' }], other: 1 });
const makeOptions = () => ({ stripUnknown: true, context: { most: 5 } });

testCases({
  'frozen values and options work': {
    schema,
    options: frozen(makeOptions()),
    casts: [[frozen(makeValue()), { id: 1, rows: [{ id: 2 }], pair: [3, { id: 4 }] }]],
    rejects: [frozen({ id: 6 })],
  },
});

test.each<[string, (value: unknown, options: any) => unknown]>([
  ['validate', (value, options) => schema.validate(value, options)],
  ['validateSync', (value, options) => schema.validateSync(value, options)],
  ['isValid', (value, options) => schema.isValid(value, options)],
  ['safeValidate', (value, options) => schema.safeValidate(value, options)],
  ['validateAt', (value, options) => schema.validateAt('pair', value, options)],
  ['cast', (value, options) => schema.cast(value, options)],
  ['getDefault', (_value, options) => schema.getDefault(options)],
  ['describe', (_value, options) => schema.describe(options)],
  ['a lazy validate', (value, options) => lazy(() => schema).validate(value, options)],
])('%s leaves the value and the options as they were', async (_name, call) => {
  const [value, options] = [makeValue(), makeOptions()];
  await call(value, options);
  expect([value, options]).toStrictEqual([makeValue(), makeOptions()]);
});

test('one options object serves many calls', async () => {
  const options = { abortEarly: false };
  const counted = object({ count: number() });
  await errorOf(() => counted.validate({ count: 'first' }, options));
  expect((await errorOf(() => counted.validate({ count: 'second' }, options))).message).toContain('"second"');
});

test('the configuration of a test is not filled in', () => {
  const configuration = frozen({ name: 'mine', params: { a: 1 }, test: () => false });
  expect(mixed().test(configuration).isValidSync(1)).toBe(false);
});

test('frozen shapes, lists, edges and metadata are accepted', () => {
  const shape = Object.freeze({
    a: string()
      .oneOf(frozen(['x']))
      .meta(frozen({ a: 1 }))
      .meta({ b: 2 }),
  });
  const built = object(shape)
    .shape({ b: string() }, frozen([['a', 'b']]))
    .omit(frozen(['b'] as const));
  expect(built.isValidSync({ a: 'x' })).toBe(true);
});

test('a pattern keeps its position', () => {
  const pattern = /a/g;
  pattern.lastIndex = 1;
  expect(string().matches(pattern).isValidSync('abc')).toBe(true);
  expect(pattern.lastIndex).toBe(1);
});

test('concat changes neither side', () => {
  const [left, right] = [object({ a: string() }).label('Left'), object({ b: string() }).test('right', () => true)];
  const before = structuredClone([left.describe(), right.describe()]);
  left.concat(right).withMutation((joined) => joined.required().shape({ c: string() }));
  expect([left.describe(), right.describe()]).toEqual(before);
});
