// Any name is a field name, and none changes a prototype.
import { describe, expect, test } from 'vitest';
import { bindings, blur, mount, run, shown, type } from '../harness';

const names = [
  'constructor',
  'toString',
  'hasOwnProperty',
  'prototype',
  '__proto__',
  '_f',
  'ref',
  'type',
  'message',
  'length',
  'then',
];
const own = (object, path) =>
  path.split('.').reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : undefined), object);

describe.each(bindings)('with $binding', ({ Input }) => {
  test.each(names.flatMap((name) => [name, `outer.${name}`, `${name}.inner`]))(
    'a field called %s is validated, tracked and submitted',
    async (name) => {
      const page = await mount({}, ({ control }) => <Input control={control} name={name} rules={{ required: true }} />);
      expect([shown(), page.form.getFieldState(name).invalid, page.form.getFieldState(name).isDirty]).toEqual([
        [''],
        false,
        false,
      ]);
      expect(await run(() => page.form.trigger())).toBe(false);
      expect(own(page.state.errors, name).type).toBe('required');

      await type(name, 'x');
      await blur(name);
      expect([own(page.state.dirtyFields, name), own(page.state.touchedFields, name)]).toEqual([true, true]);
      const { values } = await page.submit();
      expect([own(values, name), Object.getPrototypeOf(values) === Object.prototype]).toEqual(['x', true]);
      expect([Object.keys(Object.prototype), {}.inner, Object.inner, Object.prototype.toString.inner]).toEqual([
        [],
        undefined,
        undefined,
        undefined,
      ]);
    },
  );
});

test('values parsed from JSON with a __proto__ key change no prototype', async () => {
  const parsed = () => JSON.parse('{"__proto__":{"spoiled":true},"a":{"__proto__":{"spoiled":true}}}');
  const page = await mount({ defaultValues: parsed() });
  await run(() => page.form.reset(parsed(), { keepDirtyValues: true }));
  await run(() => page.form.setValues(parsed(), { shouldDirty: true }));
  await run(() => page.form.setError('__proto__.spoiled', { type: 'own' }));
  const values = page.form.getValues();
  expect([{}.spoiled, values.spoiled, values.a.spoiled]).toEqual([undefined, undefined, undefined]);
});
