// Every reader sees every change, and state objects change identity with their content.

import { useFormContext, useWatch } from 'formwright/react';
import { memo, useEffect, useLayoutEffect, useMemo } from 'react';
import { expect, test } from 'vitest';
import { blur, inputs, mount, run, type } from '../harness';

const view = inputs({ 'a.x': { minLength: 2 }, 'a.y': { minLength: 2 } });
const defaultValues = { a: { x: '', y: '' } };

test.each([
  ['dirtyFields', (name) => type(name, 'x')],
  ['dirtyFields', (name, form) => form.setValue(name, 'x', { shouldDirty: true })],
  ['touchedFields', (name) => blur(name)],
  ['errors', (name) => type(name, 'x')],
  ['errors', (name, form) => form.setError(name, { type: 'own' })],
])('a memo on %s, and one on a part of it, sees each change: %#', async (key, change) => {
  function Reader() {
    const whole = useFormContext().formState[key];
    return [
      useMemo(() => Object.keys(whole.a ?? {}).length, [whole]),
      useMemo(() => Object.keys(whole.a ?? {}).length, [whole.a]),
    ].join();
  }
  const page = await mount({ defaultValues, mode: 'onChange' }, (form) => (
    <>
      <Reader />
      {view(form, {})}
    </>
  ));
  await run(() => change('a.x', page.form));
  expect(document.body.textContent).toBe('1,1');
  await run(() => change('a.y', page.form));
  expect(document.body.textContent).toBe('2,2');
});

test('an earlier state is not changed by what happens later', async () => {
  const page = await mount({ defaultValues, mode: 'onChange' }, view);
  await type('a.x', 'x');
  await blur('a.x');
  const { errors, dirtyFields, touchedFields } = page.state;
  await type('a.y', 'x');
  await blur('a.y');
  expect([errors, dirtyFields, touchedFields].map(({ a }) => Object.keys(a))).toEqual([['x'], ['x'], ['x']]);
});

test('state objects whose content stays keep their identity', async () => {
  const page = await mount({ defaultValues, mode: 'all' }, view);
  await type('a.x', 'x');
  await blur('a.x');
  const before = page.state;
  await type('a.x', 'y');
  await blur('a.x');
  await run(() => page.form.trigger());
  for (const key of ['errors', 'dirtyFields', 'touchedFields', 'validatingFields', 'defaultValues']) {
    expect(page.state[key] === before[key], key).toBe(true);
  }
});

test.each([
  ['watch', () => useFormContext().watch('a')],
  ['useWatch', () => useWatch({ name: 'a' })],
])('an object from %s changes identity with its content, and only then', async (_, useValue) => {
  const seen = [];
  function Reader() {
    const value = useValue();
    useEffect(() => void seen.push(value.x), [value]);
    return null;
  }
  const page = await mount({ defaultValues: { ...defaultValues, b: '' } }, (form) => (
    <>
      <Reader />
      {view(form, {})}
    </>
  ));
  await type('a.x', 'x');
  await run(() => page.form.setValue('b', 'other'));
  await page.update();
  expect(seen).toEqual(['', 'x']);
});

test('a reader sees a value that was set before it subscribed', async () => {
  function Writer() {
    const { setValue } = useFormContext();
    useLayoutEffect(() => setValue('a.x', 'early'), [setValue]);
    return null;
  }
  const Reader = memo(() => useWatch({ name: 'a.x' }));
  await mount(
    { defaultValues },
    () => (
      <>
        <Writer />
        <Reader />
      </>
    ),
    { reads: [] },
  );
  expect(document.body.textContent).toBe('early');
});

test('watch in a memoised child of a provider sees typing', async () => {
  const Reader = memo(() => useFormContext().watch('a.x'));
  await mount(
    { defaultValues },
    (form) => (
      <>
        <Reader />
        {view(form, {})}
      </>
    ),
    { reads: [] },
  );
  await type('a.x', 'typed');
  expect(document.body.textContent).toBe('typed');
});

test('state that is first read late is current', async () => {
  const page = await mount(
    { defaultValues },
    (form, { late }) => (
      <>
        {late && JSON.stringify([form.formState.isDirty, form.formState.isValid, form.formState.touchedFields])}
        {view(form, {})}
      </>
    ),
    { reads: [] },
  );
  await type('a.x', 'long');
  await blur('a.x');
  await page.update({ late: true });
  expect(JSON.parse(document.body.textContent)).toEqual([true, true, { a: { x: true } }]);
});
