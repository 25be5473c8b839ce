import { describe, expect, test, vi } from 'vitest';
import { Controlled, focused, gate, input, inputs, mount, nextTask, run, shown, type } from './harness';

const both = inputs({ a: {}, b: {} });

describe('defaultValues', () => {
  test('are submitted with or without an input', async () => {
    const page = await mount({ defaultValues: { a: '1', extra: { id: 7 } } }, both);
    expect(await page.submit()).toEqual({ values: { a: '1', b: '', extra: { id: 7 } } });
  });

  test('are read once', async () => {
    const page = await mount((defaultValues) => ({ defaultValues }), both, { props: { a: '1', b: '' } });
    await page.update({ a: '2', b: '' });
    await run(() => page.form.reset());
    expect(shown()).toEqual(['1', '']);
  });

  test('are never changed', async () => {
    const defaultValues = Object.freeze({ a: Object.freeze([Object.freeze({ b: '1' })]) });
    const page = await mount({ defaultValues }, inputs({ 'a.0.b': {} }));
    await type('a.0.b', '2');
    expect(page.form.getValues()).toEqual({ a: [{ b: '2' }] });
    expect(page.state.defaultValues).toEqual({ a: [{ b: '1' }] });
  });

  test('keep files, dates and instances of classes', async () => {
    class Money {
      cents = 5;
      format() {
        return `${this.cents}c`;
      }
    }
    const defaultValues = { price: new Money(), file: new File([], 'x'), day: new Date(0), tags: new Set(['x']) };
    const { values } = await (await mount({ defaultValues })).submit();
    expect(values.price.format()).toBe('5c');
    expect(values.file).toBe(defaultValues.file);
    expect([values.day, values.tags]).toEqual([new Date(0), new Set(['x'])]);
  });

  test('can be loaded, once, with isLoading meanwhile', async () => {
    const loading = gate();
    const load = vi.fn(() => loading.promise);
    const page = await mount(
      () => ({ defaultValues: () => load() }),
      ({ register }) => (
        <>
          <input {...register('a', { required: true })} />
          <Controlled name="b" />
        </>
      ),
    );
    expect(page.state).toMatchObject({ isLoading: true, isValid: false });
    await loading.open({ a: '1', b: '2' });
    expect(page.state).toMatchObject({
      isLoading: false,
      isValid: true,
      isDirty: false,
      defaultValues: { a: '1', b: '2' },
    });
    expect(shown()).toEqual(['1', '2']);
    expect(load).toHaveBeenCalledOnce();
  });

  test('that load late obey resetOptions', async () => {
    const loading = gate();
    const page = await mount({ defaultValues: () => loading.promise, resetOptions: { keepDirtyValues: true } }, both);
    await type('a', 'typed');
    await loading.open({ a: '1', b: '2' });
    expect([input('a').value, page.state.defaultValues]).toEqual(['typed', { a: '1', b: '2' }]);
  });
});

describe('values', () => {
  const mountWith = (options, view = both) =>
    mount((props) => ({ values: { a: '1', b: '2', ...props }, ...options }), view);

  test('outrank defaultValues, also with shouldUnregister', async () => {
    for (const shouldUnregister of [false, true]) {
      const page = await mountWith({ defaultValues: { a: 'x', b: 'y' }, shouldUnregister });
      expect(await page.submit()).toEqual({ values: { a: '1', b: '2' } });
      page.unmount();
    }
  });

  test('take over from defaultValues when they arrive', async () => {
    const page = await mount(({ values }) => ({ defaultValues: { a: 'x', b: 'y' }, values }), both);
    expect(shown()).toEqual(['x', 'y']);
    await page.update({ values: { a: '1', b: '2' } });
    expect(shown()).toEqual(['1', '2']);
  });

  test('reset the form when they change', async () => {
    const page = await mountWith({});
    await type('a', 'typed');
    await run(() => page.form.setError('a', { type: 'own' }));
    await page.update({ b: '3' });
    expect(shown()).toEqual(['1', '3']);
    expect(page.state).toMatchObject({ isDirty: false, defaultValues: { a: '1', b: '3' } });
    expect(page.errors).toEqual({});
  });

  test('that are equal to the last leave typing alone', async () => {
    const page = await mount(
      () => ({ values: { a: '1', b: '2', n: Number.NaN, d: new Date(5), bad: new Date('') } }),
      both,
    );
    await type('a', 'typed');
    await page.update();
    expect(shown()).toEqual(['typed', '2']);
  });

  test('keep what resetOptions name', async () => {
    const page = await mountWith({ resetOptions: { keepDirtyValues: true, keepErrors: true } });
    await type('a', 'typed');
    await run(() => page.form.setError('b', { type: 'own' }));
    await page.update({ a: '4', b: '3' });
    expect([shown(), page.errors, page.state.dirtyFields]).toEqual([['typed', '3'], { b: 'own' }, { a: true }]);
  });

  test('reach controlled inputs and isValid', async () => {
    const page = await mountWith({}, () => <Controlled name="a" rules={{ required: true }} />);
    await page.update({ a: '' });
    expect([shown(), page.state.isValid]).toEqual([[''], false]);
    await page.update({ a: 'back' });
    expect([shown(), page.state.isValid]).toEqual([['back'], true]);
  });
});

describe('errors', () => {
  test('are shown, focused, and replaced by the next', async () => {
    const page = await mount(({ errors }) => ({ errors }), both);
    await page.update({ errors: { b: { type: 'server' } } });
    await nextTask();
    expect([page.errors, page.state.isValid, focused()]).toEqual([{ b: 'server' }, false, 'b']);
    await page.update({ errors: { a: { type: 'other' } } });
    expect(page.errors).toEqual({ a: 'other' });
  });

  test('given at the start reach a controlled input, and clear when it passes', async () => {
    await mount({ mode: 'onChange', errors: { a: { type: 'server' } } }, () => <Controlled name="a" />);
    expect(input('a').title).toBe('server');
    await type('a', 'x');
    expect(input('a').title).toBe('');
  });
});

test('values leave the defaults alone under keepDefaultValues', async () => {
  const page = await mount(
    { defaultValues: { a: 'x', b: 'y' }, values: { a: '1', b: 'y' }, resetOptions: { keepDefaultValues: true } },
    both,
  );
  expect([shown(), page.state.defaultValues, page.state.dirtyFields]).toEqual([
    ['1', 'y'],
    { a: 'x', b: 'y' },
    { a: true },
  ]);
});

test('keepDirtyValues updates the clean siblings of a dirty field, with no reader of dirtyFields', async () => {
  const page = await mount(
    ({ n = '1' }) => ({ values: { o: { a: n, b: n } }, resetOptions: { keepDirtyValues: true } }),
    inputs({ 'o.a': {}, 'o.b': {} }),
    { reads: [] },
  );
  await type('o.a', 'typed');
  for (const n of ['2', '3']) {
    await page.update({ n });
    expect(shown()).toEqual(['typed', n]);
  }
});
