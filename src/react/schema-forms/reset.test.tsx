import { array, number, object } from 'formwright';
import { describe, expect, test } from 'vitest';
import { bindings, mount, mountList, rows, run, shown } from '../conformance/harness';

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
