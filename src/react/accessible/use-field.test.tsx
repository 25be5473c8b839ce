import { render } from '@testing-library/react';
import { array, boolean, date, lazy, number, object, string } from 'formwright';
import { useField, useForm, useRequired, yupResolver } from 'formwright/react';
import { memo } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { click, input, mount, run, type } from '../conformance/harness';

function Text({ onRender, ...props }: any) {
  const { inputProps, labelProps, errorProps } = useField(props);
  onRender?.();
  return (
    <>
      <label {...labelProps} htmlFor={labelProps.htmlFor}>
        {props.name}
      </label>
      <input {...inputProps} />
      <p {...errorProps} />
    </>
  );
}

function Choices({ name, type, values }: any) {
  const { getChoiceProps, errorProps } = useField({ name, type });
  return [...values.map((value) => <input key={value} {...getChoiceProps(value)} />), <p key="" {...errorProps} />];
}

const aria = (name, attribute) => input(name).getAttribute(`aria-${attribute}`);

test('the label names the input, and ids differ between fields', async () => {
  await mount({}, () =>
    ['a', 'b'].map((name) => <Text key={name} name={name} id={name === 'b' ? 'own' : undefined} />),
  );
  expect([input('a').labels[0].textContent, input('b').labels[0].textContent, input('b').id]).toEqual([
    'a',
    'b',
    'own',
  ]);
});

test('an error marks the input and is put into a live region that was already there, before the hints', async () => {
  const schema = object({ email: string().required('Enter it') });
  const page = await mount({ schema }, () => <Text name="email" describedBy="hint" />);
  const region = document.querySelector('[aria-live]');
  expect([aria('email', 'invalid'), aria('email', 'describedby'), region.textContent]).toEqual([null, 'hint', '']);
  await page.submit();
  expect([aria('email', 'invalid'), aria('email', 'describedby')]).toEqual(['true', `${region.id} hint`]);
  expect(region.textContent).toBe('Enter it');
  await type('email', 'a@b.c');
  expect([aria('email', 'invalid'), region.textContent]).toEqual([null, '']);
});

test('typing renders the field only when its error changes, and never another field', async () => {
  const renders = { a: 0, b: 0 };
  const schema = object({ a: string().min(3), b: string().required() });
  const view = () => ['a', 'b'].map((name) => <Text key={name} name={name} onRender={() => renders[name]++} />);
  await mount({ schema, mode: 'onChange' }, view, { reads: [] });
  Object.assign(renders, { a: 0, b: 0 });
  for (const text of ['x', 'xy', 'xyz', 'xyzw']) await type('a', text);
  expect(renders).toEqual({ a: 2, b: 0 });
});

test('a memoised field follows a reset and a disabled form', async () => {
  const Memoised = memo(Text);
  const options = ({ disabled }) => ({ defaultValues: { a: 'old' }, disabled });
  const page = await mount(options, () => <Memoised name="a" />, { strict: true });
  await run(() => page.form.reset({ a: 'new' }));
  await page.update({ disabled: true });
  expect([input('a').value, input('a').defaultValue, input('a').disabled]).toEqual(['new', 'new', true]);
});

test('a reset that leaves the field out empties it', async () => {
  const page = await mount({ schema: object({ a: string() }), defaultValues: { a: 'old' } }, () => <Text name="a" />);
  await run(() => page.form.reset({}));
  expect([input('a').value, await page.submit()]).toEqual(['', { values: {} }]);
});

test('typed text is not copied into the markup', async () => {
  const page = await mount({}, () => <Text name="secret" type="password" />);
  await type('secret', 'hunter2');
  await page.update({});
  expect(document.body.innerHTML).not.toContain('hunter2');
});

test('groups of radio buttons and checkboxes start from their defaults and share one message', async () => {
  const schema = object({ size: number().required(), extras: array(string().oneOf(['a', 'c'], 'Sold out')) });
  const page = await mount({ schema, defaultValues: { size: 2, extras: ['a', 'c'] } }, () => (
    <>
      <Choices name="size" type="radio" values={[1, 2]} />
      <Choices name="extras" type="checkbox" values={['a', 'b', 'c']} />
    </>
  ));
  expect(await page.submit()).toEqual({ values: { size: 2, extras: ['a', 'c'] } });
  expect(page.state.isDirty).toBe(false);
  await click('extras', 'b');
  expect(document.getElementById(aria('extras', 'describedby')).textContent).toBe('Sold out');
});

describe('aria-required', () => {
  test.each([
    ['required()', string().required(), 'true'],
    ['an optional field', string().min(3), null],
    ['a field with a default', number().required().default(1), null],
    ['a field whose default is empty text', string().required().default(''), 'true'],
    ['a field that may be null', string().defined().nullable(), null],
    ['a box that may stay unticked', boolean().required(), null],
    ['a box that must be ticked, by oneOf', boolean().oneOf([true]), 'true'],
    ['a box that must be ticked, by isTrue', boolean().isTrue(), 'true'],
    ['a lazy field', lazy(() => string().required()), 'true'],
  ])('follows the schema for %s', async (_, field, expected) => {
    await mount({ schema: object({ rows: array(object({ field })) }) }, () => <Text name="rows.0.field" />);
    expect(aria('rows.0.field', 'required')).toBe(expected);
  });

  test('follows rules, and a Yup schema in the resolver', async () => {
    const resolver = yupResolver(yup.object({ a: yup.string().required() }));
    await mount({ resolver } as any, () => <Text name="a" />);
    await mount({}, () => <Text name="b" rules={{ required: 'Enter it' }} />);
    expect([aria('a', 'required'), aria('b', 'required')]).toEqual(['true', 'true']);
  });

  test('is also given by useRequired, which registers nothing', async () => {
    const Mark = ({ name }) => <output>{`${useRequired({ name })} `}</output>;
    const schema = object({ a: string().required(), b: string() });
    const page = await mount({ schema }, () => ['a', 'b'].map((name) => <Mark key={name} name={name} />));
    expect([document.body.textContent, Object.keys(page.form.getValues())]).toEqual(['true false ', []]);
  });

  test('follows a condition as the other field is typed', async () => {
    const guardian = string().when('age', { is: (age) => age < 17.5, then: (own) => own.required() });
    const view = () => ['age', 'guardian'].map((name) => <Text key={name} name={name} />);
    await mount({ schema: object({ age: number(), guardian }), locale: 'de' }, view, { reads: [] });
    await type('age', '16,5');
    expect(aria('guardian', 'required')).toBe('true');
    await type('age', '30');
    expect(aria('guardian', 'required')).toBe(null);
  });
});

test('server-rendered HTML has the default values, as each type of input wants them', () => {
  const schema = object({ name: string().default('Ann'), price: number(), count: number(), on: date(), ok: boolean() });
  const types = { name: 'text', price: 'text', count: 'number', on: 'date', ok: 'checkbox' };
  function Page() {
    const defaultValues = { price: 1.5, count: 2.5, on: new Date(2024, 1, 29), ok: true };
    const { control } = useForm({ schema, locale: 'de', defaultValues });
    return Object.entries(types).map(([name, type]) => <Text key={name} control={control} name={name} type={type} />);
  }
  render(<div />).container.firstElementChild.innerHTML = renderToString(<Page />);
  expect(['name', 'price', 'count', 'on'].map((name) => input(name).value)).toEqual([
    'Ann',
    '1,5',
    '2.5',
    '2024-02-29',
  ]);
  expect(input('ok').checked).toBe(true);
});
