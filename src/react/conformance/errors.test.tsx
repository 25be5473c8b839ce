import { useFormContext } from 'formwright/react';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { flatten, input, inputs, mount, requires, run, type } from './harness';

const view = inputs({ a: { minLength: 2 }, 'b.c': { required: true }, 'b.d': { required: true } });
const valid = { a: '', b: { c: '1', d: '1' } };

describe('setError', () => {
  test('shows the error with its input, and makes the form invalid', async () => {
    const page = await mount({ defaultValues: valid }, view);
    await run(() => page.form.setError('a', { type: 'own', message: 'No', types: { one: 'First' } }));
    expect(page.state.errors.a).toEqual({ type: 'own', message: 'No', types: { one: 'First' }, ref: input('a') });
    expect(page.state.isValid).toBe(false);
  });

  test('replaces the earlier error of a field', async () => {
    const page = await mount({}, view);
    await run(() => page.form.setError('a', { type: 'first', message: 'Old' }));
    await run(() => page.form.setError('a', { type: 'second' }));
    expect([page.errors, page.state.errors.a.message]).toEqual([{ a: 'second' }, undefined]);
  });

  test('on a parent keeps the errors inside it', async () => {
    const page = await mount({}, view);
    await run(() => page.form.setError('b.c', { type: 'inner' }));
    await run(() => page.form.setError('b', { type: 'outer' }));
    expect(page.errors).toEqual({ b: 'outer', 'b.c': 'inner' });
  });

  test('lasts until the field is next validated', async () => {
    const page = await mount({ mode: 'onChange' }, view);
    await run(() => page.form.setError('a', { type: 'own' }));
    await type('b.c', 'x');
    expect(page.errors).toEqual({ a: 'own' });
    await type('a', 'long');
    expect(page.errors).toEqual({});
  });

  test('on a name with no field blocks submits until it is cleared', async () => {
    const page = await mount({ defaultValues: valid }, view);
    await run(() => page.form.setError('other', { type: 'own' }));
    expect(await page.submit()).toEqual({ errors: { other: 'own' } });
    await run(() => page.form.clearErrors('other'));
    expect(await page.submit()).toEqual({ values: valid });
  });

  test('on a name with no field does not block a resolver', async () => {
    const page = await mount({ defaultValues: valid, resolver: requires() }, view);
    await run(() => page.form.setError('other', { type: 'own' }));
    expect(await page.submit()).toEqual({ values: valid });
  });

  test("works in a child's effect on mount", async () => {
    function Child() {
      const { setError, formState } = useFormContext();
      useEffect(() => setError('a', { message: 'Early' }), [setError]);
      return formState.errors.a?.message;
    }
    await mount({}, () => <Child />, { reads: [] });
    expect(document.body.textContent).toBe('Early');
  });
});

test.each([
  ['b.c', ['a', 'b.d']],
  ['b', ['a']],
  [['a', 'b.d'], ['b.c']],
  ['unknown', ['a', 'b.c', 'b.d']],
  [undefined, []],
])('clearErrors of %j leaves %j, and the rules in force', async (name, left) => {
  const page = await mount({ defaultValues: { a: 'x' } }, view);
  await page.submit();
  await run(() => page.form.clearErrors(name));
  expect(Object.keys(page.errors)).toEqual(left);
  expect(Object.keys(flatten(page.form.getErrors()))).toEqual(left);
  expect(page.state.isValid).toBe(false);
});

test('clearing the last error inside a parent removes the parent', async () => {
  const page = await mount({}, inputs({ 'a.0.b': { required: true } }));
  await page.submit();
  await run(() => page.form.clearErrors('a.0.b'));
  expect(page.state.errors).toEqual({});
});

test('getErrors reads stored errors, and neither validates nor subscribes', async () => {
  const page = await mount(
    {},
    (form) => {
      form.getErrors();
      return view(form, {});
    },
    { reads: [] },
  );
  expect(page.form.getErrors()).toEqual({});
  const before = page.renders;
  await run(() => page.form.setError('b.c', { type: 'own' }));
  await run(() => page.form.setError('root.server', { type: 'down' }));
  expect(page.form.getErrors('b')).toMatchObject({ c: { type: 'own' } });
  expect(page.form.getErrors(['a', 'b.c', 'root.server']).map((error) => error?.type)).toEqual([
    undefined,
    'own',
    'down',
  ]);
  expect(page.renders).toBe(before);
});

describe.each([
  ['rules', {}],
  [
    'a resolver',
    { resolver: () => ({ values: {}, errors: { b: { c: { type: 'required' }, d: { type: 'required' } } } }) },
  ],
])('trigger with %s', (_, options) => {
  test.each([
    [undefined, false, ['b.c', 'b.d']],
    ['a', true, []],
    ['b.c', false, ['b.c']],
    ['b', false, ['b.c', 'b.d']],
    [['a', 'b.d'], false, ['b.d']],
    ['unknown', true, []],
  ])('of %j resolves to %s and shows %j', async (name, result, names) => {
    const page = await mount(options, view);
    expect(await run(() => page.form.trigger(name))).toBe(result);
    expect(Object.keys(page.errors)).toEqual(names);
    expect([page.state.isSubmitted, page.state.touchedFields]).toEqual([false, {}]);
  });

  test('removes the error of a field that passes, and no other', async () => {
    const page = await mount(options, view);
    await run(() => page.form.setError('a', { type: 'own' }));
    await run(() => page.form.setError('b.c', { type: 'own' }));
    await run(() => page.form.trigger('a'));
    expect(page.errors).toEqual({ 'b.c': 'own' });
  });

  test('can mark the fields inside a parent as touched', async () => {
    const page = await mount(options, view);
    await run(() => page.form.trigger('b', { shouldTouch: true }));
    expect(page.state.touchedFields).toEqual({ b: { c: true, d: true } });
  });
});
