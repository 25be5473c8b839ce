import { Controller, useController, useFieldArray } from 'formwright/react';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { Controlled, mount, nextTask, rows, run, shown, type } from './harness';

async function mountController(options = {}, props = {}) {
  const seen = { renders: 0 };
  const draw = ({ field, fieldState, formState }) => {
    Object.assign(seen, {
      field,
      fieldState: { ...pick(fieldState) },
      submitCount: formState.submitCount,
      renders: seen.renders + 1,
    });
    return <i />;
  };
  const pick = ({ invalid, isDirty, isTouched, error }) => ({ invalid, isDirty, isTouched, error: error?.type });
  const page = await mount(
    options,
    (_, { hidden, ...more }) => (
      <>
        {!hidden && <Controller name="a" render={draw} {...props} {...more} />}
        <Controlled name="b" />
      </>
    ),
    { reads: [] },
  );
  return { page, seen };
}

test.each([
  ['text', 'x', 'x'],
  ['zero', 0, 0],
  ['null', null, null],
  ['a list', ['x'], ['x']],
  ['an option', { value: 1, label: 'One' }, { value: 1, label: 'One' }],
  ['a date', new Date(5), new Date(5)],
  ['an event', { target: { value: 'x' } }, 'x'],
  ["a checkbox's event", { target: { type: 'checkbox', checked: true, value: 'on' } }, true],
  ["a file input's event", { target: { type: 'file', files: ['file'], value: 'path' } }, ['file']],
])('onChange takes %s', async (_, given, value) => {
  const { page, seen } = await mountController({ defaultValues: { a: 'start' } });
  await run(() => seen.field.onChange(given));
  expect([seen.field.value, (await page.submit()).values.a]).toEqual([value, value]);
});

test.each([
  [{}, 'own'],
  [{ defaultValues: { a: 'form' } }, 'form'],
  [{ defaultValues: { a: null } }, null],
  [{ shouldUnregister: true }, 'own'],
])('with the options %j a defaultValue gives %j', async (options, value) => {
  const { page, seen } = await mountController(options, { defaultValue: 'own' });
  expect([seen.field.value, (await page.submit()).values.a]).toEqual([value, value]);
});

test('fieldState and formState follow the field and the form', async () => {
  const { page, seen } = await mountController({ defaultValues: { a: 'x' } }, { rules: { required: true } });
  expect(seen.fieldState).toEqual({ invalid: false, isDirty: false, isTouched: false });
  await run(() => seen.field.onChange(''));
  await run(() => seen.field.onBlur());
  await page.submit();
  expect([seen.fieldState, seen.submitCount]).toEqual([
    { invalid: true, isDirty: true, isTouched: true, error: 'required' },
    1,
  ]);
});

test("a change renders neither the form nor another field's Controller", async () => {
  const { page, seen } = await mountController({ defaultValues: { a: '', b: '' } });
  const before = [page.renders, seen.renders];
  await type('b', 'x');
  expect([page.renders, seen.renders]).toEqual(before);
});

test('the handlers and the ref keep their identity', async () => {
  const { page, seen } = await mountController({ defaultValues: { a: '' } });
  const { onChange, onBlur, ref } = seen.field;
  await run(() => onChange('x'));
  await page.update();
  expect(seen.field).toMatchObject({ onChange, onBlur, ref });
});

test('the rules take onChange and onBlur', async () => {
  const rules = { onChange: vi.fn(), onBlur: vi.fn() };
  const { seen } = await mountController({}, { rules });
  await run(() => seen.field.onChange('x'));
  await run(() => seen.field.onBlur());
  for (const handler of Object.values(rules))
    expect(handler.mock.calls).toMatchObject([[{ target: { name: 'a', value: 'x' } }]]);
});

test('a change of name shows the other field and keeps both values', async () => {
  const { page, seen } = await mountController({ defaultValues: { a: '1', b: '', c: '3' } });
  await run(() => seen.field.onChange('typed'));
  await page.update({ name: 'c' });
  expect(seen.field).toMatchObject({ name: 'c', value: '3' });
  await run(() => seen.field.onChange('again'));
  expect(page.form.getValues()).toEqual({ a: 'typed', b: '', c: 'again' });
});

test('an unmounted Controller keeps its value and is validated again when it returns', async () => {
  const { page, seen } = await mountController(
    { defaultValues: { b: '' } },
    { rules: { minLength: 3 }, defaultValue: 'own' },
  );
  await run(() => seen.field.onChange('x'));
  await page.update({ hidden: true });
  expect(await page.submit()).toEqual({ values: { a: 'x', b: '' } });
  await page.update({});
  expect([seen.field.value, await page.submit()]).toEqual(['x', { errors: { a: 'minLength' } }]);
});

test('a Controller follows its parent being cleared', async () => {
  const { page, seen } = await mountController({}, { name: 'a.b' });
  await run(() => seen.field.onChange('x'));
  await run(() => page.form.setValue('a', null));
  expect(seen.field.value ?? null).toBeNull();
});

test('a Controller of an object that is not exact follows the fields inside it', async () => {
  const { page, seen } = await mountController({ defaultValues: { a: { b: '1' } } }, { exact: false });
  await run(() => page.form.setValue('a.b', '2'));
  expect(seen.field.value).toEqual({ b: '2' });
});

test('a Controller of a whole row follows a field inside it', async () => {
  function Row() {
    useFieldArray({ name: 'rows' });
    return useController({ name: 'rows.0' }).field.value.text;
  }
  const page = await mount({ defaultValues: rows('1') }, () => <Row />, { reads: [] });
  await run(() => page.form.setValue('rows.0.text', '2'));
  expect(document.body.textContent).toBe('2');
});

test('a Controller of a list is dirty as a whole', async () => {
  const { seen } = await mountController({ defaultValues: { a: ['x'], b: '' } });
  await run(() => seen.field.onChange(['x', 'y']));
  expect(seen.fieldState.isDirty).toBe(true);
  await run(() => seen.field.onChange(['x']));
  expect(seen.fieldState.isDirty).toBe(false);
});

test('two Controllers of one name show the same value', async () => {
  await mount(
    { defaultValues: { a: '' } },
    () => (
      <>
        <Controlled name="a" />
        <Controlled name="a" />
      </>
    ),
    { reads: [] },
  );
  await type('a', 'x');
  expect(shown()).toEqual(['x', 'x']);
});

test('onChange works in an effect on mount', async () => {
  function Preset() {
    const { value, onChange } = useController({ name: 'a' }).field;
    useEffect(() => void onChange('preset'), [onChange]);
    return value;
  }
  const page = await mount({ defaultValues: { a: '' } }, () => <Preset />);
  expect([document.body.textContent, page.form.getValues('a')]).toEqual(['preset', 'preset']);
});

test('the ref may be any object that can take the focus', async () => {
  const { page, seen } = await mountController({}, { rules: { required: true } });
  const handle = { focus: vi.fn() };
  await run(() => seen.field.ref(handle));
  await page.submit();
  await nextTask();
  expect(handle.focus).toHaveBeenCalled();
});
