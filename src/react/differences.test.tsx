import { array, object, string } from 'formwright';
import { createFormControl, useFieldArray, useFormContext, yupResolver } from 'formwright/react';
import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import {
  bindings,
  blur,
  Controlled,
  input,
  inputs,
  mount,
  mountList,
  rows,
  run,
  shown,
  type,
} from './conformance/harness';

describe.each(bindings)('rows bound by $binding', ({ Input }) => {
  const options = { Input, rules: { required: true } };

  test('that replace others start with no error and untouched', async () => {
    const page = await mountList({ defaultValues: rows(''), mode: 'onBlur' }, options);
    await blur('rows.0.text');
    await run(() => page.list.replace([{ text: 'a' }]));
    expect([page.errors, page.state.touchedFields]).toEqual([{}, {}]);
  });

  test('that setValue drops take their errors with them', async () => {
    const page = await mountList({ defaultValues: rows('a', '') }, options);
    await page.submit();
    await run(() => page.form.setValue('rows', [{ text: 'a' }], { shouldValidate: true }));
    expect(page.errors).toEqual({});
  });

  test('that the user removed stay away after a reset with keepDirtyValues', async () => {
    const page = await mountList({ defaultValues: rows('a', 'b') }, options);
    await run(() => page.list.remove(0));
    await run(() => page.form.reset(rows('a', 'b'), { keepDirtyValues: true }));
    expect(shown()).toEqual(['b']);
  });

  test('get nothing from the old rows when a reset leaves a value out', async () => {
    const page = await mountList({ defaultValues: rows('old') }, options);
    await run(() => page.form.reset({ rows: [{}] }));
    expect([shown(), page.form.getValues('rows.0.text') ?? '']).toEqual([[''], '']);
  });
});

test('setValue updates isValid without shouldValidate, and shows no error', async () => {
  const page = await mount({ defaultValues: { name: 'ann' } }, inputs({ name: { required: true } }));
  await run(() => page.form.setValue('name', ''));
  expect([page.state.isValid, page.errors]).toEqual([false, {}]);
});

test('setValue of a group empties the inputs that it leaves out', async () => {
  const page = await mount(
    { defaultValues: { home: { city: 'Oslo', zip: '1' } } },
    inputs({ 'home.city': {}, 'home.zip': {} }),
  );
  await run(() => page.form.setValue('home', { city: 'Bergen' }));
  expect(shown()).toEqual(['Bergen', '']);
});

test('a failed submit passes over an invalid field that has unmounted, and focuses the next', async () => {
  const resolver = yupResolver(object({ first: string().required(), second: string().required() }));
  const page = await mount({ resolver }, ({ register }, { hidden }) => (
    <>
      {!hidden && <input {...register('first')} />}
      <input {...register('second')} />
    </>
  ));
  await page.update({ hidden: true });
  await page.submit();
  expect(document.activeElement).toBe(input('second'));
});

test('yupResolver reports both a group and the fields in it', async () => {
  const home = object({ city: string().required() }).test('whole', 'Incomplete', () => false);
  const resolver = yupResolver(object({ home, tags: array().min(1) }));
  const values = { home: { city: '' }, tags: [] };
  const page = await mount({ resolver, defaultValues: values }, inputs({ 'home.city': {} }));
  expect(await page.submit()).toEqual({ errors: { home: 'whole', 'home.city': 'required', tags: 'min' } });
  const direct = await resolver(values, undefined, { fields: {}, shouldUseNativeValidation: false });
  expect(direct.errors).toMatchObject({ home: { type: 'whole', city: { type: 'required' } }, tags: { type: 'min' } });
});

test('an input whose name changes shows the new field, and setValue of the old one leaves it alone', async () => {
  const defaultValues = { first: 'a', second: 'b' };
  const page = await mount({ schema: object(), defaultValues }, ({ register }, { name = 'first' }) => (
    <input {...register(name)} />
  ));
  await page.update({ name: 'second' });
  await run(() => page.form.setValue('first', 'c'));
  expect([shown(), page.form.getValues()]).toEqual([['b'], { first: 'c', second: 'b' }]);
});

test("a component that reads into a group's errors sees the group come, go and get an error of its own", async () => {
  const Group = memo(() => {
    const { home } = useFormContext().formState.errors as any;
    return <output>{home ? `invalid ${home.message ?? ''}${home.city?.type ?? ''}` : 'valid'}</output>;
  });
  const page = await mount({}, () => <Group />, { reads: [] });
  const seen: string[] = [];
  for (const change of [
    () => page.form.setError('home.zip', { type: 'zip' }),
    () => page.form.setError('home.city', { type: 'city' }),
    () => page.form.clearErrors('home.city'),
    () => page.form.clearErrors('home.zip'),
    () => page.form.setError('home.zip', { type: 'zip' }),
    () => page.form.setError('home', { message: 'own' }),
  ]) {
    await run(change);
    seen.push(document.querySelector('output').textContent.trim());
  }
  expect(seen).toEqual(['invalid', 'invalid city', 'invalid', 'valid', 'invalid', 'invalid own']);
});

test('the watch of a formControl renders the component that uses it', async () => {
  const { formControl, watch, register } = createFormControl({ defaultValues: { name: '' } });
  await mount({ formControl } as any, () => <input {...register('name')} title={watch('name')} />, { reads: [] });
  await type('name', 'ann');
  expect(input('name').title).toBe('ann');
});

test('changing what getValues returned does not reach the form, and setValue still sees the difference', async () => {
  const page = await mount({ defaultValues: { tags: ['a'] } });
  const tags = page.form.getValues('tags');
  tags.push('b');
  await run(() => page.form.setValue('tags', tags, { shouldDirty: true }));
  expect(page.state.isDirty).toBe(true);
  await run(() => page.form.reset());
  page.form.getValues('tags').push('c');
  expect(await page.submit()).toEqual({ values: { tags: ['a'] } });
});

test('a radio button is ticked by a number as by its text', async () => {
  await mount({ defaultValues: { size: 2 } }, ({ register }) =>
    ['1', '2'].map((value) => <input key={value} type="radio" value={value} {...register('size')} />),
  );
  expect(input('size', '2').checked).toBe(true);
});

test('a Controller shows the undefined that it is given, not its default', async () => {
  const page = await mount({ defaultValues: { name: 'ann' } }, () => <Controlled name="name" />);
  await run(() => page.form.setValue('name', undefined));
  expect(shown()).toEqual(['']);
});

describe('as in RHF', () => {
  test('the same text can be typed again after a reset', async () => {
    const page = await mount({ defaultValues: { name: '' } }, inputs({ name: {} }));
    await type('name', 'a');
    await run(() => page.form.reset());
    await type('name', 'a');
    expect(page.form.getValues()).toEqual({ name: 'a' });
  });

  test('an empty input is missing, whatever setValueAs makes of it', async () => {
    const page = await mount({}, inputs({ count: { required: true, setValueAs: Number } }));
    expect(await page.submit()).toEqual({ errors: { count: 'required' } });
  });

  test('Controllers within a default of null start at null', async () => {
    const page = await mount({ defaultValues: { home: null } }, () =>
      ['home.city', 'home.zip'].map((name) => <Controlled key={name} name={name} />),
    );
    expect(page.form.getValues()).toEqual({ home: { city: null, zip: null } });
  });

  test("the error of a field array's own rule lies on an array", async () => {
    const page = await mountList({ defaultValues: rows() }, { array: { rules: { required: true } } });
    await page.submit();
    expect([Array.isArray(page.state.errors.rows), page.errors]).toEqual([true, { 'rows.root': 'required' }]);
  });
});

test('a removed row that stays on the screen for a while does not come back into the values', async () => {
  let list;
  function List({ extra }) {
    list = useFieldArray({ name: 'rows' });
    return Array.from({ length: extra ? 2 : list.fields.length }, (_, index) => (
      <Controlled key={index} name={`rows.${index}.text`} />
    ));
  }
  const page = await mount({ defaultValues: rows('a', 'b') }, (_, { extra }) => <List extra={extra} />, {
    props: { extra: true },
  });
  await run(() => list.remove(1));
  await page.update({ extra: false });
  expect(await page.submit()).toEqual({ values: rows('a') });
});
