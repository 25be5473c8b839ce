import { array, number, object } from 'formwright';
import { describe, expect, test } from 'vitest';
import { bindings, input, mount, mountList, rows, run, shown } from '../conformance/harness';

describe.each(bindings)('an input bound by $binding', ({ Input }) => {
  test.each([
    [{}, {}],
    [{ weight: undefined }, {}],
    [{ weight: undefined }, { keepDefaultValues: true }],
  ])('is empty after reset(%o, %o), and its old default is not submitted', async (values, options) => {
    const form = { schema: object({ weight: number() }), defaultValues: { weight: 12.5 } };
    const page = await mount(form, ({ control }) => <Input control={control} name="weight" />);
    await run(() => page.form.reset(values, options));
    expect([shown(), await page.submit()]).toEqual([[''], { values: {} }]);
  });

  test('in a row that a reset mounts anew with no value does not take the kept default', async () => {
    const schema = object({ rows: array(object({ text: number() })) });
    const page = await mountList({ schema, defaultValues: rows(2.5) }, { Input });
    await run(() => page.form.reset(rows(undefined), { keepDefaultValues: true }));
    expect([shown(), await page.submit()]).toEqual([[''], { values: { rows: [{}] } }]);
  });
});

test('a checkbox that stands for 0 is ticked exactly while the value is 0', async () => {
  const page = await mount({ schema: object({ floor: number() }), defaultValues: { floor: 0 } }, (form) => (
    <input type="checkbox" value="0" {...form.register('floor')} />
  ));
  const box = input('floor');
  expect(box.checked).toBe(true);
  await run(() => page.form.reset({}));
  expect([box.checked, await page.submit()]).toEqual([false, { values: {} }]);
  await run(() => page.form.reset({ floor: 0 }));
  expect([box.checked, await page.submit()]).toEqual([true, { values: { floor: 0 } }]);
});
