import { describe, expect, test } from 'vitest';
import { bindings, blur, Controlled, input, mount, requires, run, shown, type } from './harness';

describe('unregister', () => {
  /** A form whose fields have no inputs to register them again. `a.b` is dirty, touched and invalid. */
  async function mountUsed() {
    const page = await mount({ defaultValues: { a: { b: '', c: '2' }, d: '3' } });
    await run(() => {
      for (const name of ['a.b', 'a.c', 'd']) page.form.register(name, { maxLength: 1 });
      page.form.setValue('a.b', 'long', { shouldDirty: true, shouldTouch: true, shouldValidate: true });
    });
    return page;
  }

  test.each([
    ['a.b', { a: { c: '2' }, d: '3' }],
    ['a', { d: '3' }],
    [['a.b', 'a.c'], { d: '3' }],
    [undefined, {}],
  ])('of %j removes values, rules and state', async (name, values) => {
    const page = await mountUsed();
    await run(() => page.form.unregister(name));
    expect([page.errors, page.state.touchedFields, page.state.isValid]).toEqual([{}, {}, true]);
    expect(await page.submit()).toEqual({ values });
  });

  test.each([
    ['keepValue', (page) => page.form.getValues('a.b'), 'long'],
    ['keepError', (page) => page.errors['a.b'], 'maxLength'],
    ['keepTouched', (page) => page.state.touchedFields.a?.b, true],
    ['keepDirty', (page) => page.state.dirtyFields.a?.b, true],
    ['keepIsValid', (page) => page.state.isValid, false],
    ['keepDefaultValue', (page) => page.form.formState.defaultValues.a.b, ''],
  ])('obeys %s', async (option, read, kept) => {
    const page = await mountUsed();
    await run(() => page.form.unregister('a.b', { [option]: true }));
    expect(read(page)).toBe(kept);
  });

  test('does not take a field out of a resolver', async () => {
    const page = await mount({ defaultValues: { a: 'x' }, resolver: requires('a') });
    await run(() => page.form.unregister('a'));
    expect((await page.submit()).errors).toEqual({ a: 'required' });
  });

  test('below a null parent changes nothing', async () => {
    const page = await mount({ defaultValues: { a: null, d: 1 } });
    await run(() => page.form.unregister('a.b.c'));
    expect(page.form.getValues('d')).toBe(1);
  });

  test('reaches a watcher', async () => {
    const page = await mount({ defaultValues: { a: 'x' } }, ({ watch }) => watch('a') ?? 'gone');
    await run(() => page.form.register('a'));
    await run(() => page.form.unregister('a'));
    expect(document.body.textContent).toBe('gone');
  });
});

describe.each([
  ['the form, for register', { shouldUnregister: true }, (form) => <input {...form.register('a', { minLength: 3 })} />],
  ['the form, for useController', { shouldUnregister: true }, () => <Controlled name="a" rules={{ minLength: 3 }} />],
  ['register', {}, (form) => <input {...form.register('a', { minLength: 3, shouldUnregister: true })} />],
  ['useController', {}, () => <Controlled name="a" rules={{ minLength: 3 }} shouldUnregister />],
])('shouldUnregister on %s', (_, options, field) => {
  const view = (form, { hidden }) => (
    <>
      {!hidden && field(form)}
      <input {...form.register('b')} />
    </>
  );

  test('drops the value and state of an input that unmounts', async () => {
    const page = await mount({ ...options, mode: 'onChange' }, view);
    await type('a', 'x');
    await blur('a');
    await page.update({ hidden: true });
    expect([page.errors, page.state.touchedFields, page.state.isValid]).toEqual([{}, {}, true]);
    expect((await page.submit()).values).toStrictEqual({ b: '' });
  });

  test('keeps the value through a render', async () => {
    const page = await mount(options, view);
    await type('a', 'typed');
    await page.update();
    expect(await page.submit()).toEqual({ values: { a: 'typed', b: '' } });
  });

  test('forgets what was typed when the input returns', async () => {
    const page = await mount(options, view);
    await type('a', 'typed');
    await page.update({ hidden: true });
    await page.update({});
    expect(input('a').value).toBe('');
  });
});

describe.each(bindings)('a form with shouldUnregister and $binding', ({ Input }) => {
  const options = { shouldUnregister: true, defaultValues: { a: 'default', unused: 'x' } };
  const view = ({ control }, { hidden }) => !hidden && <Input control={control} name="a" />;

  test('submits only the defaults that have an input', async () => {
    expect(await (await mount(options, view)).submit()).toEqual({ values: { a: 'default' } });
  });

  test('gives a returning input its default', async () => {
    const page = await mount(options, view);
    await type('a', 'typed');
    await page.update({ hidden: true });
    await page.update({});
    expect([shown(), await page.submit()]).toEqual([['default'], { values: { a: 'default' } }]);
  });

  test('gives a late input the value of an earlier reset', async () => {
    const page = await mount(options, view, { props: { hidden: true } });
    await run(() => page.form.reset({ a: 'loaded' }));
    await page.update({});
    expect([shown(), await page.submit()]).toEqual([['loaded'], { values: { a: 'loaded' } }]);
  });
});

test('a Controller that is given another name unregisters the old one', async () => {
  const page = await mount({ shouldUnregister: true }, (_, { name = 'a' }) => (
    <Controlled name={name} defaultValue="" />
  ));
  await type('a', 'x');
  await page.update({ name: 'b' });
  await type('b', 'y');
  expect(await page.submit()).toEqual({ values: { b: 'y' } });
});

test('a Controller obeys the shouldUnregister of its latest render', async () => {
  const page = await mount(
    {},
    (_, { hidden, drops }) => !hidden && <Controlled name="a" defaultValue="x" shouldUnregister={drops} />,
  );
  await page.update({ drops: true });
  await page.update({ hidden: true });
  expect(await page.submit()).toEqual({ values: {} });
});

test('a field that is registered again is clean again', async () => {
  const page = await mount(
    { defaultValues: { a: 'x' } },
    ({ register }, { hidden }) => !hidden && <input {...register('a')} />,
  );
  await page.update({ hidden: true });
  await run(() => page.form.unregister('a', { keepDefaultValue: true }));
  expect(page.state.isDirty).toBe(true);
  await page.update({});
  expect([shown(), page.state.isDirty]).toEqual([['x'], false]);
});
