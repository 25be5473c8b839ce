import { describe, expect, test } from 'vitest';
import { bindings, blur, Controlled, gate, inputs, mount, run, type } from './harness';

const defaultValues = { a: '', b: { c: '1' } };

test('a new form has this state', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {}, 'b.c': {} }));
  expect(page.state).toEqual({
    defaultValues,
    dirtyFields: {},
    disabled: false,
    errors: {},
    isDirty: false,
    isLoading: false,
    isReady: true,
    isSubmitSuccessful: false,
    isSubmitted: false,
    isSubmitting: false,
    isValid: true,
    isValidating: false,
    submitCount: 0,
    touchedFields: {},
    validatingFields: {},
  });
});

test('the first render is neither ready nor valid', async () => {
  const seen = [];
  await mount({}, ({ formState }) => void seen.push([formState.isReady, formState.isValid]));
  expect([seen[0], seen.at(-1)]).toEqual([
    [false, false],
    [true, true],
  ]);
});

describe.each(bindings)('with $binding', ({ Input }) => {
  const view = ({ control }) => ['a', 'b.c'].map((name) => <Input key={name} control={control} name={name} />);

  test('a field is dirty while it differs from its default', async () => {
    const page = await mount({ defaultValues }, view);
    await type('b.c', '2');
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([true, { b: { c: true } }]);
    await type('b.c', '1');
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([false, {}]);
  });

  test('a field is touched by leaving it, not by typing', async () => {
    const page = await mount({ defaultValues }, view);
    await type('a', 'x');
    await blur('b.c');
    expect(page.state.touchedFields).toEqual({ b: { c: true } });
  });

  test('getFieldState gives the error and flags of a field and of its parent', async () => {
    const page = await mount({ defaultValues }, view);
    await type('b.c', '2');
    await blur('b.c');
    await run(() => page.form.setError('b.c', { type: 'own' }));
    const flags = { invalid: true, isDirty: true, isTouched: true, isValidating: false };
    expect(page.form.getFieldState('b.c')).toMatchObject({ ...flags, error: { type: 'own' } });
    expect(page.form.getFieldState('b', page.form.formState)).toMatchObject({
      ...flags,
      error: { c: { type: 'own' } },
    });
    expect(page.form.getFieldState('unknown')).toEqual({
      invalid: false,
      isDirty: false,
      isTouched: false,
      isValidating: false,
    });
  });

  test('an async rule shows in isValidating and validatingFields', async () => {
    const answer = gate();
    const rules = { validate: async (value) => (value ? answer.promise : true) };
    const page = await mount({ defaultValues, mode: 'onChange' }, ({ control }) => (
      <Input control={control} name="a" rules={rules} />
    ));
    await type('a', 'x');
    expect([page.state.isValidating, page.state.validatingFields]).toEqual([true, { a: true }]);
    await answer.open('Taken');
    expect([page.state.isValidating, page.state.validatingFields, page.errors]).toEqual([false, {}, { a: 'validate' }]);
  });
});

test('isValidating can be read alone', async () => {
  const answer = gate();
  const page = await mount({ mode: 'onChange' }, inputs({ a: { validate: async () => answer.promise } }), {
    reads: ['isValidating'],
  });
  await type('a', 'x');
  expect(page.state.isValidating).toBe(true);
  await answer.open(true);
  expect(page.state.isValidating).toBe(false);
});

test('isDirty does not wait for an async resolver', async () => {
  const answer = gate();
  const page = await mount({ defaultValues, mode: 'onChange', resolver: () => answer.promise }, inputs({ a: {} }));
  await type('a', 'x');
  await answer.open({ values: {}, errors: {} });
  expect(page.state.isDirty).toBe(true);
});

test.each([
  ['dates', new Date(5), new Date(5), false],
  ['dates', new Date(5), new Date(6), true],
  ['NaN', Number.NaN, Number.NaN, false],
  ['lists', [1, { x: 2 }], [1, { x: 2 }], false],
  ['lists', [1, 2], [1], true],
  ['null and empty text', null, '', true],
  ['a number and its text', 1, '1', true],
])('dirtiness compares %s by content: %j, %j', async (_, first, second, isDirty) => {
  const page = await mount({ defaultValues: { a: first } }, () => <Controlled name="a" />);
  await run(() => page.form.setValue('a', second, { shouldDirty: true }));
  expect(page.state.isDirty).toBe(isDirty);
});

describe('renders', () => {
  async function rendersFor(reads, action) {
    const page = await mount({ defaultValues }, inputs({ a: {}, 'b.c': {} }), { reads });
    const before = page.renders;
    await action();
    return page.renders - before;
  }
  const typeThrice = async () => {
    for (const text of ['x', 'xy', 'xyz']) await type('a', text);
  };

  test.each([
    [[], 0],
    [['errors', 'touchedFields', 'isValid'], 0],
    [['isDirty'], 1],
    [['dirtyFields'], 1],
  ])('reading %j, three keystrokes cause %i', async (reads, count) =>
    expect(await rendersFor(reads, typeThrice)).toBe(count),
  );

  test('leaving a field twice causes one, for a reader of touchedFields', async () => {
    expect(await rendersFor(['touchedFields'], () => blur('a').then(() => blur('a')))).toBe(1);
  });
});

test('the form and its methods keep their identity', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {} }));
  const form = page.form;
  const { formState, watch, getFieldState, ...methods } = form;
  await type('a', 'x');
  await page.submit();
  expect(page.form).toBe(form);
  for (const [name, method] of Object.entries(methods)) expect(page.form[name], name).toBe(method);
  expect(page.form.formState).not.toBe(formState);
});

test('formState keeps its identity through a render that changes nothing', async () => {
  const page = await mount({ defaultValues }, inputs({ a: {} }));
  const { formState } = page.form;
  await page.update();
  expect(page.form.formState).toBe(formState);
});
