import { Controller } from 'formwright/react';
import { expect, test } from 'vitest';
import { inputs, mount, mountList, rows, run, type } from './harness';

test('values that refer to themselves can be compared', async () => {
  class Linked {
    next = this;
  }
  const page = await mount(() => ({ values: { a: '', link: new Linked() } }), inputs({ a: {} }), { reads: [] });
  await type('a', 'x');
  expect((await page.submit()).values.a).toBe('x');
});

test('an object used twice in the defaults is two values', async () => {
  const shared = { text: '' };
  const page = await mount({ defaultValues: { a: shared, b: shared } }, inputs({ 'a.text': {}, 'b.text': {} }));
  await type('b.text', 'x');
  expect([page.form.getValues(), page.state.isDirty, page.state.dirtyFields]).toEqual([
    { a: { text: '' }, b: { text: 'x' } },
    true,
    { b: { text: true } },
  ]);
});

test.each([
  ['file', () => new File(['x'], 'one'), () => new File(['y'], 'two')],
  ['Set', () => new Set([1]), () => new Set([2])],
  ['Map', () => new Map([[1, 1]]), () => new Map([[1, 2]])],
])('another %s makes a field dirty, and is shown', async (_, first, second) => {
  const value = second();
  let field;
  const page = await mount({ defaultValues: { a: first() } }, () => (
    <Controller
      name="a"
      render={(given) => {
        field = given.field;
        return <i />;
      }}
    />
  ));
  await run(() => field.onChange(value));
  expect([page.state.isDirty, field.value === value]).toEqual([true, true]);
});

test('FormData is kept as it is', async () => {
  const a = new FormData();
  expect((await (await mount({ defaultValues: { a } })).submit()).values.a).toBe(a);
});

test('an object with no prototype is data', async () => {
  const page = await mount(
    { defaultValues: { a: Object.assign(Object.create(null), { b: '1' }) } },
    inputs({ 'a.b': {} }),
  );
  await type('a.b', '2');
  expect((await page.submit()).values.a.b).toBe('2');
});

test('a record with numbers as keys stays a record', async () => {
  const page = await mount({ defaultValues: { byId: { 17: 'x' } } }, inputs({ 'byId.17': {} }));
  await type('byId.17', 'y');
  expect(await page.submit()).toEqual({ values: { byId: { 17: 'y' } } });
});

test('a field that is set to undefined is submitted so', async () => {
  const page = await mount({ defaultValues: { a: 'x', b: 'y' } });
  await run(() => page.form.setValue('a', undefined));
  expect(await page.submit()).toEqual({ values: { b: 'y' } });
});

test('a list of options in one Controller is dirty as one flag', async () => {
  let field;
  const page = await mount({ defaultValues: { a: [] } }, () => (
    <Controller
      name="a"
      render={(given) => {
        field = given.field;
        return <i />;
      }}
    />
  ));
  await run(() => field.onChange([{ id: 1 }]));
  expect(page.state.dirtyFields).toEqual({ a: true });
});

test('getValues of the dirty fields leaves out clean rows', async () => {
  const page = await mountList({ defaultValues: rows('a', 'b') });
  await type('rows.1.text', 'x');
  expect(page.form.getValues(undefined, { dirtyFields: true })).toEqual({ rows: [undefined, { text: 'x' }] });
});
