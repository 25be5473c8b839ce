import { describe, expect, test } from 'vitest';
import { bindings, blur, click, mountList, rows, run, shown } from './harness';

const row = (text) => ({ text });

describe.each(bindings)('rows bound with $binding', ({ Input }) => {
  test.each([
    ['prepend', [row('x')], 2],
    ['insert', [1, row('x')], 2],
    ['append', [row('x')], 1],
    ['remove', [0], 0],
    ['swap', [1, 2], 2],
    ['move', [2, 0], 2],
    ['remove', [1], undefined],
    ['update', [1, row('x')], undefined],
    ['replace', [[row('x')]], undefined],
  ])("%s with %j takes the second row's error and touch to index %s", async (method, parameters, index) => {
    const page = await mountList({ defaultValues: rows('a', '', 'c') }, { Input, rules: { required: true } });
    await blur('rows.1.text');
    await run(() => page.form.trigger());
    await run(() => page.list[method](...parameters));
    const touched = Object.entries(page.state.touchedFields.rows ?? [])
      .filter(([, flags]) => flags?.text)
      .map(([at]) => Number(at));
    expect(touched).toEqual(index === undefined ? [] : [index]);
    expect(page.errors).toEqual(index === undefined ? {} : { [`rows.${index}.text`]: 'required' });
    expect(page.state.isValid).toBe(index === undefined);
  });

  test('a new row is dirty, and removing it makes the form clean', async () => {
    const page = await mountList({ defaultValues: { ...rows('a'), other: 'x' } }, { Input });
    await run(() => page.list.append(row('b')));
    expect([page.state.isDirty, page.state.dirtyFields.rows[1], page.state.dirtyFields.other]).toEqual([
      true,
      { text: true },
      undefined,
    ]);
    await run(() => page.list.remove(1));
    expect([page.state.isDirty, page.state.dirtyFields]).toEqual([false, {}]);
  });

  test('dirtiness is measured by position', async () => {
    const page = await mountList({ defaultValues: rows('a', 'b') }, { Input });
    await run(() => page.list.swap(0, 1));
    expect(page.state.dirtyFields).toEqual(rows(true, true));
    await run(() => page.list.swap(0, 1));
    expect(page.state.isDirty).toBe(false);
    await run(() => page.list.remove(1));
    expect([page.state.isDirty, page.state.dirtyFields.rows[1], page.state.defaultValues]).toEqual([
      true,
      { text: true },
      rows('a', 'b'),
    ]);
  });

  test('an invalid new row makes the form invalid and shows no error yet', async () => {
    const page = await mountList({ defaultValues: rows('a') }, { Input, rules: { required: true } });
    await run(() => page.list.append(row('')));
    expect([page.state.isValid, page.errors]).toEqual([false, {}]);
    expect(await run(() => page.form.trigger('rows'))).toBe(false);
    expect(page.errors).toEqual({ 'rows.1.text': 'required' });
  });

  test('keepDirtyValues leaves no rows behind that the new values lack', async () => {
    const page = await mountList({ defaultValues: rows('a', 'b') }, { Input });
    await run(() => page.form.reset(rows('x'), { keepDirtyValues: true }));
    expect([shown(), page.form.getValues()]).toEqual([['x'], rows('x')]);
  });
});

describe("the array's own rules", () => {
  test.each([
    [{ required: true }, [], 'required'],
    [{ minLength: 2 }, ['a'], 'minLength'],
    [{ maxLength: 1 }, ['a', 'b'], 'maxLength'],
    [{ validate: (all) => all[0].text !== all[1].text }, ['a', 'a'], 'validate'],
    [{ validate: { own: async () => 'No' } }, [], 'own'],
  ])('%o on %j put an error under root', async (rules, texts, error) => {
    const page = await mountList({ defaultValues: rows(...texts) }, { array: { rules } });
    expect(page.state.isValid).toBe(false);
    expect(await page.submit()).toEqual({ errors: { 'rows.root': error } });
  });

  test("stand beside the rows' errors", async () => {
    const page = await mountList(
      { defaultValues: rows('') },
      { array: { rules: { minLength: 2 } }, rules: { required: true } },
    );
    const both = { 'rows.root': 'minLength', 'rows.0.text': 'required' };
    await run(() => page.form.trigger('rows'));
    expect(page.errors).toEqual(both);
    expect(await page.submit()).toEqual({ errors: both });
  });

  test('are checked by each action after a submit', async () => {
    const page = await mountList({ defaultValues: rows('a') }, { array: { rules: { minLength: 3 } } });
    await page.submit();
    await run(() => page.list.append(row('b')));
    expect(page.errors).toEqual({ 'rows.root': 'minLength' });
    await run(() => page.list.append(row('c')));
    expect(page.errors).toEqual({});
    await run(() => page.list.remove(0));
    expect(page.errors).toEqual({ 'rows.root': 'minLength' });
  });

  test.each([
    [{ mode: 'onSubmit' }, false],
    [{ mode: 'onBlur' }, false],
    [{ mode: 'onChange' }, true],
    [{ mode: 'all' }, true],
    [{ mode: 'onChange', reValidateMode: 'onSubmit' }, true],
  ])('with %j are checked by an action before any submit: %s', async (options, isChecked) => {
    const page = await mountList({ defaultValues: rows('a'), ...options }, { array: { rules: { required: true } } });
    await run(() => page.list.remove(0));
    expect(page.errors).toEqual(isChecked ? { 'rows.root': 'required' } : {});
  });

  test('wait for the next submit under reValidateMode onSubmit', async () => {
    const page = await mountList(
      { defaultValues: rows('a'), reValidateMode: 'onSubmit' },
      { array: { rules: { required: true } } },
    );
    await page.submit();
    await run(() => page.list.remove(0));
    expect(page.errors).toEqual({});
  });
});

test('touched rows move with their row though nobody reads them', async () => {
  const page = await mountList({ defaultValues: rows('a', 'b') }, { reads: [] });
  await blur('rows.1.text');
  await run(() => page.list.remove(0));
  expect(page.form.getFieldState('rows.0.text').isTouched).toBe(true);
});

test('checkboxes in rows keep their own values through a removal', async () => {
  const Input = ({ control, name }) => <input type="checkbox" {...control.register(name)} />;
  const page = await mountList({ defaultValues: rows(false, true, false) }, { Input });
  await run(() => page.list.remove(0));
  await click('rows.1.text');
  expect(await page.submit()).toEqual({ values: rows(true, true) });
});

test('removing a row by setValue with shouldDirty makes the form dirty', async () => {
  const page = await mountList({ defaultValues: rows('a', 'b') });
  await run(() => page.form.setValue('rows', rows('a').rows, { shouldDirty: true }));
  expect([shown(), page.state.isDirty]).toEqual([['a'], true]);
});
