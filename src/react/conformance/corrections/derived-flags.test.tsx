// Derived flags agree with the data.
import { describe, expect, test } from 'vitest';
import { begin, bindings, gate, inputs, mount, requires, run } from '../harness';

describe.each([
  ['rules', {}],
  ['a resolver', { resolver: requires('a') }],
])('with %s', (_, options) => {
  test.each([
    ['root.x', 'root.x'],
    ['root.x', 'root'],
    ['root', undefined],
    ['a', 'a'],
    ['other', undefined],
  ])('isValid returns after an error at %s is cleared by %s', async (name, cleared) => {
    const page = await mount({ defaultValues: { a: 'x' }, ...options }, inputs({ a: { required: true } }));
    await run(() => page.form.setError(name, { type: 'own' }));
    expect(page.state.isValid).toBe(false);
    await run(() => page.form.clearErrors(cleared));
    expect([page.errors, page.state.isValid]).toEqual([{}, true]);
  });

  test('isValid returns when the errors option is emptied', async () => {
    const page = await mount(
      ({ errors }) => ({ defaultValues: { a: 'x' }, errors, ...options }),
      inputs({ a: { required: true } }),
    );
    await page.update({ errors: { a: { type: 'server' } } });
    await page.update({ errors: {} });
    expect([page.errors, page.state.isValid]).toEqual([{}, true]);
  });
});

test('isValid follows a rule that changes', async () => {
  const page = await mount({ defaultValues: { a: '' } }, ({ register }, { required = false }) => (
    <input {...register('a', { required })} />
  ));
  await page.update({ required: true });
  expect(page.state.isValid).toBe(false);
  await page.update({ required: false });
  expect(page.state.isValid).toBe(true);
});

test.each(bindings)('isValid returns when an invalid input bound with $binding unmounts', async ({ Input }) => {
  const page = await mount(
    { defaultValues: { a: '' } },
    ({ control }, { hidden }) => !hidden && <Input control={control} name="a" rules={{ required: true }} />,
  );
  await page.update({ hidden: true });
  expect(page.state.isValid).toBe(true);
});

test('isValidating and isSubmitting end when a rule throws', async () => {
  const validate = async () => Promise.reject(new Error('Down'));
  const page = await mount({}, inputs({ a: { validate } }), { reads: ['isValidating', 'isSubmitting'] });
  await run(() => Promise.allSettled([page.form.handleSubmit(() => {})()]));
  expect(page.state).toEqual({ isValidating: false, isSubmitting: false });
});

test('isSubmitting ends when the second callback throws', async () => {
  const page = await mount({}, inputs({ a: { required: true } }));
  await run(() =>
    Promise.allSettled([
      page.form.handleSubmit(
        () => {},
        () => Promise.reject(new Error('Down')),
      )(),
    ]),
  );
  expect(page.state.isSubmitting).toBe(false);
});

test('isSubmitting lasts until the last of two submits ends', async () => {
  const [first, second] = [gate(), gate()];
  const page = await mount();
  await begin(page.form.handleSubmit(() => first.promise));
  await begin(page.form.handleSubmit(() => second.promise));
  await first.open();
  expect(page.state.isSubmitting).toBe(true);
  await second.open();
  expect(page.state.isSubmitting).toBe(false);
});
