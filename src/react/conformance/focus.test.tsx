import { render } from '@testing-library/react';
import { useForm } from 'formwright/react';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { bindings, focused, input, mount, nextTask, requires, run } from './harness';

const rules = { required: true };

describe.each(bindings)('with $binding', ({ Input }) => {
  const mountThree = (options = {}) =>
    mount({ defaultValues: { a: 'filled', b: { c: '' }, d: '' }, ...options }, ({ control }) =>
      ['a', 'b.c', 'd'].map((name) => <Input key={name} control={control} name={name} rules={rules} />),
    );

  test.each([
    ['a failed submit', (page) => page.form.handleSubmit(() => {})(), 'b.c'],
    ['trigger', (page) => page.form.trigger(), undefined],
    ['trigger with shouldFocus', (page) => page.form.trigger(undefined, { shouldFocus: true }), 'b.c'],
    ['trigger of some with shouldFocus', (page) => page.form.trigger(['a', 'd'], { shouldFocus: true }), 'd'],
    ['trigger of a valid field with shouldFocus', (page) => page.form.trigger('a', { shouldFocus: true }), undefined],
    ['setError', (page) => page.form.setError('d', { type: 'own' }), undefined],
    ['setError with shouldFocus', (page) => page.form.setError('d', { type: 'own' }, { shouldFocus: true }), 'd'],
    ['setFocus', (page) => page.form.setFocus('a'), 'a'],
    ['setFocus of an unknown name', (page) => page.form.setFocus('unknown'), undefined],
  ])('%s moves the focus as it should', async (_, action, name) => {
    const page = await mountThree();
    await run(() => action(page));
    await nextTask();
    expect(focused()).toBe(name);
  });

  test('shouldFocusError can be turned off', async () => {
    const page = await mountThree({ shouldFocusError: false });
    await page.submit();
    await nextTask();
    expect([page.errors.d, focused()]).toEqual(['required', undefined]);
  });

  test("a resolver's errors are focused in the order of the fields", async () => {
    const page = await mountThree({ resolver: requires('d', 'a'), defaultValues: {} });
    await page.submit();
    await nextTask();
    expect(focused()).toBe('a');
  });

  test('setFocus can select the text', async () => {
    const page = await mountThree();
    await run(() => page.form.setFocus('a', { shouldSelect: true }));
    await nextTask();
    expect([input('a').selectionStart, input('a').selectionEnd]).toEqual([0, 6]);
  });
});

test('the order is that of registration, not of the document', async () => {
  const page = await mount({}, ({ register }) => {
    const [first, second] = [register('first', rules), register('second', rules)];
    return (
      <>
        <input {...second} />
        <input {...first} />
      </>
    );
  });
  await page.submit();
  await nextTask();
  expect(focused()).toBe('first');
});

test('a field with no input is passed over', async () => {
  const page = await mount({}, ({ register }) => {
    register('unseen', rules);
    return <input {...register('a', rules)} />;
  });
  await page.submit();
  await nextTask();
  expect(focused()).toBe('a');
});

test('setFocus works in an effect on mount', async () => {
  function Page() {
    const { register, setFocus } = useForm();
    useEffect(() => setFocus('a'), [setFocus]);
    return <input {...register('a')} />;
  }
  render(<Page />);
  await nextTask();
  expect(focused()).toBe('a');
});
