// Inputs stay connected, whether or not they render again.

import { memo } from 'react';
import { describe, expect, test } from 'vitest';
import { click, focused, input, mount, nextTask, run, type } from '../harness';

const defaultValues = { a: 'one', on: false };
const Fields = memo(({ register }) => (
  <>
    <input {...register('a', { required: true })} />
    <input type="checkbox" {...register('on')} />
  </>
));
const mountMemoised = (options = { defaultValues }) => mount(options, ({ register }) => <Fields register={register} />);

describe.each([
  ['reset', (form) => form.reset(), 'one'],
  ['reset to new values', (form) => form.reset({ a: 'two', on: false }), 'two'],
  ['reset that keeps errors', (form) => form.reset(defaultValues, { keepErrors: true }), 'one'],
  ['two resets', (form) => [form.reset(), form.reset({ a: 'two', on: false })], 'two'],
])('after %s, inputs in a memoised child', (_, reset, text) => {
  test('show the new value and take typing', async () => {
    const page = await mountMemoised();
    await type('a', 'before');
    await run(() => reset(page.form));
    expect(input('a').value).toBe(text);
    await type('a', 'typed');
    await click('on');
    expect(await page.submit()).toEqual({ values: { a: 'typed', on: true } });
  });

  test('keep their rules, and follow setValue and setFocus', async () => {
    const page = await mountMemoised();
    await run(() => reset(page.form));
    await run(() => page.form.setValue('a', ''));
    expect([input('a').value, await page.submit()]).toEqual(['', { errors: { a: 'required' } }]);
    await nextTask();
    expect(focused()).toBe('a');
  });
});

test('inputs in a memoised child show async defaults and take typing', async () => {
  const page = await mountMemoised({ defaultValues: async () => defaultValues });
  expect(input('a').value).toBe('one');
  await type('a', 'typed');
  expect((await page.submit()).values.a).toBe('typed');
});

test('a field registered once in an effect keeps its rules through a reset', async () => {
  const page = await mount({ defaultValues: { a: '' } });
  await run(() => page.form.register('a', { required: true }));
  await run(() => page.form.reset());
  expect(await page.submit()).toEqual({ errors: { a: 'required' } });
});
