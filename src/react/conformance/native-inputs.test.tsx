import { fireEvent } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { click, input, mount, nextTask, run, shown, type } from './harness';

const group =
  (kind, values, rules = {}) =>
  ({ register }, { without, disabled }) =>
    values
      .filter((value) => value !== without)
      .map((value) => (
        <input key={value} type={kind} value={value} disabled={value === disabled} {...register('a', rules)} />
      ));
const checked = () => [...document.querySelectorAll('input')].filter((box) => box.checked).map(({ value }) => value);

test.each([
  ['text', 'a', 'b'],
  ['email', 'a@b.c', 'd@e.f'],
  ['password', 'a', 'b'],
  ['search', 'a', 'b'],
  ['tel', '1', '2'],
  ['url', 'x:a', 'x:b'],
  ['number', '1', '2'],
  ['range', '10', '20'],
  ['color', '#000001', '#000002'],
  ['date', '2024-01-01', '2024-01-02'],
  ['time', '10:00', '11:00'],
  ['month', '2024-01', '2024-02'],
  ['week', '2024-W01', '2024-W02'],
  ['datetime-local', '2024-01-01T10:00', '2024-01-01T11:00'],
])('a %s input shows its default and submits its text', async (kind, first, second) => {
  const page = await mount({ defaultValues: { a: first } }, ({ register }) => <input type={kind} {...register('a')} />);
  expect(shown()).toEqual([first]);
  await type('a', second);
  expect(await page.submit()).toEqual({ values: { a: second } });
});

test('a textarea and a hidden input are fields', async () => {
  const page = await mount({ defaultValues: { a: 'one' } }, ({ register }) => (
    <>
      <textarea {...register('a')} />
      <input type="hidden" value="fixed" {...register('b')} />
    </>
  ));
  expect(input('a').value).toBe('one');
  await type('a', 'one\ntwo');
  expect(await page.submit()).toEqual({ values: { a: 'one\ntwo', b: 'fixed' } });
});

describe('one checkbox', () => {
  test('is true or false', async () => {
    const page = await mount({}, ({ register }) => <input type="checkbox" {...register('a', { required: true })} />);
    expect(page.form.getValues('a')).toBe(false);
    expect((await page.submit()).errors).toEqual({ a: 'required' });
    await click('a');
    expect(await page.submit()).toEqual({ values: { a: true } });
    await run(() => page.form.setValue('a', false));
    expect(input('a').checked).toBe(false);
  });

  test('with a value is that value or false', async () => {
    const page = await mount({ defaultValues: { a: 'yes' } }, group('checkbox', ['yes']));
    expect(checked()).toEqual(['yes']);
    await click('a');
    expect(page.form.getValues('a')).toBe(false);
    await click('a');
    expect(page.form.getValues('a')).toBe('yes');
  });

  test('is a list when its default is one', async () => {
    const page = await mount({ defaultValues: { a: [] } }, group('checkbox', ['x']));
    await click('a');
    expect(page.form.getValues('a')).toEqual(['x']);
    await click('a');
    expect(page.form.getValues('a')).toEqual([]);
  });
});

describe('a checkbox group', () => {
  test('lists the checked values in the order of the boxes', async () => {
    const page = await mount({ defaultValues: { a: ['z'] } }, group('checkbox', ['x', 'y', 'z']));
    expect(checked()).toEqual(['z']);
    await click('a', 'x');
    expect(await page.submit()).toEqual({ values: { a: ['x', 'z'] } });
  });

  test('meets required with one box checked', async () => {
    const page = await mount({}, group('checkbox', ['x', 'y'], { required: true }));
    expect((await page.submit()).errors).toEqual({ a: 'required' });
    await click('a', 'y');
    expect(page.errors).toEqual({});
  });

  test.each([
    [['y'], ['y']],
    [[], []],
    [
      ['', 'x'],
      ['', 'x'],
    ],
  ])('follows setValue of %j', async (value, boxes) => {
    const page = await mount({ defaultValues: { a: ['x', 'y'] } }, group('checkbox', ['', 'x', 'y']));
    await run(() => page.form.setValue('a', value));
    expect(checked()).toEqual(boxes);
  });

  test('leaves out a disabled box', async () => {
    const page = await mount({ defaultValues: { a: ['x'] } }, group('checkbox', ['x', 'y', 'z']));
    await page.update({ disabled: 'x' });
    await click('a', 'y');
    expect(page.form.getValues('a')).toEqual(['y']);
  });

  test('is clean again when the same boxes are checked', async () => {
    const page = await mount({ defaultValues: { a: ['x'] } }, group('checkbox', ['x', 'y']));
    await click('a', 'y');
    expect(page.state.isDirty).toBe(true);
    await click('a', 'y');
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([false, {}]);
  });
});

describe('a radio group', () => {
  test('is null until one is picked', async () => {
    const page = await mount({}, group('radio', ['x', 'y'], { required: true }));
    expect(page.form.getValues('a')).toBeNull();
    expect((await page.submit()).errors).toEqual({ a: 'required' });
    await click('a', 'y');
    expect(await page.submit()).toEqual({ values: { a: 'y' } });
  });

  test('follows its default, setValue and reset', async () => {
    const page = await mount({ defaultValues: { a: 'y' } }, group('radio', ['x', 'y']));
    expect(checked()).toEqual(['y']);
    await run(() => page.form.setValue('a', 'x'));
    expect(checked()).toEqual(['x']);
    await run(() => page.form.setValue('a', null));
    expect(checked()).toEqual([]);
    await run(() => page.form.reset());
    expect(checked()).toEqual(['y']);
  });

  test('checks a button that arrives later', async () => {
    const page = await mount({ defaultValues: { a: 'y' } }, group('radio', ['x', 'y']), { props: { without: 'y' } });
    await page.update({});
    expect(checked()).toEqual(['y']);
  });

  test('gives the focus to its first enabled button', async () => {
    const page = await mount({}, group('radio', ['x', 'y'], { required: true }), { props: { disabled: 'x' } });
    await page.submit();
    await nextTask();
    expect(document.activeElement).toBe(input('a', 'y'));
  });
});

describe('a select', () => {
  const select =
    (props = {}, rules = {}) =>
    ({ register }) => (
      <select {...props} {...register('a', rules)}>
        {['1', '2', '3'].map((value) => (
          <option key={value}>{value}</option>
        ))}
      </select>
    );
  const selected = () =>
    [...document.querySelectorAll('option')].filter((option) => option.selected).map(({ value }) => value);

  test('starts on its first option and can be read as a number', async () => {
    const page = await mount({}, select({}, { valueAsNumber: true }));
    expect(page.form.getValues('a')).toBe(1);
    await type('a', '3');
    expect(page.form.getValues('a')).toBe(3);
    await run(() => page.form.setValue('a', 2));
    expect(selected()).toEqual(['2']);
  });

  test('that is multiple holds a list', async () => {
    const page = await mount({ defaultValues: { a: ['1', '3'] } }, select({ multiple: true }, { required: true }));
    expect(selected()).toEqual(['1', '3']);
    document.querySelectorAll('option')[1].selected = true;
    await run(() => fireEvent.change(input('a')));
    expect(page.form.getValues('a')).toEqual(['1', '2', '3']);
    await run(() => page.form.setValue('a', []));
    expect(selected()).toEqual([]);
    expect((await page.submit()).errors).toEqual({ a: 'required' });
  });
});

test('a file input holds its files, and required needs one', async () => {
  const page = await mount({}, ({ register }) => <input type="file" {...register('a', { required: true })} />);
  expect((await page.submit()).errors).toEqual({ a: 'required' });
  const file = new File(['x'], 'x.txt');
  await userEvent.upload(input('a'), file);
  expect((await page.submit()).values.a[0]).toBe(file);
});
