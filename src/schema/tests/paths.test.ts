import { array, boolean, getIn, lazy, number, object, reach, ref, string, tuple } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, failuresOf } from './cases';

const size = number().max(4).label('size');
const schema = object({
  shop: object({ rows: array(object({ size, least: number(), most: number().min(ref('least')) })) }),
  pair: tuple([string(), object({ size })]),
});

test.each([
  'shop.rows.size',
  'shop.rows[].size',
  'shop.rows[1].size',
  'shop.rows.1.size',
  'shop["rows"][1].size',
  "shop['rows'][0]['size']",
  'pair[1].size',
])('reach follows %s', (path) => {
  expect((reach(schema, path) as any).describe()).toEqual(size.describe());
});

test('reach finds an item, and the root', () => {
  expect(['shop.rows[0]', 'pair[0]'].map((path) => (reach(schema, path) as any).type)).toEqual(['object', 'string']);
  expect(reach(schema, '')).toBe(schema);
});

test('reach resolves what lies on the way, from the value and the context', () => {
  const dynamic = object({
    byValue: lazy((value) => object({ id: typeof value?.id === 'number' ? number() : string() })),
    byContext: object().when('$wide', { is: true, then: (base) => base.shape({ id: boolean() }) }),
  });
  expect((reach(dynamic, 'byValue.id', { byValue: { id: 1 } }) as any).type).toBe('number');
  expect((reach(dynamic, 'byContext.id', {}, { wide: true }) as any).type).toBe('boolean');
});

test('reach says which path it could not follow', () => {
  expect(() => reach(schema, 'shop.nothing.size')).toThrow('The schema does not contain the path: shop.nothing.size');
  expect(() => reach(schema, 'pair.size')).toThrow(/tuple/);
  expect(() => reach(schema, 'shop.rows[3].size', { shop: { rows: [] } })).toThrow('shop.rows[3].size');
});

test('getIn also gives the parent value and the last key', () => {
  const value = { shop: { rows: [{ size: 1 }, { size: 2 }] } };
  const found = getIn(schema, 'shop.rows[1].size', value);
  expect(found.parent).toBe(value.shop.rows[1]);
  expect(found).toMatchObject({ parentPath: 'size', schema: { type: 'number' } });
});

test('validateAt gives the cast value at the path, and ignores the rest', async () => {
  const value = { shop: { rows: [{ size: 9 }, { size: '2' }] }, pair: 'wrong' };
  expect(await schema.validateAt('shop.rows[1].size', value)).toBe(2);
  expect(schema.validateSyncAt('shop.rows[1]', value)).toEqual({ size: 2 });
});

test('validateAt reports the whole path, and resolves refs', async () => {
  const value = { shop: { rows: [{ size: 9, least: 2, most: 1 }] } };
  expect(await errorOf(() => schema.validateAt('shop.rows[0].most', value))).toMatchObject({
    path: 'shop.rows[0].most',
    message: 'shop.rows[0].most must be greater than or equal to 2',
  });
  const gathered = await errorOf(() => schema.validateSyncAt('shop.rows', value, { abortEarly: false }));
  expect(failuresOf(gathered)).toEqual(['shop.rows[0].size:max', 'shop.rows[0].most:min']);
});

test('validateAt takes the options of validate', async () => {
  const limited = object({ size: number().max(ref('$most')) });
  expect((await errorOf(() => limited.validateAt('size', { size: 2 }, { context: { most: 1 } }))).type).toBe('max');
  expect((await errorOf(() => limited.validateAt('size', { size: '1' }, { strict: true }))).type).toBe('typeError');
});

test('validateAt runs the tests of its path only', async () => {
  const ran: string[] = [];
  const spy = string().test(async (_value, { path }) => ran.push(path) > 0);
  await object({ a: spy, b: spy }).validateAt('b', {});
  expect(ran).toEqual(['b']);
});
