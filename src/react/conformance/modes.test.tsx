import { afterEach, describe, expect, test, vi } from 'vitest';
import { bindings, blur, inputs, mount, requires, run, type } from './harness';

afterEach(() => vi.useRealTimers());

const sources = [
  { source: 'rules', options: {}, rules: { required: true } },
  { source: 'a resolver', options: { resolver: requires('a') }, rules: {} },
];

describe.each(bindings.flatMap((binding) => sources.map((source) => ({ ...binding, ...source }))))(
  '$binding with $source',
  ({ Input, options, rules }) => {
    const mountField = (more) =>
      mount({ defaultValues: { a: 'x' }, ...options, ...more }, ({ control }) => (
        <Input control={control} name="a" rules={rules} />
      ));

    test.each([
      ['onSubmit', [false, false, false, false]],
      ['onChange', [true, true, false, true]],
      ['onBlur', [false, true, true, true]],
      ['onTouched', [false, true, false, true]],
      ['all', [true, true, false, true]],
    ])('mode %s shows an error through emptying, leaving, filling and emptying: %j', async (mode, expected) => {
      const page = await mountField({ mode });
      const seen = [];
      for (const step of [() => type('a', ''), () => blur('a'), () => type('a', 'y'), () => type('a', '')]) {
        await step();
        seen.push('a' in page.errors);
      }
      expect(seen).toEqual(expected);
    });

    test.each([
      [undefined, [false, false]],
      ['onBlur', [true, false]],
      ['onSubmit', [true, true]],
    ])('reValidateMode %s keeps an error through fixing and leaving: %j', async (reValidateMode, expected) => {
      const page = await mountField({ defaultValues: { a: '' }, ...(reValidateMode && { reValidateMode }) });
      await page.submit();
      await type('a', 'y');
      const afterChange = 'a' in page.errors;
      await blur('a');
      expect([afterChange, 'a' in page.errors]).toEqual(expected);
    });

    test('mode all validates a field that was only left', async () => {
      const page = await mountField({ mode: 'all', defaultValues: { a: '' } });
      await blur('a');
      expect(page.errors).toEqual({ a: 'required' });
    });

    test('isValid follows the values while no error is shown', async () => {
      const page = await mountField({});
      expect(page.state.isValid).toBe(true);
      await type('a', '');
      expect([page.state.isValid, page.errors]).toEqual([false, {}]);
      await type('a', 'y');
      expect(page.state.isValid).toBe(true);
    });

    test('delayError holds an error back, and removes it at once', async () => {
      const page = await mountField({ mode: 'onChange', delayError: 500 });
      vi.useFakeTimers();
      await type('a', '');
      await run(() => vi.advanceTimersByTime(499));
      expect(page.errors).toEqual({});
      await run(() => vi.advanceTimersByTime(1));
      expect(page.errors).toEqual({ a: 'required' });
      await type('a', 'y');
      expect(page.errors).toEqual({});
    });
  },
);

test('a new mode takes effect', async () => {
  const page = await mount(({ mode = 'onSubmit' }) => ({ mode }), inputs({ a: { minLength: 3 } }));
  await type('a', 'x');
  await page.update({ mode: 'onChange' });
  expect(page.errors).toEqual({});
  await type('a', 'xy');
  expect(page.errors).toEqual({ a: 'minLength' });
});

test('a change shows the error of that field alone', async () => {
  const page = await mount(
    { mode: 'onChange', resolver: requires('a', 'b'), defaultValues: { a: 'x' } },
    inputs({ a: {}, b: {} }),
  );
  await type('a', '');
  expect(page.errors).toEqual({ a: 'required' });
});

describe('a delayed error', () => {
  async function mountDelayed() {
    const page = await mount(
      { mode: 'onChange', delayError: 500 },
      inputs({ 'a.b': { minLength: 3 }, c: { minLength: 3 } }),
    );
    vi.useFakeTimers();
    return page;
  }

  test.each([
    ['a correction', () => type('a.b', 'long')],
    ['reset', (form) => form.reset()],
    ['resetField', (form) => form.resetField('a.b')],
    ['resetField of the parent', (form) => form.resetField('a')],
    ['clearErrors', (form) => form.clearErrors('a.b')],
    ['unregister', (form) => form.unregister('a')],
  ])('never appears after %s', async (_, action) => {
    const page = await mountDelayed();
    await type('a.b', 'x');
    await run(() => action(page.form));
    await run(() => vi.advanceTimersByTime(1000));
    expect(page.errors).toEqual({});
  });

  test("is not lost to another field's", async () => {
    const page = await mountDelayed();
    await type('a.b', 'x');
    await type('c', 'x');
    await run(() => vi.advanceTimersByTime(500));
    expect(page.errors).toEqual({ 'a.b': 'minLength', c: 'minLength' });
  });

  test('is shown at once by a submit', async () => {
    const page = await mountDelayed();
    await type('c', 'x');
    await page.submit();
    expect(page.errors).toEqual({ c: 'minLength' });
  });

  test('comes from setValue only when asked for', async () => {
    const page = await mountDelayed();
    await run(() => page.form.setValue('a.b', 'x', { shouldValidate: true }));
    await run(() => page.form.setValue('c', 'x', { shouldValidate: true, delayError: true }));
    expect(page.errors).toEqual({ 'a.b': 'minLength' });
    await run(() => vi.advanceTimersByTime(500));
    expect(page.errors).toEqual({ 'a.b': 'minLength', c: 'minLength' });
  });
});
