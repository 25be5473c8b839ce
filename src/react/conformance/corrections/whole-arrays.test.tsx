// Arrays lose nothing.

import { renderHook } from '@testing-library/react';
import { useFieldArray, useForm } from 'formwright/react';
import { expect, test } from 'vitest';
import { bindings, mount, run, shown, type } from '../harness';

async function mountItems(items) {
  const { result } = await run(() =>
    renderHook(() => {
      const form = useForm({ defaultValues: { items } });
      return { form, list: useFieldArray({ control: form.control, name: 'items' }) };
    }),
  );
  return result;
}

const items = ['ab', '', 0, false, null];

test.each([
  ['append', ['x'], ['ab', '', 0, false, null, 'x']],
  ['append', [''], ['ab', '', 0, false, null, '']],
  ['append', [[0, false]], ['ab', '', 0, false, null, 0, false]],
  ['prepend', [0], [0, 'ab', '', 0, false, null]],
  ['insert', [2, ''], ['ab', '', '', 0, false, null]],
  ['remove', [0], ['', 0, false, null]],
  ['remove', [[1, 3]], ['ab', 0, null]],
  ['swap', [0, 2], [0, '', 'ab', false, null]],
  ['move', [1, 3], ['ab', 0, false, '', null]],
  ['update', [0, ''], ['', '', 0, false, null]],
  ['replace', [['', 0]], ['', 0]],
])('%s with %j keeps every falsy item', async (method, parameters, expected) => {
  const result = await mountItems(items);
  expect(result.current.list.fields).toHaveLength(items.length);
  await run(() => result.current.list[method](...parameters));
  expect(result.current.form.getValues('items')).toEqual(expected);
  expect(new Set(result.current.list.fields.map(({ id }) => id)).size).toBe(expected.length);
});

test.each([
  ['update', (list) => list.update(0, list.fields[0]), [7, 8]],
  ['update with a copy', (list) => list.update(0, { ...list.fields[0], text: 'x' }), [7, 8]],
  ['append', (list) => list.append(list.fields[0]), [7, 8, 7]],
  ['replace', (list) => list.replace([...list.fields].reverse()), [8, 7]],
])("%s from fields keeps the rows' own ids", async (_, action, ids) => {
  const result = await mountItems([
    { id: 7, text: 'a' },
    { id: 8, text: 'b' },
  ]);
  await run(() => action(result.current.list));
  expect(result.current.form.getValues('items').map(({ id }) => id)).toEqual(ids);
});

test('a key does not become data in a row that had no id', async () => {
  const result = await mountItems([{ text: 'a' }]);
  await run(() => result.current.list.update(0, { ...result.current.list.fields[0], text: 'x' }));
  expect(result.current.form.getValues('items')).toStrictEqual([{ text: 'x' }]);
});

test.each(bindings)('a list of texts can be edited through $binding', async ({ Input }) => {
  let list;
  function Tags({ control }) {
    list = useFieldArray({ name: 'tags' });
    return list.fields.map(({ id }, index) => <Input key={id} control={control} name={`tags.${index}`} />);
  }
  const page = await mount({ defaultValues: { tags: ['a', 'b'] } }, ({ control }) => <Tags control={control} />);
  await type('tags.0', '');
  await run(() => list.append(''));
  await run(() => list.swap(0, 1));
  expect([shown(), await page.submit()]).toEqual([['b', '', ''], { values: { tags: ['b', '', ''] } }]);
});
