// Whole forms of the kinds that guides to React Hook Form teach.

import { useFieldArray, useFormContext, useWatch } from 'formwright/react';
import { Children, cloneElement, useEffect } from 'react';
import { expect, test } from 'vitest';
import { Controlled, click, input, inputs, mount, rows, run, shown, type } from './harness';

test('a form can hand register to its children by their names', async () => {
  const Text = ({ register, name }) => <input {...register(name)} />;
  const children = [<Text key="a" name="a" />, <Text key="b" name="b" />];
  const page = await mount({ defaultValues: { a: '1' } }, ({ register }) =>
    Children.map(children, (child) => cloneElement(child, { register })),
  );
  await type('b', '2');
  expect(await page.submit()).toEqual({ values: { a: '1', b: '2' } });
});

test("an input's ref can be shared with the form", async () => {
  let own;
  const page = await mount({ defaultValues: { a: 'x' } }, ({ register }) => {
    const { ref, ...rest } = register('a');
    return (
      <input
        {...rest}
        ref={(element) => {
          ref(element);
          own = element;
        }}
      />
    );
  });
  await run(() => page.form.setValue('a', 'y'));
  expect(own.value).toBe('y');
});

test('a watched checkbox reveals a field that is then required', async () => {
  const page = await mount({}, ({ register, watch }) => (
    <>
      <input type="checkbox" {...register('more')} />
      {watch('more', false) && <input {...register('detail', { required: true })} />}
    </>
  ));
  await click('more');
  expect([page.state.isValid, await page.submit()]).toEqual([false, { errors: { detail: 'required' } }]);
  await click('more');
  expect([(await page.submit()).values.more, page.state.isValid]).toEqual([false, true]);
});

test('a form in steps validates one step at a time and submits them all', async () => {
  const page = await mount({ defaultValues: { first: '', second: '' } }, ({ register }, { step = 'first' }) => (
    <input key={step} {...register(step, { required: true })} />
  ));
  expect(await run(() => page.form.trigger(['first']))).toBe(false);
  await type('first', '1');
  expect(await run(() => page.form.trigger(['first']))).toBe(true);
  await page.update({ step: 'second' });
  await type('second', '2');
  expect(await page.submit()).toEqual({ values: { first: '1', second: '2' } });
});

test('a virtual list keeps what was typed into rows that scrolled away', async () => {
  const page = await mount({ defaultValues: rows('a', 'b', 'c') }, ({ register }, { at = 0 }) => (
    <input key={at} {...register(`rows.${at}.text`)} />
  ));
  await type('rows.0.text', 'typed');
  await page.update({ at: 2 });
  expect([shown(), await page.submit()]).toEqual([['c'], { values: rows('typed', 'b', 'c') }]);
  await page.update({ at: 0 });
  expect(shown()).toEqual(['typed']);
});

test('a total can be derived from watched rows in an effect', async () => {
  function Total() {
    const { setValue, register } = useFormContext();
    const total = useWatch({ name: 'rows' }).reduce((sum, { text }) => sum + Number(text), 0);
    useEffect(() => setValue('total', total), [setValue, total]);
    return <input {...register('total')} />;
  }
  await mount({ defaultValues: rows('1', '2') }, (form) => (
    <>
      {inputs({ 'rows.0.text': {} })(form, {})}
      <Total />
    </>
  ));
  await type('rows.0.text', '5');
  expect(shown()).toEqual(['5', '7']);
});

test('rows can be drawn from fields merged with watched values', async () => {
  function List() {
    const { register, watch } = useFormContext();
    const { fields, append } = useFieldArray({ name: 'rows' });
    const watched = watch('rows');
    return (
      <>
        {fields
          .map((field, index) => ({ ...field, ...watched[index] }))
          .map(({ id, text }, index) => (
            <input key={id} title={text} {...register(`rows.${index}.text`)} />
          ))}
        <button type="button" name="add" onClick={() => append({ text: 'new' })} />
      </>
    );
  }
  await mount({ defaultValues: rows('a') }, () => <List />, { reads: [] });
  await type('rows.0.text', 'typed');
  await click('add');
  expect([input('rows.0.text').title, input('rows.1.text').title]).toEqual(['typed', 'new']);
});

test('a plan can disable the extra rows of a list, and a button can clear the form', async () => {
  function Pets() {
    const { fields, append } = useFieldArray({ name: 'rows' });
    const isBasic = useWatch({ name: 'plan' }) === 'basic';
    return (
      <>
        {fields.map(({ id }, index) => (
          <Controlled key={id} name={`rows.${index}.text`} disabled={isBasic && index > 0} rules={{ required: true }} />
        ))}
        <button type="button" name="add" disabled={isBasic} onClick={() => append({ text: '' })} />
      </>
    );
  }
  const page = await mount({ defaultValues: { plan: 'basic', ...rows('Rex') } }, () => (
    <>
      <Controlled name="plan" />
      <Pets />
    </>
  ));
  await type('plan', 'premium');
  await click('add');
  expect(await page.submit()).toEqual({ errors: { 'rows.1.text': 'required' } });
  await type('plan', 'basic');
  expect((await page.submit()).values.rows[0]).toEqual({ text: 'Rex' });
  await run(() => page.form.reset());
  expect(shown()).toEqual(['basic', 'Rex']);
});
