import { expect, test, vi } from 'vitest';
import { bindings, Controlled, input, inputs, mount, run, type } from './harness';

test.each([
  [{ required: true }, '', 'required'],
  [{ required: true }, ' ', undefined],
  [{ required: false }, '', undefined],
  [{ required: { value: false, message: 'Needed' } }, '', undefined],
  [{ minLength: 3 }, 'ab', 'minLength'],
  [{ minLength: 3 }, 'abc', undefined],
  [{ minLength: 3 }, '', undefined],
  [{ maxLength: 2 }, 'abc', 'maxLength'],
  [{ maxLength: 2 }, 'ab', undefined],
  [{ min: 3 }, '2.5', 'min'],
  [{ min: 3 }, '3', undefined],
  [{ min: 3 }, '', undefined],
  [{ min: '9' }, '10', undefined],
  [{ min: 0 }, '-1', 'min'],
  [{ min: 1 }, '0', 'min'],
  [{ max: 0 }, '1', 'max'],
  [{ max: 3 }, '3', undefined],
  [{ max: { value: undefined, message: 'Off' } }, '9', undefined],
  [{ min: '2024-02-01' }, '2024-01-31', 'min'],
  [{ max: '2024-02-01' }, '2024-02-02', 'max'],
  [{ max: '2024-02-01' }, '2024-02-01', undefined],
  [{ pattern: /^\d+$/ }, '1a', 'pattern'],
  [{ pattern: /^\d+$/ }, '', undefined],
  [{ validate: () => false }, '', 'validate'],
  [{ validate: () => 'No' }, 'a', 'validate'],
  [{ validate: () => ['One', 'Two'] }, 'a', 'validate'],
  [{ validate: () => undefined }, 'a', undefined],
  [{ validate: () => null }, 'a', undefined],
  [{ validate: async () => false }, 'a', 'validate'],
  [{ validate: { first: () => true, second: () => false, third: () => false } }, 'a', 'second'],
  [{ min: 5, maxLength: 1, pattern: /x/ }, '01', 'min'],
  [{ maxLength: 1, pattern: /x/, validate: () => false }, '01', 'maxLength'],
  [{ pattern: /x/, validate: () => false }, '01', 'pattern'],
])('the rules %o on the text %j give the error %s', async (rules, text, error) => {
  const page = await mount({}, inputs({ a: rules }));
  await type('a', text);
  expect((await page.submit()).errors?.a).toBe(error);
});

test.each([
  [null, true],
  [undefined, true],
  ['', true],
  [false, true],
  [[], true],
  [0, false],
  [{}, false],
  [['a'], false],
])('required on a controlled value of %j fails: %s', async (value, fails) => {
  const page = await mount({ defaultValues: { a: value } }, () => <Controlled name="a" rules={{ required: true }} />);
  expect((await page.submit()).errors).toEqual(fails ? { a: 'required' } : undefined);
});

test.each([
  [{ required: 'Needed' }, ''],
  [{ required: { value: true, message: 'Needed' } }, ''],
  [{ min: { value: 5, message: 'Needed' } }, '1'],
  [{ max: { value: 0, message: 'Needed' } }, '1'],
  [{ minLength: { value: 5, message: 'Needed' } }, '1'],
  [{ maxLength: { value: 1, message: 'Needed' } }, '11'],
  [{ pattern: { value: /x/, message: 'Needed' } }, '1'],
  [{ validate: () => 'Needed' }, '1'],
  [{ validate: { own: async () => 'Needed' } }, '1'],
])('%o carries its message', async (rules, text) => {
  const page = await mount({ defaultValues: { a: text } }, inputs({ a: rules }));
  await page.submit();
  expect(page.state.errors.a.message).toBe('Needed');
});

test('an error has an empty message by default, and refers to its input', async () => {
  const page = await mount({}, inputs({ a: { required: true } }));
  await page.submit();
  expect(page.state.errors.a).toEqual({ type: 'required', message: '', ref: input('a') });
});

test('criteriaMode "all" lists every failed rule and keeps the first as the error', async () => {
  const validate = { upper: () => 'Add a capital', fine: () => true, bare: () => false };
  const a = { minLength: { value: 5, message: 'Too short' }, pattern: /\d/, validate };
  const page = await mount({ criteriaMode: 'all', defaultValues: { a: 'x' } }, inputs({ a }));
  await page.submit();
  expect(page.state.errors.a.types).toEqual({
    minLength: 'Too short',
    pattern: true,
    upper: 'Add a capital',
    bare: true,
  });
});

test('the rules after a failed one do not run', async () => {
  const later = vi.fn();
  const page = await mount(
    {},
    inputs({ a: { required: true, validate: later }, b: { validate: { first: () => false, later } } }),
  );
  await page.submit();
  expect(later).not.toHaveBeenCalled();
});

test('validate receives the value and all the values', async () => {
  const validate = vi.fn();
  const page = await mount({ defaultValues: { a: '1', b: '2' } }, inputs({ a: { validate } }));
  await page.submit();
  expect(validate).toHaveBeenLastCalledWith('1', { a: '1', b: '2' });
});

test('a pattern with the g flag gives the same answer each time', async () => {
  const page = await mount({ defaultValues: { a: 'x' } }, inputs({ a: { pattern: /x/g } }));
  for (const _ of [1, 2, 3]) expect(await page.submit()).toEqual({ values: { a: 'x' } });
});

test.each([
  ['time', { min: '11:00' }, '09:30', '11:30', 'min'],
  ['time', { max: '11:00' }, '11:30', '09:30', 'max'],
  ['week', { min: '2024-W10' }, '2024-W09', '2024-W11', 'min'],
  ['month', { max: '2024-06' }, '2024-07', '2024-05', 'max'],
  ['datetime-local', { min: '2024-06-01T10:00' }, '2024-06-01T09:00', '2024-06-01T11:00', 'min'],
  ['date', { min: '2024-06-01', valueAsDate: true }, '2024-05-01', '2024-07-01', 'min'],
  ['number', { max: 5, valueAsNumber: true }, '6', '5', 'max'],
])('a %s input obeys %o', async (kind, rules, bad, good, error) => {
  const page = await mount({ mode: 'onChange' }, ({ register }) => <input type={kind} {...register('a', rules)} />);
  await type('a', bad);
  expect(page.errors).toEqual({ a: error });
  await type('a', good);
  expect(page.errors).toEqual({});
});

test('a limit of zero is checked while typing', async () => {
  const page = await mount({ mode: 'onChange' }, inputs({ a: { min: 0 } }));
  await type('a', '-1');
  expect(page.errors).toEqual({ a: 'min' });
});

test.each([[{ required: false }], [{ required: undefined }], [{}]])(
  'a rule is dropped by rendering %o',
  async (rules) => {
    const page = await mount({}, ({ register }, props) => <input {...register('a', props)} />, {
      props: { required: true },
    });
    expect((await page.submit()).errors).toEqual({ a: 'required' });
    await page.update(rules);
    expect(await page.submit()).toEqual({ values: { a: '' } });
  },
);

test.each(bindings)('$binding uses the rules of the latest render', async ({ Input }) => {
  const page = await mount({ defaultValues: { a: 'x' } }, ({ control }, { banned }) => (
    <Input control={control} name="a" rules={{ validate: (value) => value !== banned }} />
  ));
  await page.update({ banned: 'x' });
  expect((await page.submit()).errors).toEqual({ a: 'validate' });
});

test.each([['b'], [['b']]])('deps of %j validates that field too', async (deps) => {
  const page = await mount({ mode: 'onChange' }, inputs({ a: { deps }, b: { validate: (b, { a }) => a === b } }));
  await type('a', 'x');
  expect(page.errors).toEqual({ b: 'validate' });
  await type('a', '');
  expect(page.errors).toEqual({});
});

test('empty deps validate nothing else', async () => {
  const page = await mount({ mode: 'onChange' }, inputs({ a: { deps: [] }, b: { required: true } }));
  await type('a', 'x');
  expect(page.errors).toEqual({});
});

test('deps follow a validating setValue, but not trigger', async () => {
  const page = await mount({}, inputs({ a: { deps: 'b' }, b: { required: true } }));
  await run(() => page.form.trigger('a'));
  expect(page.errors).toEqual({});
  await run(() => page.form.setValue('a', 'x', { shouldValidate: true }));
  expect(page.errors).toEqual({ b: 'required' });
});
