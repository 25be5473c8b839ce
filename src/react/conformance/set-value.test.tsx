import { render } from '@testing-library/react';
import { useForm } from 'formwright/react';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { bindings, blur, Controlled, input, inputs, mount, run, shown, type } from './harness';

const defaultValues = { a: '', b: { c: '1', d: '2' } };

describe.each(bindings)('with $binding', ({ Input }) => {
  const mountThree = (options = {}) =>
    mount({ defaultValues, ...options }, ({ control }) =>
      ['a', 'b.c', 'b.d'].map((name) => <Input key={name} control={control} name={name} rules={{ maxLength: 2 }} />),
    );

  describe.each([
    ['setValue', (form, options) => form.setValue('b.c', 'long', options)],
    ['setValue of the parent', (form, options) => form.setValue('b', { c: 'long', d: '2' }, options)],
    ['setValues', (form, options) => form.setValues({ b: { c: 'long', d: '2' } }, options)],
    [
      'setValues with a function',
      (form, options) => form.setValues((values) => ({ ...values, b: { ...values.b, c: 'long' } }), options),
    ],
  ])('%s', (_, write) => {
    test('shows the value, and neither validates nor touches', async () => {
      const page = await mountThree({ mode: 'all' });
      await run(() => write(page.form));
      expect([shown(), page.errors, page.state.touchedFields]).toEqual([['', 'long', '2'], {}, {}]);
      expect([page.form.getValues(), page.state.defaultValues]).toEqual([
        { a: '', b: { c: 'long', d: '2' } },
        defaultValues,
      ]);
    });

    test('validates, dirties and touches when asked', async () => {
      const page = await mountThree();
      await run(() => write(page.form, { shouldValidate: true, shouldDirty: true, shouldTouch: true }));
      expect([page.errors, page.state.dirtyFields]).toEqual([{ 'b.c': 'maxLength' }, { b: { c: true } }]);
      expect(page.state).toMatchObject({ isValid: false, isDirty: true, touchedFields: { b: { c: true } } });
    });
  });

  test('setting the default with shouldDirty makes a field clean', async () => {
    const page = await mountThree();
    await type('a', 'x');
    await run(() => page.form.setValue('a', '', { shouldDirty: true }));
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([false, {}]);
  });

  test('an error stays until the new value is validated', async () => {
    const page = await mountThree();
    await type('a', 'long');
    await page.submit();
    await run(() => page.form.setValue('a', 'ok'));
    expect(page.errors).toEqual({ a: 'maxLength' });
    await run(() => page.form.setValue('a', 'ok', { shouldValidate: true }));
    expect(page.errors).toEqual({});
  });

  test('null empties the input and is submitted', async () => {
    const page = await mountThree();
    await run(() => page.form.setValue('b.c', null));
    expect([input('b.c').value, (await page.submit()).values.b.c]).toEqual(['', null]);
  });
});

test('setValue leaves dirtyFields alone unless asked', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {} }));
  await run(() => page.form.setValue('a', 'x'));
  expect(page.state.dirtyFields).toEqual({});
});

test('a value set before its input mounts is shown and submitted', async () => {
  const page = await mount({}, ({ register }, { visible }) => visible && <input {...register('a.b')} />);
  await run(() => page.form.setValue('a', { b: 'early', c: [1] }));
  await page.update({ visible: true });
  expect([shown(), await page.submit()]).toEqual([['early'], { values: { a: { b: 'early', c: [1] } } }]);
});

test('setValues dirties a field that has no input', async () => {
  const page = await mount({ defaultValues });
  await run(() => page.form.setValues({ a: 'x' }, { shouldDirty: true }));
  expect([page.state.isDirty, page.state.dirtyFields]).toEqual([true, { a: true }]);
});

test('a shorter list replaces a longer one', async () => {
  const page = await mount({ defaultValues: { a: [1, 2, 3] } });
  await run(() => page.form.setValue('a', [9]));
  expect(page.form.getValues('a')).toEqual([9]);
});

test('the object given to setValue is not changed by later typing', async () => {
  const page = await mount({ defaultValues }, inputs({ 'b.c': {} }));
  const given = { c: 'given' };
  await run(() => page.form.setValue('b', given));
  await type('b.c', 'typed');
  expect([given, page.form.getValues('b')]).toEqual([{ c: 'given' }, { c: 'typed' }]);
});

test('setValue renders nothing when nobody watches', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {} }), { reads: ['errors'] });
  const before = page.renders;
  await run(() => page.form.setValue('a', 'x'));
  expect([shown(), page.renders]).toEqual([['x'], before]);
});

test("setValue works in the form's effect on mount", async () => {
  function Page() {
    const { register, control, setValue } = useForm({ defaultValues });
    useEffect(() => {
      setValue('a', 'x');
      setValue('b.c', 'y');
    }, [setValue]);
    return (
      <>
        <input {...register('a')} />
        <Controlled control={control} name="b.c" />
      </>
    );
  }
  await run(() => render(<Page />));
  expect(shown()).toEqual(['x', 'y']);
});

describe('getValues', () => {
  test('reads all, one or several, and the defaults in the first render', async () => {
    const seen = [];
    await mount(
      { defaultValues },
      ({ getValues }) => void seen.push([getValues(), getValues('b.c'), getValues(['b', 'x.y'])]),
    );
    expect(seen[0]).toEqual([defaultValues, '1', [defaultValues.b, undefined]]);
  });

  test('can be limited to dirty or to touched fields', async () => {
    const page = await mount({ defaultValues }, inputs({ a: {}, 'b.c': {}, 'b.d': {} }));
    await type('b.c', 'x');
    await blur('a');
    expect(page.form.getValues(undefined, { dirtyFields: true })).toEqual({ b: { c: 'x' } });
    expect(page.form.getValues(undefined, { touchedFields: true })).toEqual({ a: '' });
  });
});
