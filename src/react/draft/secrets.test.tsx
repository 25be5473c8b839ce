import { Controller } from 'formwright/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { input, inputs, run, type } from '../conformance/harness';
import { mountDraft, pause, storedValues } from './draft-harness';

beforeEach(() => {
  vi.useFakeTimers();
  localStorage.clear();
});
afterEach(() => {
  vi.useRealTimers();
});

const withoutRef = ({ field: { ref, ...field } }) => <input type="password" {...field} />;
const inWrapper = ({ field: { ref, ...field } }) => (
  <div ref={ref}>
    <input type="password" {...field} />
  </div>
);

test.each([
  ['a password input', ({ register }) => <input type="password" {...register('key')} />],
  [
    'a password that is shown',
    ({ register }, { isShown }) => <input type={isShown ? 'text' : 'password'} {...register('key')} />,
  ],
  ['a Controller that keeps its ref', () => <Controller name="key" render={withoutRef} />],
  ['a Controller that gives its wrapper', () => <Controller name="key" render={inWrapper} />],
  ['a card number', ({ register }) => <input autoComplete="billing cc-number" {...register('key')} />],
  ['a one-time code', ({ register }) => <input autoComplete="one-time-code" {...register('key')} />],
])('%s is not saved, though it mounts late and leaves before the save', async (_, secret) => {
  const page = await mountDraft(
    { defaultValues: { name: '', key: '' } },
    (form, props) => props.isOpen && secret(form, props),
  );
  await page.update({ isOpen: true });
  await page.update({ isOpen: true, isShown: true });
  await run(() => input('key').focus());
  await type('key', 'hunter2');
  await page.update({});
  await pause();
  expect(storedValues()).toEqual({ name: '' });
});

test('a field named like a password is not saved, though it has no input', async () => {
  const page = await mountDraft({});
  await run(() => page.form.setValues({ user: { new_password: 'a', showPassword: true, passport: 'b' }, pwd: 'c' }));
  await pause();
  expect(storedValues()).toEqual({ user: { showPassword: true, passport: 'b' } });
});

test('a password in one row keeps those of all rows out', async () => {
  const defaultValues = { rows: [{ key: '' }, { key: 'old' }] };
  await mountDraft({ defaultValues }, ({ register }) => <input type="password" {...register('rows.0.key')} />);
  await type('rows.0.key', 'hunter2');
  await pause();
  expect(storedValues()).toEqual({ rows: [{ key: '' }, { key: '' }] });
});

test('files, instances of classes and excluded fields are left out, and start from their defaults again', async () => {
  const options = { defaultValues: { name: '', scans: [], bank: { iban: '' } } };
  const file = new File(['text'], 'scan.pdf');
  const first = await mountDraft(options, inputs({ name: {} }), { exclude: ['bank'] });
  await run(() =>
    first.form.setValues({ name: 'Ann', photo: file, scans: [file], map: new Map(), bank: { iban: 'DE1' } }),
  );
  first.unmount();
  expect(storedValues()).toEqual({ name: 'Ann' });
  expect((await mountDraft(options)).form.getValues()).toEqual({ ...options.defaultValues, name: 'Ann' });
});
