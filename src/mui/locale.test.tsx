// In German a point groups thousands, so 1.234 is the number that a careless field turns into 1234.
import { act, fireEvent, screen } from '@testing-library/react';
import { array, date, money, number, object, plainDate } from 'formwright';
import { AutocompleteField, DateField, NumberField, RadioGroupField, SelectField, TextField } from 'formwright/mui';
import { useFieldGroup } from 'formwright/react';
import { describe, expect, test } from 'vitest';
import { forbidWarnings, renderFields } from './form-harness';

forbidWarnings();

const input = () => document.querySelector('input');
const inGerman = (type, value, field) =>
  renderFields({ schema: object({ value: type }), locale: 'de', defaultValues: { value } }, field);

async function expectHeld({ form, submit, onValid }, value) {
  expect(form.getValues()).toEqual({ value });
  await submit();
  expect(onValid).toHaveBeenLastCalledWith({ value });
}

const optionLists = {
  numbers: [1.234, 2.345],
  text: ['1.234', '2.345'],
  labelled: [
    { value: '1.234', label: 'Light' },
    { value: '2.345', label: '2.345' },
  ],
};

describe.each(Object.entries(optionLists))('with options that are %s', (_, options) => {
  const fields = {
    select: <SelectField name="value" options={options} />,
    autocomplete: <AutocompleteField name="value" options={options} />,
    'free autocomplete': <AutocompleteField name="value" options={options} freeSolo />,
  };

  test.each(Object.entries(fields))('a %s keeps its default, and stores what is chosen', async (_, field) => {
    const page = inGerman(number(), 1.234, field);
    await page.user.click(screen.getByRole('combobox'));
    expect(screen.getAllByRole('option')[0].getAttribute('aria-selected')).toBe('true');
    await page.user.keyboard('{Escape}{Tab}');
    await expectHeld(page, 1.234);
    await page.user.click(screen.getByRole('combobox', { hidden: true }));
    await page.user.click(screen.getByRole('option', { name: '2.345' }));
    await expectHeld(page, 2.345);
  });

  test.each(['select', 'autocomplete'])('a %s stores what autofill names', async (kind) => {
    const page = inGerman(number(), undefined, fields[kind]);
    await act(async () => fireEvent.change(input(), { target: { value: '2.345' } }));
    await expectHeld(page, 2.345);
  });

  test('a radio group stores what is chosen', async () => {
    const page = inGerman(number(), 1.234, <RadioGroupField name="value" options={options} />);
    expect(input().checked).toBe(true);
    await page.user.click(screen.getByLabelText('2.345'));
    await expectHeld(page, 2.345);
  });

  test.each([SelectField, AutocompleteField])('a list keeps its numbers when one is added', async (Field) => {
    const page = inGerman(array(number()), [1.234], <Field name="value" options={options} multiple />);
    await page.user.click(screen.getByRole('combobox'));
    await page.user.click(screen.getByRole('option', { name: '2.345' }));
    await page.user.keyboard('{Escape}');
    await expectHeld(page, [1.234, 2.345]);
  });
});

test.each([
  ['text field', '1,234', <TextField key="" name="value" />],
  ['text field for numbers', '1.234', <TextField key="" name="value" type="number" />],
  ['number field', '1.234', <NumberField key="" name="value" />],
  ['free autocomplete', '1,234', <AutocompleteField key="" name="value" options={[]} freeSolo />],
])('a %s shows %s, and reads it back after an edit or a setValue', async (_, text, field) => {
  const page = inGerman(number(), 1.234, field);
  await expect.poll(() => input().value).toBe(text);
  await page.user.type(input(), '5');
  await expectHeld(page, 1.2345);
  await act(async () => page.form.setValue('value', 7.125));
  await page.user.type(input(), '{Backspace}6');
  await expectHeld(page, 7.126);
});

test('an autocomplete in a field group keeps the labels of its numbers', async () => {
  const options = [1.234, { value: 0.5, label: 'Half' }];
  const Size = () => (
    <AutocompleteField control={useFieldGroup({ name: 'value' }).control} name="size" options={options} />
  );
  const page = inGerman(object({ size: number() }), { size: 1.234 }, <Size />);
  await page.user.click(input());
  await page.user.click(screen.getByRole('option', { name: 'Half' }));
  expect(input().value).toBe('Half');
  await expectHeld(page, { size: 0.5 });
});

test('a text field takes money as it is written', async () => {
  const page = inGerman(money({ currency: 'EUR' }), 19.5, <TextField name="value" />);
  await page.user.tripleClick(input());
  await page.user.keyboard('1.200,50 €');
  await expectHeld(page, 1200.5);
});

describe.each([
  { kind: 'date', type: date(), start: new Date(2030, 3, 5, 23, 30), next: new Date(2030, 3, 6) },
  { kind: 'plainDate', type: plainDate(), start: '2030-04-05', next: '2030-04-06' },
])('for $kind', ({ type, start, next }) => {
  test.each([
    ['date field', '2030-04-06', <DateField key="" name="value" />],
    ['text field for dates', '2030-04-06', <TextField key="" name="value" type="date" />],
    ['text field', '6.4.2030', <TextField key="" name="value" />],
  ])('a %s keeps its default, and reads %s', async (_, text, field) => {
    const page = inGerman(type, start, field);
    await page.user.click(input());
    await expectHeld(page, start);
    await act(async () => fireEvent.change(input(), { target: { value: text } }));
    await expectHeld(page, next);
  });
});

test('a list of free entries reads the typed ones by the locale, and its options as a program writes them', async () => {
  const field = <AutocompleteField name="value" options={['2.345']} multiple freeSolo />;
  const page = inGerman(array(number()), [0.125], field);
  await page.user.type(input(), '1.234{Enter}1,5{Enter}');
  await page.user.click(input());
  await page.user.click(screen.getByRole('option', { name: '2.345' }));
  await expectHeld(page, [0.125, 1234, 1.5, 2.345]);
});
