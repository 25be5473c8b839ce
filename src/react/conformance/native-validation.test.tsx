import { expect, test, vi } from 'vitest';
import { bindings, input, inputs, mount, run, type } from './harness';

const native = { shouldUseNativeValidation: true };
const quiet = { reads: ['errors'] };

test.each(bindings)('$binding hands its message to the input, and takes it back', async ({ Input }) => {
  const page = await mount(
    { ...native, defaultValues: { a: '' } },
    ({ control }) => <Input control={control} name="a" rules={{ required: 'Needed' }} />,
    quiet,
  );
  const reportValidity = vi.spyOn(input('a'), 'reportValidity');
  await page.submit();
  expect([input('a').validationMessage, reportValidity.mock.calls.length > 0]).toEqual(['Needed', true]);
  await type('a', 'x');
  expect(input('a').validationMessage).toBe('');
});

test('with criteriaMode "all" the input still gets a message', async () => {
  const page = await mount({ ...native, criteriaMode: 'all' }, inputs({ a: { required: 'Needed' } }), quiet);
  await page.submit();
  expect(input('a').validationMessage).toBe('Needed');
});

test('a checkbox is validated', async () => {
  const page = await mount(
    native,
    ({ register }) => <input type="checkbox" {...register('a', { required: 'Needed' })} />,
    quiet,
  );
  expect([await page.submit(), input('a').validationMessage]).toEqual([{ errors: { a: 'required' } }, 'Needed']);
});

test('a field with no input is validated all the same', async () => {
  const page = await mount(native, undefined, quiet);
  await run(() => page.form.register('a', { required: 'Needed' }));
  expect(await page.submit()).toEqual({ errors: { a: 'required' } });
});

test('reading isValid tells the browser nothing', async () => {
  const page = await mount(native, inputs({ a: { required: 'Needed' } }));
  expect([page.state.isValid, input('a').validationMessage]).toEqual([false, '']);
});

test('the rules become attributes only with progressive', async () => {
  await mount(native, inputs({ a: { required: 'Needed' } }));
  expect(input('a').required).toBe(false);
});
