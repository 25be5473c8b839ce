import { expect, test, vi } from 'vitest';
import { blur, input, inputs, mount, run, shown, type } from './harness';

test('register returns a name, a ref and two handlers', async () => {
  const { form } = await mount();
  const handler = expect.any(Function);
  expect(await run(() => form.register('a', { required: true }))).toEqual({
    name: 'a',
    ref: handler,
    onChange: handler,
    onBlur: handler,
  });
});

test.each([
  ['a.b', { a: { b: 'x' } }],
  ['a.0', { a: ['x'] }],
  ['a.1.b', { a: [undefined, { b: 'x' }] }],
  ['a[0].b', { a: [{ b: 'x' }] }],
  ['a[0][1]', { a: [[undefined, 'x']] }],
  ['first name', { 'first name': 'x' }],
  ['first-name', { 'first-name': 'x' }],
  ['größe', { größe: 'x' }],
])('the name %s submits %j', async (name, values) => {
  const page = await mount({}, inputs({ [name]: {} }));
  await type(name, 'x');
  expect(await page.submit()).toEqual({ values });
});

test('an error at a bracket name is nested like its value', async () => {
  const page = await mount({}, inputs({ 'a[0].b': { required: true } }));
  await page.submit();
  expect(page.state.errors.a[0].b.type).toBe('required');
});

test('a field below a null default can be typed into', async () => {
  const page = await mount({ defaultValues: { a: null } }, inputs({ 'a.b': {} }));
  await type('a.b', 'x');
  expect(await page.submit()).toEqual({ values: { a: { b: 'x' } } });
});

test("an input's own default is used only when the form has none", async () => {
  const page = await mount({ defaultValues: { a: 'form' } }, ({ register }) =>
    ['a', 'b'].map((name) => <input key={name} defaultValue="own" {...register(name)} />),
  );
  expect(shown()).toEqual(['form', 'own']);
  expect(page.form.getValues()).toEqual({ a: 'form', b: 'own' });
});

test('the value option gives a field its first value', async () => {
  const page = await mount({}, inputs({ a: { value: 'given' } }));
  expect(shown()).toEqual(['given']);
  await type('a', 'typed');
  expect(await page.submit()).toEqual({ values: { a: 'typed' } });
});

test('a field with no input holds a value and is validated', async () => {
  const page = await mount();
  await run(() => page.form.register('a', { required: true }));
  expect((await page.submit()).errors).toEqual({ a: 'required' });
  await run(() => page.form.setValue('a', { any: 'thing' }));
  expect(await page.submit()).toEqual({ values: { a: { any: 'thing' } } });
});

test('a ref on a wrapper finds the input inside it', async () => {
  const page = await mount({ defaultValues: { a: 'x' } }, ({ register }) => (
    <div {...register('a')} name={undefined}>
      <input name="a" />
    </div>
  ));
  expect(shown()).toEqual(['x']);
  await type('a', 'y');
  expect(page.form.getValues('a')).toBe('y');
});

test('onChange takes a hand-made event', async () => {
  const page = await mount();
  await run(() => page.form.register('a').onChange({ target: { name: 'a', value: 7 } }));
  expect(page.form.getValues('a')).toBe(7);
});

test('the onChange and onBlur options get the event, after the value is stored', async () => {
  const seen = [];
  const record = (event) => seen.push([event.type, event.target.name, page.form.getValues('a')]);
  const page = await mount({}, inputs({ a: { onChange: record, onBlur: record } }));
  await type('a', 'x');
  await blur('a');
  expect(seen).toEqual([
    ['change', 'a', 'x'],
    ['blur', 'a', 'x'],
  ]);
});

test.each([
  [{ valueAsNumber: true }, '1.5', 1.5],
  [{ valueAsNumber: true }, '', Number.NaN],
  [{ valueAsNumber: true }, 'one', Number.NaN],
  [{ valueAsDate: true }, '2024-06-01', new Date('2024-06-01')],
  [{ valueAsDate: true }, '', new Date(Number.NaN)],
  [{ setValueAs: (text) => text.trim() }, ' a ', 'a'],
  [{ setValueAs: (text) => text || null }, '', null],
  [{ valueAsNumber: true, setValueAs: () => 'unused' }, '2', 2],
])('%o reads %j as %o, before validation', async (reading, text, value) => {
  const validate = vi.fn();
  const page = await mount({}, inputs({ a: { ...reading, validate } }));
  await type('a', '0');
  await type('a', text);
  expect(await page.submit()).toEqual({ values: { a: value } });
  expect(validate.mock.lastCall[0]).toEqual(value);
});

test('required refuses an empty number input', async () => {
  const page = await mount({}, inputs({ a: { required: true, valueAsNumber: true } }));
  expect((await page.submit()).errors).toEqual({ a: 'required' });
});

test('an unmounted input keeps its value, is not validated, and shows the value when it returns', async () => {
  const page = await mount({}, ({ register }, { hidden }) => !hidden && <input {...register('a', { minLength: 3 })} />);
  await type('a', 'x');
  await page.update({ hidden: true });
  expect(await page.submit()).toEqual({ values: { a: 'x' } });
  await page.update({});
  expect(shown()).toEqual(['x']);
  expect((await page.submit()).errors).toEqual({ a: 'minLength' });
});

test("an unmounted input's error is gone after the next submit", async () => {
  const page = await mount(
    {},
    ({ register }, { hidden }) => !hidden && <input {...register('a', { required: true })} />,
  );
  await page.submit();
  await page.update({ hidden: true });
  expect(await page.submit()).toEqual({ values: { a: '' } });
  expect(page.errors).toEqual({});
});

test('an input that is given another name becomes that field', async () => {
  const page = await mount({ defaultValues: { a: '1', b: '2' } }, ({ register }, { name = 'a' }) => (
    <input {...register(name)} />
  ));
  await page.update({ name: 'b' });
  expect(shown()).toEqual(['2']);
  await type('b', '3');
  expect(page.form.getValues()).toEqual({ a: '1', b: '3' });
});

test('progressive puts the rules on the input as attributes', async () => {
  const a = { required: 'Needed', min: 1, max: { value: 9, message: '' }, minLength: 2, maxLength: 3, pattern: /\d+/ };
  await mount({ progressive: true }, inputs({ a }));
  expect(input('a')).toMatchObject({ required: true, min: '1', max: '9', minLength: 2, maxLength: 3, pattern: '\\d+' });
});
