import { expect, test, vi } from 'vitest';
import { gate, inputs, mount, run, type } from './harness';

const view = inputs({ a: {}, b: {} });
const same = ({ formValues }) => formValues.a === formValues.b || { b: { type: 'same', message: 'Differs' } };

test("the form's validate option blocks a submit, with its errors under form", async () => {
  const page = await mount({ defaultValues: { a: '1', b: '2' }, validate: same }, view);
  expect(await page.submit()).toEqual({ errors: { 'form.b': 'same' } });
  expect([page.form.getErrors('form.b').message, page.state.isValid]).toEqual(['Differs', false]);
  await type('b', '1');
  expect([page.errors, page.state.isValid]).toEqual([{}, true]);
  expect(await page.submit()).toEqual({ values: { a: '1', b: '1' } });
});

test.each([
  ['Wrong', 'Wrong'],
  [false, ''],
])('a result of %j is one error of the form', async (result, message) => {
  const page = await mount({ validate: async () => result }, view);
  expect(await page.submit()).toEqual({ errors: { form: 'validate' } });
  expect(page.state.errors.form.message).toBe(message);
});

test('it is told the values, the event and the name', async () => {
  const validate = vi.fn(() => true);
  const page = await mount({ mode: 'onChange', validate }, view, { reads: [] });
  await type('a', 'x');
  expect(validate.mock.lastCall[0]).toMatchObject({
    formValues: { a: 'x', b: '' },
    eventType: 'change',
    name: 'a',
    formState: { submitCount: 0 },
  });
  await page.submit();
  expect(validate.mock.lastCall[0].eventType).toBe('submit');
});

test('trigger runs it', async () => {
  const page = await mount({ validate: () => 'Wrong' }, view, { reads: ['errors'] });
  expect(await run(() => page.form.trigger())).toBe(false);
  expect(page.errors).toEqual({ form: 'validate' });
});

test("the fields' rules run beside it", async () => {
  const page = await mount({ validate: () => 'Wrong' }, inputs({ a: { required: true } }));
  expect((await page.submit()).errors).toEqual({ form: 'validate', a: 'required' });
});

test('the function of the latest render is used', async () => {
  const page = await mount(({ passes = false }) => ({ validate: () => passes }), view);
  await page.update({ passes: true });
  expect(await page.submit()).toEqual({ values: { a: '', b: '' } });
});

test.each([
  ['a newer change', () => type('a', 'fast')],
  ['a reset', (form) => form.reset()],
])('a slow result is dropped after %s', async (_, action) => {
  const slow = gate();
  const validate = ({ formValues }) => (formValues.a === 'slow' ? slow.promise : true);
  const page = await mount({ mode: 'onChange', defaultValues: { a: '', b: '' }, validate }, view);
  await type('a', 'slow');
  await run(() => action(page.form));
  await slow.open('Wrong');
  expect(page.errors).toEqual({});
});
