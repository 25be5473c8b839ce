// What is shown is what is submitted.

import { render } from '@testing-library/react';
import { useForm } from 'formwright/react';
import * as React from 'react';
import { describe, expect, test } from 'vitest';
import { bindings, Controlled, click, inputs, mount, mountList, rows, run, shown, type } from '../harness';

const settings = bindings.flatMap((binding) => [false, true].map((strict) => ({ ...binding, strict })));

describe.each(settings)('rows bound with $binding under shouldUnregister, strict: $strict', ({ Input, strict }) => {
  test.each([
    ['reset', (page) => page.form.reset(rows('x', 'y')), ['x', 'y']],
    ['reset to more', (page) => page.form.reset(rows('w', 'x', 'y', 'z')), ['w', 'x', 'y', 'z']],
    ['setValue', (page) => page.form.setValue('rows', rows('x').rows), ['x']],
    ['append', (page) => page.list.append({ text: 'x' }), ['a', 'b', 'c', 'x']],
    ['prepend', (page) => page.list.prepend({ text: 'x' }), ['x', 'a', 'b', 'c']],
    ['remove', (page) => page.list.remove(0), ['b', 'c']],
    ['swap', (page) => page.list.swap(0, 2), ['c', 'b', 'a']],
    ['update', (page) => page.list.update(1, { text: 'x' }), ['a', 'x', 'c']],
    ['replace', (page) => page.list.replace([{ text: 'x' }]), ['x']],
  ])('are submitted as shown after %s', async (_, action, texts) => {
    const page = await mountList({ defaultValues: rows('a', 'b', 'c'), shouldUnregister: true }, { Input, strict });
    await run(() => action(page));
    expect([shown(), await page.submit()]).toEqual([texts, { values: rows(...texts) }]);
  });
});

test('a Controller with shouldUnregister of its own is submitted as shown in a row', async () => {
  const Input = (props) => <Controlled {...props} shouldUnregister />;
  const page = await mountList({ defaultValues: rows('a', 'b') }, { Input, strict: true });
  await run(() => page.list.append({ text: 'c' }));
  await run(() => page.list.remove(0));
  expect([shown(), await page.submit()]).toEqual([['b', 'c'], { values: rows('b', 'c') }]);
});

test('a checkbox that has left its group is not submitted with the next click', async () => {
  const page = await mount({ defaultValues: { a: ['x'] } }, ({ register }, { boxes = ['x', 'y', 'z'] }) =>
    boxes.map((value) => <input key={value} type="checkbox" value={value} {...register('a')} />),
  );
  await page.update({ boxes: ['y', 'z'] });
  await click('a', 'y');
  expect(await page.submit()).toEqual({ values: { a: ['y'] } });
});

test('defaults that are an array are shown and submitted as one', async () => {
  const page = await mount({ defaultValues: [{ a: '1' }, { a: '2' }] }, inputs({ '0.a': {}, '1.a': {} }));
  await type('1.a', 'x');
  expect([shown(), await page.submit()]).toEqual([['1', 'x'], { values: [{ a: '1' }, { a: 'x' }] }]);
});

test.runIf(React.Activity)('a form that Activity reveals does not load its defaults over what was typed', async () => {
  function Page() {
    return <input {...useForm({ defaultValues: async () => ({ a: '' }) }).register('a')} />;
  }
  const within = (mode) => (
    <React.Activity mode={mode}>
      <Page />
    </React.Activity>
  );
  const { rerender } = await run(() => render(within('visible')));
  await type('a', 'typed');
  await run(() => rerender(within('hidden')));
  await run(() => rerender(within('visible')));
  expect(shown()).toEqual(['typed']);
});
