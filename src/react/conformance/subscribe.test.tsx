import { createFormControl } from 'formwright/react';
import { describe, expect, test } from 'vitest';
import { blur, Controlled, inputs, mount, run, shown, type } from './harness';

const defaultValues = { a: '', b: { c: '' } };
const mountTwo = (options = {}) =>
  mount({ defaultValues, ...options }, inputs({ a: { minLength: 2 }, 'b.c': {} }), { reads: [] });

async function listen(payload, options = {}) {
  const page = await mountTwo(options);
  const heard = [];
  const stop = await run(() =>
    page.form.subscribe({
      ...payload,
      callback: (data) => heard.push({ ...data, values: structuredClone(data.values) }),
    }),
  );
  heard.length = 0;
  return { page, heard, stop };
}

describe('subscribe', () => {
  test('hears each change of value once, with no render, until it is stopped', async () => {
    const { page, heard, stop } = await listen({ formState: { values: true } });
    const before = page.renders;
    await type('a', 'x');
    await blur('a');
    await run(() => page.form.setValue('b.c', 'y'));
    stop();
    await type('a', 'z');
    expect(heard).toMatchObject([
      { name: 'a', type: 'change', values: { a: 'x', b: { c: '' } } },
      { name: 'b.c', values: { a: 'x', b: { c: 'y' } } },
    ]);
    expect(page.renders).toBe(before);
  });

  test.each([
    [{ name: 'a' }, ['a']],
    [{ name: 'b' }, ['b.c']],
    [{ name: 'b', exact: true }, []],
    [{ name: ['a', 'b.c'] }, ['a', 'b.c']],
  ])('with %j hears %j', async (filter, names) => {
    const { heard } = await listen({ ...filter, formState: { values: true } });
    await type('a', 'x');
    await type('b.c', 'x');
    expect(heard.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ['isDirty', () => type('a', 'x'), true],
    ['dirtyFields', () => type('a', 'x'), { a: true }],
    ['touchedFields', () => blur('a'), { a: true }],
    ['isValid', () => type('a', 'xy'), true],
    ['errors', (page) => run(() => page.form.setError('a', { type: 'own' })), { a: { type: 'own' } }],
    ['isSubmitted', (page) => page.submit(), true],
    ['submitCount', (page) => page.submit(), 1],
  ])('hears %s though no component reads it', async (key, action, value) => {
    const { page, heard } = await listen({ formState: { [key]: true } });
    if (key === 'isValid') await type('a', 'x');
    await action(page);
    expect(heard.at(-1)).toMatchObject({ [key]: value });
  });

  test('to errors does not hear typing', async () => {
    const { heard } = await listen({ formState: { errors: true } });
    await type('a', 'x');
    expect(heard).toEqual([]);
  });

  test('hears a reset with the new defaults and no name', async () => {
    const { page, heard } = await listen({ formState: { values: true, isDirty: true } });
    await type('a', 'x');
    await run(() => page.form.reset({ a: 'new' }));
    expect(heard.at(-1)).toMatchObject({ values: { a: 'new' }, defaultValues: { a: 'new' }, isDirty: false });
    expect(heard.at(-1).name).toBeUndefined();
  });
});

describe('watch with a callback', () => {
  async function observe() {
    const page = await mountTwo();
    const heard = [];
    const subscription = page.form.watch((values, { name, type }) => heard.push([values.a, name, type]));
    return { page, heard, subscription };
  }

  test('hears the name, and the type of an event, until it unsubscribes', async () => {
    const { page, heard, subscription } = await observe();
    await type('a', 'x');
    await run(() => page.form.setValue('a', 'y'));
    subscription.unsubscribe();
    await type('a', 'z');
    expect(heard).toEqual([
      ['x', 'a', 'change'],
      ['y', 'a', undefined],
    ]);
  });

  test('hears nothing of state', async () => {
    const { page, heard } = await observe();
    await blur('a');
    await run(() => page.form.trigger());
    await run(() => page.form.setError('a', { type: 'own' }));
    await page.submit();
    expect(heard).toEqual([]);
  });

  test.each(['reset', 'setValues'])('hears %s as a change of the whole form', async (method) => {
    const { page, heard } = await observe();
    await type('a', 'x');
    await run(() => page.form[method]({ a: 'new', b: { c: '' } }));
    expect(heard.at(-1)).toEqual(['new', undefined, undefined]);
  });

  test('may set another value', async () => {
    const page = await mountTwo();
    page.form.watch(({ a }, { name }) => name === 'a' && page.form.setValue('b.c', a.toUpperCase()));
    await type('a', 'x');
    expect(shown()).toEqual(['x', 'X']);
  });
});

describe('createFormControl', () => {
  test('works with no component', async () => {
    const form = createFormControl({ defaultValues });
    const heard = [];
    form.subscribe({ formState: { values: true }, callback: ({ values }) => heard.push(values.a) });
    form.register('a', { required: true });
    expect(await form.trigger()).toBe(false);
    form.setValue('a', 'x');
    expect(await form.handleSubmit((values) => values)()).toEqual({ a: 'x', b: { c: '' } });
    expect(heard.at(-1)).toBe('x');
  });

  test('gives useForm its values and options, and drives it from outside', async () => {
    const outside = createFormControl({ defaultValues: { a: 'start' }, mode: 'onChange' });
    const page = await mount({ formControl: outside.formControl }, inputs({ a: { minLength: 2 } }));
    expect([shown(), page.form.control === outside.control]).toEqual([['start'], true]);
    await type('a', 'x');
    expect([page.errors, outside.getValues('a')]).toEqual([{ a: 'minLength' }, 'x']);
    await run(() => outside.setValue('a', 'long', { shouldValidate: true }));
    expect([shown(), page.errors]).toEqual([['long'], {}]);
  });

  test('takes defaultValues from useForm', async () => {
    await mount({ formControl: createFormControl().formControl, defaultValues: { a: 'given' } }, inputs({ a: {} }));
    expect(shown()).toEqual(['given']);
  });

  test('can be swapped for another', async () => {
    const [first, second] = ['1', '2'].map((a) => createFormControl({ defaultValues: { a } }));
    const page = await mount(
      (props) => props,
      () => <Controlled name="a" />,
      { props: { formControl: first.formControl } },
    );
    await page.update({ formControl: second.formControl });
    await type('a', 'x');
    expect([first.getValues('a'), second.getValues('a')]).toEqual(['1', 'x']);
  });
});
