import { array, date, discriminatedUnion, literal, mixed, number, object, string } from 'formwright';
import { Controller } from 'formwright/react';
import { describe, expect, test } from 'vitest';
import { bindings, inputs, mount, run, shown, type } from '../conformance/harness';

describe.each(bindings)('with $binding, text follows the type of its field', ({ Input }) => {
  test('when a condition changes it', async () => {
    const code = mixed().when('kind', ([kind]) => (kind === 'amount' ? number() : string()));
    const page = await mount({ schema: object({ kind: string(), code }), locale: 'de' }, ({ control }) =>
      ['kind', 'code'].map((name) => <Input key={name} control={control} name={name} />),
    );
    await type('code', '01,50');
    await type('kind', 'amount');
    expect(page.form.getValues('code')).toBe(1.5);
    await type('kind', 'label');
    expect([shown(), await page.submit()]).toEqual([['label', '01,50'], { values: { kind: 'label', code: '01,50' } }]);
  });

  test('when another schema does', async () => {
    const [numbered, named] = [number(), string()].map((code) => object({ code, due: date() }));
    const page = await mount(
      ({ schema = numbered }) => ({ schema, locale: 'de' }),
      ({ control }) => ['code', 'due'].map((name) => <Input key={name} control={control} name={name} />),
    );
    await type('code', '01067');
    await page.update({ schema: named });
    expect(await page.submit()).toEqual({ values: { code: '01067' } });
    await page.update({});
    expect([shown(), page.form.getValues('code')]).toEqual([['01067', ''], 1067]);
  });
});

test('the fields of a union within an abandoned branch are not submitted', async () => {
  const card = discriminatedUnion('brand', [
    object({ brand: literal('debit'), pin: string() }),
    object({ brand: literal('credit') }),
  ]);
  const schema = discriminatedUnion('by', [
    object({ by: literal('card'), details: card }),
    object({ by: literal('bank'), details: object({ iban: string() }) }),
  ]);
  const defaultValues = { by: 'card', details: { id: 7, brand: 'debit', pin: '1234' } };
  const page = await mount({ schema, defaultValues }, inputs({ by: {} }));
  await type('by', 'bank');
  expect(await page.submit()).toEqual({ values: { by: 'bank', details: { id: 7 } } });
});

describe('a registered input whose type changes', () => {
  const mountAs = (first, schema, value) =>
    mount({ schema: object({ value: schema }), locale: 'de', defaultValues: { value } }, (form, { kind = first }) => (
      <input type={kind} {...form.register('value')} />
    ));

  test('to text shows the number as the locale writes it, and reads on from there', async () => {
    const page = await mountAs('number', number(), 1.23);
    await page.update({ kind: 'text' });
    await type('value', `${shown()[0]}4`);
    expect(await page.submit()).toEqual({ values: { value: 1.234 } });
  });

  test.each([
    ['number', number(), 1.23, '1.23'],
    ['date', date(), new Date(2031, 2, 4), '2031-03-04'],
  ])('from text to %s keeps its value', async (kind, schema, value, text) => {
    const page = await mountAs('text', schema, value);
    await page.update({ kind });
    expect([shown(), await page.submit()]).toEqual([[text], { values: { value } }]);
  });
});

describe('after a change of locale, a Controller of a list', () => {
  async function holdsAfterChange(given) {
    let field: any;
    const keep = (each) => {
      field = each.field;
      return null;
    };
    const page = await mount(
      ({ locale = 'de' }) => ({ schema: sizes, locale }),
      ({ control }) => <Controller control={control} name="sizes" render={keep} />,
    );
    await run(() => field.onChange(given));
    await page.update({ locale: 'en' });
    return [field.value, page.form.getValues('sizes')];
  }
  const sizes = object({ sizes: array(number()) });

  test('keeps the texts of its options', async () => {
    expect(await holdsAfterChange(['1.5'])).toEqual([['1.5'], [1.5]]);
  });

  test('gets the values of what was typed, which the new locale would misread', async () => {
    const target = { type: 'text', value: ['1,234'], typedItems: ['1,234'] };
    expect(await holdsAfterChange({ target })).toEqual([[1.234], [1.234]]);
  });
});
