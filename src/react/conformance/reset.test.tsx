import { describe, expect, test } from 'vitest';
import { bindings, blur, click, gate, input, inputs, mount, nextTask, requires, run, shown, type } from './harness';

const defaultValues = { a: 'one', b: 'two' };

describe.each(bindings)('with $binding', ({ Input }) => {
  /** A form whose field `a` is dirty, touched and invalid after a submit. */
  async function mountUsed() {
    const page = await mount({ defaultValues }, ({ control }) =>
      ['a', 'b'].map((name) => <Input key={name} control={control} name={name} rules={{ minLength: 2 }} />),
    );
    await type('a', 'x');
    await blur('a');
    await page.submit();
    await nextTask();
    return page;
  }
  const summary = ({
    state: { isDirty, dirtyFields, touchedFields, isSubmitted, submitCount, defaultValues },
    errors,
  }) => ({
    isDirty,
    dirtyFields,
    touchedFields,
    isSubmitted,
    submitCount,
    defaultValues,
    errors,
    shown: shown(),
  });
  const fresh = { isDirty: false, dirtyFields: {}, touchedFields: {}, isSubmitted: false, submitCount: 0, errors: {} };
  const next = { a: 'three', b: 'four' };

  test('reset goes back to the defaults, and the rules still hold', async () => {
    const page = await mountUsed();
    await run(() => page.form.reset());
    expect(summary(page)).toEqual({ ...fresh, defaultValues, shown: ['one', 'two'] });
    expect(page.state.isValid).toBe(true);
    await type('b', 'x');
    expect((await page.submit()).errors).toEqual({ b: 'minLength' });
  });

  test.each([
    [{}, {}],
    [{ keepFieldsRef: true }, {}],
    [{ keepErrors: true }, { errors: { a: 'minLength' } }],
    [{ keepTouched: true }, { touchedFields: { a: true } }],
    [{ keepIsSubmitted: true }, { isSubmitted: true }],
    [{ keepSubmitCount: true }, { submitCount: 1 }],
    [{ keepDirty: true }, { isDirty: true, dirtyFields: { a: true } }],
    [{ keepDirtyValues: true }, { isDirty: true, dirtyFields: { a: true }, shown: ['x', 'four'] }],
    [{ keepValues: true }, { isDirty: true, dirtyFields: { a: true, b: true }, shown: ['x', 'two'] }],
    [{ keepDefaultValues: true }, { isDirty: true, dirtyFields: { a: true, b: true }, defaultValues }],
  ])('reset to new values with %j keeps %j', async (options, kept) => {
    const page = await mountUsed();
    await run(() => page.form.reset(next, options));
    expect(summary(page)).toEqual({ ...fresh, defaultValues: next, shown: ['three', 'four'], ...kept });
    expect(Object.values(page.form.getValues())).toEqual(shown());
  });

  test('reset with no values goes back to the last ones given', async () => {
    const page = await mountUsed();
    await run(() => page.form.reset(next));
    await type('a', 'typed');
    await run(() => page.form.reset());
    expect(shown()).toEqual(['three', 'four']);
  });

  test('reset takes a function of the current values', async () => {
    const page = await mountUsed();
    await run(() => page.form.reset((values) => ({ ...values, b: 'new' })));
    expect([shown(), page.state.isDirty]).toEqual([['x', 'new'], false]);
  });

  test.each([
    [undefined, {}],
    [{ keepError: true }, { errors: { a: 'minLength' } }],
    [{ keepTouched: true }, { touchedFields: { a: true } }],
    [{ defaultValue: 'new' }, { shown: ['new', 'two'], defaultValues: { a: 'new', b: 'two' } }],
  ])('resetField with %j keeps %j', async (options, kept) => {
    const page = await mountUsed();
    await run(() => page.form.resetField('a', options));
    expect(summary(page)).toEqual({
      ...fresh,
      isSubmitted: true,
      submitCount: 1,
      defaultValues,
      shown: ['one', 'two'],
      ...kept,
    });
  });

  test('resetField can keep the dirty flag, and leaves other fields alone', async () => {
    const page = await mountUsed();
    await type('b', 'typed');
    await run(() => page.form.resetField('a', { keepDirty: true }));
    expect([shown(), page.state.dirtyFields, page.state.isValid]).toEqual([
      ['one', 'typed'],
      { a: true, b: true },
      true,
    ]);
  });

  test('resetDefaultValues measures the same values against new defaults', async () => {
    const page = await mountUsed();
    const before = summary(page);
    await run(() => page.form.resetDefaultValues({ a: 'x', b: 'new' }));
    expect(summary(page)).toEqual({ ...before, defaultValues: { a: 'x', b: 'new' }, dirtyFields: { b: true } });
    await run(() => page.form.resetDefaultValues({ a: 'x', b: 'two' }, { keepDirty: true }));
    expect(page.state.dirtyFields).toEqual({ b: true });
    await run(() => page.form.resetDefaultValues({ a: 'x', b: 'two' }));
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([false, {}]);
  });
});

test('reset can keep isSubmitSuccessful', async () => {
  const page = await mount({ defaultValues });
  await page.submit();
  await run(() => page.form.reset(undefined, { keepIsSubmitSuccessful: true }));
  expect(page.state.isSubmitSuccessful).toBe(true);
  await run(() => page.form.reset());
  expect(page.state.isSubmitSuccessful).toBe(false);
});

test('reset can keep isValid', async () => {
  const page = await mount({ defaultValues, resolver: requires('a') }, inputs({ a: {} }));
  await run(() => page.form.reset({ a: '' }, { keepIsValid: true }));
  expect(page.state.isValid).toBe(true);
});

test('reset empties the inputs of a form with no defaults', async () => {
  const page = await mount({}, ({ register }) => (
    <>
      <input {...register('a')} />
      <input type="checkbox" {...register('b')} />
    </>
  ));
  await type('a', 'x');
  await click('b');
  await run(() => page.form.reset());
  expect([input('a').value, input('b').checked]).toEqual(['', false]);
  expect(await page.submit()).toEqual({ values: { a: '', b: false } });
});

test('reset drops values that the new ones lack', async () => {
  const page = await mount({ defaultValues });
  await run(() => page.form.reset({ a: 'only' }));
  expect(await page.submit()).toEqual({ values: { a: 'only' } });
});

test('values and errors are reset by the time that reset returns', async () => {
  const page = await mount({ defaultValues }, inputs({ a: { required: true } }));
  await type('a', '');
  await page.submit();
  const seen = await run(() => {
    page.form.reset({ a: 'new' });
    return [page.form.getValues('a'), page.form.watch('a'), page.form.getFieldState('a').invalid];
  });
  expect(seen).toEqual(['new', 'new', false]);
});

test('reset does not change the object that it is given', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {} }));
  await type('a', 'typed');
  const given = { a: 'given', b: 'given' };
  await run(() => page.form.reset(given, { keepDirtyValues: true }));
  expect(given).toEqual({ a: 'given', b: 'given' });
});

test('resetField of a parent resets the fields inside it', async () => {
  const page = await mount({ defaultValues: { a: { b: '1', c: '2' } } }, inputs({ 'a.b': {}, 'a.c': {} }));
  await type('a.b', 'x');
  await run(() => page.form.resetField('a'));
  expect([shown(), page.state.isDirty]).toEqual([['1', '2'], false]);
});

test('resetField ignores a name that was never registered', async () => {
  const page = await mount({ defaultValues });
  await run(() => page.form.resetField('a', { defaultValue: 'new' }));
  expect(page.form.getValues()).toEqual(defaultValues);
});

test.each([
  ['reset', (form) => form.reset()],
  ['resetField', (form) => form.resetField('a')],
  ['unregister', (form) => form.unregister('a')],
])('%s ends a running check', async (_, action) => {
  const slow = gate();
  const validate = async (value) => value !== 'slow' || slow.promise;
  const page = await mount({ defaultValues, mode: 'onChange' }, inputs({ a: { validate } }), {
    reads: ['errors', 'isValidating', 'validatingFields'],
  });
  await type('a', 'slow');
  await run(() => action(page.form));
  expect([page.state.isValidating, page.state.validatingFields]).toEqual([false, {}]);
  await slow.open(false);
  expect(page.errors).toEqual({});
});

test("the browser's own reset clears the screen and not the values", async () => {
  const page = await mount({}, inputs({ a: {} }));
  await type('a', 'typed');
  await run(() => document.forms[0].reset());
  await nextTask();
  expect([shown(), page.form.getValues()]).toEqual([[''], { a: 'typed' }]);
});
