import { render } from '@testing-library/react';
import { useForm, useWatch, Watch } from 'formwright/react';
import { useEffect } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { blur, inputs, mount, run, type } from './harness';

const defaultValues = { a: '1', b: { c: '2' } };
const fields = inputs({ a: {}, 'b.c': {} });
const text = () => JSON.parse(document.querySelector('output').textContent);
const show = (value) => <output>{JSON.stringify(value ?? null)}</output>;

function Hook(props) {
  props.onRender?.();
  return show(useWatch(props));
}

describe.each([
  ['watch', (form, name) => show(form.watch(name))],
  ['useWatch', (_, name) => <Hook name={name} />],
  ['Watch', (_, name) => <Watch name={name} render={show} />],
])('%s', (_, reader) => {
  const mountReader = (name) =>
    mount(
      { defaultValues },
      (form, props) => (
        <>
          {reader(form, props.name ?? name)}
          {fields(form, {})}
        </>
      ),
      { reads: [] },
    );

  test.each([
    ['b.c', '2', 'x'],
    ['b', { c: '2' }, { c: 'x' }],
    [
      ['a', 'b.c'],
      ['1', '2'],
      ['1', 'x'],
    ],
    [undefined, defaultValues, { a: '1', b: { c: 'x' } }],
  ])('of %j follows typing, reset and setValue', async (name, before, after) => {
    const page = await mountReader(name);
    expect(text()).toEqual(before);
    await type('b.c', 'x');
    expect(text()).toEqual(after);
    await run(() => page.form.reset());
    expect(text()).toEqual(before);
    await run(() => page.form.setValue('b', { c: 'x' }));
    expect(text()).toEqual(after);
  });

  test('follows a change of name, also to a null value', async () => {
    const page = await mountReader('a');
    await run(() => page.form.setValue('empty', null));
    await page.update({ name: 'empty' });
    expect(text()).toBeNull();
    await page.update({ name: 'b.c' });
    await type('b.c', 'x');
    expect(text()).toBe('x');
  });
});

test('watch renders the form for its own names only', async () => {
  const page = await mount(
    { defaultValues },
    (form) => (
      <>
        {form.watch('a')}
        {fields(form, {})}
      </>
    ),
    { reads: [] },
  );
  const before = page.renders;
  await type('b.c', 'x');
  await blur('b.c');
  expect(page.renders).toBe(before);
  await type('a', 'x');
  expect(page.renders).toBe(before + 1);
});

test("watch's fallback serves until the field has a value", async () => {
  const seen = [];
  await mount({}, (form) => {
    seen.push([form.watch('a', 'fallback'), form.watch('b.c')]);
    return fields(form, {});
  });
  await type('a', 'x');
  expect([seen[0], seen.at(-1)]).toEqual([
    ['fallback', undefined],
    ['x', ''],
  ]);
});

describe('useWatch', () => {
  async function mountHook(props) {
    const onRender = vi.fn();
    const page = await mount(
      { defaultValues },
      (form, more) => (
        <>
          <Hook {...props} {...more} onRender={onRender} />
          {fields(form, {})}
        </>
      ),
      { reads: [] },
    );
    onRender.mockClear();
    return { page, onRender };
  }

  test('renders its own component alone, and only for its own name', async () => {
    const { page, onRender } = await mountHook({ name: 'a' });
    const before = page.renders;
    await type('b.c', 'x');
    await run(() => page.form.trigger());
    await type('a', 'x');
    expect([onRender.mock.calls.length, page.renders]).toEqual([1, before]);
  });

  test("prefers the form's default to its own, and uses its own for a missing value", async () => {
    const seen = [];
    function Reader() {
      seen.push([useWatch({ name: 'a', defaultValue: 'own' }), useWatch({ name: 'missing', defaultValue: 'own' })]);
      return null;
    }
    await mount({ defaultValues }, () => <Reader />);
    expect([seen[0], seen.at(-1)]).toEqual([
      ['1', 'own'],
      ['1', 'own'],
    ]);
  });

  test('that is exact ignores the fields inside its name', async () => {
    const { page, onRender } = await mountHook({ name: 'b', exact: true });
    await type('b.c', 'x');
    expect(onRender).not.toHaveBeenCalled();
    await run(() => page.form.setValue('b', { c: 'y' }));
    expect(text()).toEqual({ c: 'y' });
  });

  test('that is disabled hears nothing until it is enabled', async () => {
    const { page } = await mountHook({ name: 'a', disabled: true });
    await type('a', 'x');
    expect(text()).toBe('1');
    await page.update({ disabled: false });
    await type('a', 'y');
    expect(text()).toBe('y');
  });

  test('with compute renders only when the result differs in content', async () => {
    const { page, onRender } = await mountHook({ compute: ({ a }) => ({ isLong: a.length > 2 }) });
    await type('a', 'xy');
    expect([text(), onRender.mock.calls.length]).toEqual([{ isLong: false }, 0]);
    await type('a', 'xyz');
    expect([text(), onRender.mock.calls.length]).toEqual([{ isLong: true }, 1]);
    await page.update({ compute: undefined });
    await type('a', 'z');
    expect(text()).toEqual({ ...defaultValues, a: 'z' });
  });

  test('that mounts late starts from the current value', async () => {
    const page = await mount({ defaultValues }, (form, { visible }) => (
      <>
        {visible && <Hook name="a" />}
        {fields(form, {})}
      </>
    ));
    await type('a', 'x');
    await page.update({ visible: true });
    expect(text()).toBe('x');
  });

  test("sees a reset in the form's effect on mount", async () => {
    function Page() {
      const { control, reset } = useForm({ defaultValues });
      useEffect(() => reset({ a: 'loaded' }), [reset]);
      return <Hook control={control} name="a" />;
    }
    await run(() => render(<Page />));
    expect(text()).toBe('loaded');
  });
});

test('Watch takes names and compute', async () => {
  await mount({ defaultValues }, (form) => (
    <>
      <Watch names={['a', 'b.c']} compute={(both) => both.join('+')} render={show} />
      {fields(form, {})}
    </>
  ));
  await type('a', 'x');
  expect(text()).toBe('x+2');
});
