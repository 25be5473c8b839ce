import { useFormContext } from 'formwright/react';
import { useEffect } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bindings, mount, mountList, rows, run, shown, type } from './harness';

afterEach(() => vi.restoreAllMocks());

const strict = true;

describe.each(bindings)('under StrictMode, $binding', ({ Input }) => {
  const view = ({ control }, { hidden }) => !hidden && <Input control={control} name="a" rules={{ required: true }} />;

  test.each([false, true])('keeps defaults, rules and typing, with shouldUnregister %s', async (shouldUnregister) => {
    const complaints = vi.spyOn(console, 'error');
    const page = await mount({ defaultValues: { a: 'x' }, shouldUnregister }, view, { strict });
    expect([page.state.isDirty, page.state.isValid, await page.submit()]).toEqual([
      false,
      true,
      { values: { a: 'x' } },
    ]);
    await type('a', '');
    expect(page.errors).toEqual({ a: 'required' });
    expect(complaints).not.toHaveBeenCalled();
  });

  test('is submitted when it mounts late, and dropped when it leaves', async () => {
    const page = await mount({ defaultValues: { a: 'x' }, shouldUnregister: true }, view, {
      strict,
      props: { hidden: true },
    });
    await page.update({});
    expect(await page.submit()).toEqual({ values: { a: 'x' } });
    await page.update({ hidden: true });
    expect(await page.submit()).toEqual({ values: {} });
  });

  test('gets async defaults', async () => {
    const page = await mount({ defaultValues: async () => ({ a: 'loaded' }) }, view, { strict });
    expect([shown(), page.state.isLoading]).toEqual([['loaded'], false]);
  });

  test('has each action on a list happen once', async () => {
    const page = await mountList({ defaultValues: rows('a', 'b') }, { Input, strict });
    await run(() => page.list.append({ text: 'c' }));
    await run(() => page.list.remove(0));
    await run(() => page.list.swap(0, 1));
    expect([shown(), await page.submit()]).toEqual([['c', 'b'], { values: rows('c', 'b') }]);
  });
});

test('under StrictMode a subscription made in an effect hears each change once', async () => {
  const heard = [];
  function Listener() {
    const { subscribe } = useFormContext();
    useEffect(() => subscribe({ formState: { values: true }, callback: ({ name }) => heard.push(name) }), [subscribe]);
    return null;
  }
  await mount(
    { defaultValues: { a: '' } },
    ({ register }) => (
      <>
        <Listener />
        <input {...register('a')} />
      </>
    ),
    { strict },
  );
  heard.length = 0;
  await type('a', 'x');
  expect(heard).toEqual(['a']);
});
