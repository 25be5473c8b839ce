import { fireEvent } from '@testing-library/react';
import { array, boolean, date, file, number, object, string } from 'formwright';
import { Controller, createFormControl } from 'formwright/react';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Controlled, click, input, inputs, mount, mountList, rows, run, shown, type } from '../conformance/harness';

describe('defaults', () => {
  const schema = object({
    plan: string().default('basic'),
    address: object({ country: string().default('NO'), city: string() }),
  });
  const view = inputs({ plan: {}, 'address.country': {}, 'address.city': {} });

  test('come from the schema wherever defaultValues has none', async () => {
    const page = await mount({ schema, defaultValues: { address: { city: 'Oslo' } } }, view);
    expect(shown()).toEqual(['basic', 'NO', 'Oslo']);
    await run(() => page.form.reset({ plan: 'pro' }));
    expect(shown()).toEqual(['pro', 'NO', '']);
  });

  test('need not be given for a field to be clean when it is empty again', async () => {
    const page = await mount({ schema }, view);
    await type('address.city', 'Oslo');
    expect(page.state.dirtyFields).toEqual({ address: { city: true } });
    await type('address.city', '');
    expect(page.state.isDirty).toBe(false);
  });
});

describe('text', () => {
  test('that is empty is absent', async () => {
    const schema = object({ age: number(), born: date(), site: string().url() });
    const page = await mount({ schema }, inputs({ age: {}, born: {}, site: {} }));
    expect(await page.submit()).toEqual({ values: {} });
  });

  test("is read in the form's locale, and a default is shown in it", async () => {
    const schema = object({ price: number(), day: date() });
    const page = await mount({ schema, locale: 'de', defaultValues: { price: 1.5 } }, inputs({ price: {}, day: {} }));
    expect(input('price').value).toBe('1,5');
    await type('price', '1.234,5');
    await type('day', '3.4.2025');
    expect(await page.submit()).toEqual({ values: { price: 1234.5, day: new Date(2025, 3, 3) } });
  });

  test('in number and date inputs is read in the machine format, whatever the locale', async () => {
    const schema = object({ price: number(), rate: number(), zip: string(), day: date() });
    const page = await mount({ schema, locale: 'de', defaultValues: { day: new Date(2025, 0, 2) } }, ({ register }) => (
      <>
        <input type="number" {...register('price')} />
        <Controller name="rate" defaultValue="" render={({ field }) => <input type="number" {...field} />} />
        <input type="number" {...register('zip')} />
        <input type="date" {...register('day')} />
      </>
    ));
    expect(input('day').value).toBe('2025-01-02');
    for (const name of ['price', 'rate']) await type(name, '1.234');
    await type('zip', '007');
    await type('day', '2025-04-03');
    expect(await page.submit()).toEqual({
      values: { price: 1.234, rate: 1.234, zip: '007', day: new Date(2025, 3, 3) },
    });
  });
});

test('choices that are not made are absent, and a lone checkbox can fill an array', async () => {
  const schema = object({ size: string(), code: string(), agreed: boolean(), extras: array(string()) });
  const page = await mount({ schema }, ({ register }) => (
    <>
      <input type="radio" value="small" {...register('size')} />
      <input type="checkbox" value="gift" {...register('code')} />
      <input type="checkbox" {...register('agreed')} />
      <input type="checkbox" value="ham" {...register('extras')} />
    </>
  ));
  expect(await page.submit()).toEqual({ values: { agreed: false, extras: [] } });
  await click('extras');
  expect((await page.submit()).values.extras).toEqual(['ham']);
});

test('a file input gives a File, or a list of them', async () => {
  const schema = object({ photo: file().required(), papers: array(file()) });
  const page = await mount({ schema }, ({ register }) =>
    ['photo', 'papers'].map((name) => <input key={name} type="file" {...register(name)} />),
  );
  expect(await page.submit()).toEqual({ errors: { photo: 'optionality' } });
  const chosen = new File(['x'], 'x.png');
  for (const name of ['photo', 'papers'])
    await run(() => fireEvent.change(input(name), { target: { files: [chosen] } }));
  expect(await page.submit()).toEqual({ values: { photo: chosen, papers: [chosen] } });
});

test('errors that are shown change language with messages', async () => {
  const schema = object({ name: string().required() });
  const page = await mount(({ messages }) => ({ schema, messages }), inputs({ name: {} }));
  await page.submit();
  await page.update({ messages: { mixed: { required: 'Pflichtfeld' } } });
  expect(page.state.errors.name.message).toBe('Pflichtfeld');
});

test('any Standard Schema checks the form and gives the submitted values', async () => {
  const schema = z
    .object({ password: z.string().min(3), again: z.string(), age: z.coerce.number() })
    .refine(({ password, again }) => password === again, { path: ['again'] });
  const page = await mount(
    { schema, defaultValues: { password: 'abd', again: 'abc', age: '7' } },
    inputs({ password: {}, again: {}, age: {} }),
  );
  expect(await page.submit()).toEqual({ errors: { again: 'custom' } });
  await type('password', 'abc');
  expect(page.errors).toEqual({});
  expect(await page.submit()).toEqual({ values: { password: 'abc', again: 'abc', age: 7 } });
});

test('options that cannot work are refused with the reason', () => {
  const resolver = (values) => ({ values, errors: {} });
  expect(() => createFormControl({ schema: resolver as any })).toThrow(/must be a Standard Schema/);
  expect(() => createFormControl({ schema: object(), resolver })).toThrow(/not both/);
});

test.each([
  ['leaves out', {}, {}],
  ['gives as undefined', { weight: undefined }, {}],
  ['gives as undefined, keeping the defaults,', { weight: undefined }, { keepDefaultValues: true }],
])(
  "a number that a reset %s is absent, and does not return to a Controller's old default",
  async (_, values, options) => {
    const page = await mount({ schema: object({ weight: number() }), defaultValues: { weight: 12.5 } }, () => (
      <Controlled name="weight" />
    ));
    await run(() => page.form.reset(values, options));
    expect([shown(), await page.submit()]).toEqual([[''], { values: {} }]);
  },
);

test('a number that a reset clears in a row stays cleared when the defaults are kept', async () => {
  const schema = object({ rows: array(object({ text: number() })) });
  const page = await mountList({ schema, defaultValues: rows(12.5) });
  await run(() => page.form.reset(rows(undefined), { keepDefaultValues: true }));
  expect([shown(), await page.submit()]).toEqual([[''], { values: { rows: [{}] } }]);
});
