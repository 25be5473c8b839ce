import { renderHook } from '@testing-library/react';
import { FieldArray, useFieldArray, useForm, Watch } from 'formwright/react';
import { describe, expect, test } from 'vitest';
import { bindings, click, focused, input, mount, mountList, nextTask, rows, run, shown, type } from './harness';

const row = (text) => ({ text });

describe.each(bindings)('rows bound with $binding', ({ Input }) => {
  const mountThree = (options = {}) => mountList({ defaultValues: rows('a', 'b', 'c'), ...options }, { Input });

  // The third column is the old index of each row whose key and input must survive.
  test.each([
    ['append', [row('x')], [0, 1, 2, 'x']],
    ['append', [[row('x'), row('y')]], [0, 1, 2, 'x', 'y']],
    ['prepend', [[row('x'), row('y')]], ['x', 'y', 0, 1, 2]],
    ['insert', [1, row('x')], [0, 'x', 1, 2]],
    ['remove', [0], [1, 2]],
    ['remove', [[2, 0]], [1]],
    ['remove', [7], [0, 1, 2]],
    ['remove', [], []],
    ['swap', [0, 2], [2, 1, 0]],
    ['move', [0, 2], [1, 2, 0]],
    ['move', [2, 0], [2, 0, 1]],
    ['update', [0, row('x')], ['x', 1, 2]],
    ['replace', [[row('x')]], ['x']],
  ])('%s with %j gives the rows %j', async (method, parameters, outcome) => {
    const page = await mountThree();
    await type('rows.1.text', 'typed');
    const before = page.list.fields.map(({ id }) => id);
    await run(() => page.list[method](...parameters));
    const texts = outcome.map((one) => ['a', 'typed', 'c'][one] ?? one);
    expect(shown()).toEqual(texts);
    expect(page.list.fields.map(({ id }) => before.indexOf(id))).toEqual(
      outcome.map((one) => (typeof one === 'number' ? one : -1)),
    );
    expect(await page.submit()).toEqual({ values: rows(...texts) });
  });

  test.each([
    ['append', [row('x')], 'rows.3.text'],
    ['append', [[row('x'), row('y')]], 'rows.4.text'],
    ['prepend', [row('x')], 'rows.0.text'],
    ['insert', [2, row('x')], 'rows.2.text'],
    ['append', [row('x'), { shouldFocus: false }], undefined],
    ['append', [row('x'), { focusIndex: 1 }], 'rows.1.text'],
    ['append', [row('x'), { focusName: 'rows.0.text' }], 'rows.0.text'],
    ['update', [0, row('x')], undefined],
  ])('%s with %j focuses %s', async (method, parameters, name) => {
    const page = await mountThree();
    await run(() => page.list[method](...parameters));
    await nextTask();
    expect(focused()).toBe(name);
  });

  test('several actions in one event all take effect', async () => {
    const page = await mountThree();
    await run(() => {
      page.list.append(row('x'));
      page.list.remove(0);
      page.list.swap(0, 1);
    });
    expect([shown(), page.form.getValues()]).toEqual([['c', 'b', 'x'], rows('c', 'b', 'x')]);
  });

  test.each([
    ['reset', (form) => form.reset(rows('x', 'y'))],
    ['setValue', (form) => form.setValue('rows', rows('x', 'y').rows)],
    ['setValues', (form) => form.setValues(rows('x', 'y'))],
  ])('%s replaces the rows', async (_, write) => {
    const page = await mountThree();
    await run(() => write(page.form));
    expect([shown(), await page.submit()]).toEqual([['x', 'y'], { values: rows('x', 'y') }]);
  });

  test('reset brings back a removed row', async () => {
    const page = await mountThree();
    await run(() => page.list.remove(0));
    await run(() => page.form.reset());
    expect([shown(), page.state.isDirty]).toEqual([['a', 'b', 'c'], false]);
  });

  test("setValue of a row's field keeps its input", async () => {
    const page = await mountThree();
    const element = input('rows.0.text');
    await run(() => page.form.setValue('rows.0.text', 'x'));
    expect([element.isConnected, element.value]).toEqual([true, 'x']);
  });

  test('a new row is not filled from the defaults of a removed one', async () => {
    const page = await mountThree();
    await run(() => page.list.remove());
    await run(() => page.list.append(row(null)));
    expect([shown(), page.form.getValues('rows.0.text') || null]).toEqual([[''], null]);
  });

  test('rows that come from the values option can be removed and replaced', async () => {
    const page = await mountList(({ texts = ['a'] }) => ({ values: rows(...texts) }), { Input });
    await run(() => page.list.remove(0));
    expect(page.form.getValues()).toEqual({ rows: [] });
    await page.update({ texts: ['x', 'y'] });
    expect(shown()).toEqual(['x', 'y']);
  });

  test('a list that unmounts keeps its rows for when it returns', async () => {
    const page = await mountThree();
    await run(() => page.list.append(row('x')));
    await page.update({ hidden: true });
    expect(await page.submit()).toEqual({ values: rows('a', 'b', 'c', 'x') });
    await page.update({});
    expect(shown()).toEqual(['a', 'b', 'c', 'x']);
  });
});

test('an array with no default is submitted empty', async () => {
  expect(await (await mountList({})).submit()).toEqual({ values: { rows: [] } });
});

test("fields carry a key that hides a row's own id and is not submitted", async () => {
  const defaultValues = { rows: [{ id: 7, text: 'a' }, { text: 'b' }] };
  const page = await mountList({ defaultValues });
  expect(page.list.fields).toEqual([
    { id: expect.any(String), text: 'a' },
    { id: expect.any(String), text: 'b' },
  ]);
  await run(() => page.list.append({ id: 8, text: 'c' }));
  expect((await page.submit()).values.rows).toEqual([...defaultValues.rows, { id: 8, text: 'c' }]);
});

test('keyName moves the key to another property', async () => {
  const { result } = renderHook(() =>
    useFieldArray({ control: useForm({ defaultValues: { rows: [{ id: 7 }] } }).control, name: 'rows', keyName: 'key' }),
  );
  expect(result.current.fields).toEqual([{ id: 7, key: expect.any(String) }]);
});

test('typing changes neither fields nor the methods', async () => {
  const page = await mountList({ defaultValues: rows('a') });
  const before = { ...page.list };
  await type('rows.0.text', 'x');
  await page.update();
  for (const [name, member] of Object.entries(before)) expect(page.list[name], name).toBe(member);
});

test('the row given to append is copied', async () => {
  const page = await mountList({});
  const blank = row('');
  await run(() => page.list.append([blank, blank]));
  await type('rows.0.text', 'x');
  expect([blank, page.form.getValues()]).toEqual([row(''), rows('x', '')]);
});

test('a list with shouldUnregister takes its rows with it', async () => {
  const page = await mountList({ defaultValues: rows('a') }, { array: { shouldUnregister: true } });
  await page.update({ hidden: true });
  expect(await page.submit()).toEqual({ values: {} });
});

test('a disabled list marks its rows and ignores its methods', async () => {
  const page = await mountList({ defaultValues: rows('a', 'b') }, { array: { disabled: true } });
  await run(() => {
    page.list.append(row('x'));
    page.list.remove(0);
    page.list.swap(0, 1);
    page.list.replace([]);
  });
  expect(page.list.fields).toMatchObject([
    { text: 'a', disabled: true },
    { text: 'b', disabled: true },
  ]);
  expect(page.form.getValues()).toEqual(rows('a', 'b'));
});

test('watchers follow every action', async () => {
  const page = await mount(
    { defaultValues: rows('a', 'b') },
    () => (
      <>
        <FieldArray
          name="rows"
          render={({ swap, remove }) => (
            <>
              <button type="button" name="swap" onClick={() => swap(0, 1)} />
              <button type="button" name="remove" onClick={() => remove(0)} />
            </>
          )}
        />
        <Watch name="rows.0.text" render={(text) => text} />
      </>
    ),
    { reads: [] },
  );
  const heard = [];
  page.form.watch((values, { name }) => heard.push([name, values.rows.length]));
  await click('swap');
  expect(document.body.textContent).toBe('b');
  await click('remove');
  expect([document.body.textContent, heard.at(-1)]).toEqual(['a', ['rows', 1]]);
});

describe.each(bindings)('nested lists bound with $binding', ({ Input }) => {
  const lists = {};
  function List({ control, name, children }) {
    lists[name] = useFieldArray({ control, name });
    return lists[name].fields.map(({ id }, index) => <div key={id}>{children(`${name}.${index}`)}</div>);
  }
  const mountNested = () =>
    mount({ defaultValues: { groups: [rows('a', 'b'), rows('c')] } }, ({ control }) => (
      <List control={control} name="groups">
        {(group) => (
          <List control={control} name={`${group}.rows`}>
            {(name) => <Input control={control} name={`${name}.text`} />}
          </List>
        )}
      </List>
    ));

  test('an inner list travels with its row', async () => {
    const page = await mountNested();
    await run(() => lists['groups.1.rows'].append(row('d')));
    await run(() => lists.groups.swap(0, 1));
    await run(() => lists['groups.1.rows'].remove(0));
    expect([shown(), await page.submit()]).toEqual([
      ['c', 'd', 'b'],
      { values: { groups: [rows('c', 'd'), rows('b')] } },
    ]);
  });

  test('a removed row leaves nothing of its inner list', async () => {
    const page = await mountNested();
    await run(() => lists.groups.remove(0));
    expect([shown(), await page.submit()]).toEqual([['c'], { values: { groups: [rows('c')] } }]);
  });

  test('a new row brings its inner list', async () => {
    const page = await mountNested();
    await run(() => lists.groups.prepend(rows('x', 'y', 'z')));
    expect(shown()).toEqual(['x', 'y', 'z', 'a', 'b', 'c']);
    await run(() => page.form.reset());
    expect(shown()).toEqual(['a', 'b', 'c']);
  });
});
