// Whole interactions, with every event that a browser sends and with inputs that components wrap.

import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Controller, useForm, useFormContext, useFormState } from 'formwright/react';
import { lazy, memo, Suspense, useImperativeHandle, useRef } from 'react';
import { expect, test, vi } from 'vitest';
import { bindings, Controlled, focused, gate, input, inputs, mount, nextTask, shown, type } from './harness';

test.each(bindings)('typing, tabbing and Enter work with $binding', async ({ Input }) => {
  const onValid = vi.fn();
  function Page() {
    const { control, handleSubmit, formState } = useForm({ mode: 'onTouched', defaultValues: { a: '', b: '' } });
    return (
      <form onSubmit={handleSubmit((values) => onValid(values))}>
        {['a', 'b'].map((name) => (
          <Input key={name} control={control} name={name} rules={{ minLength: 3 }} />
        ))}
        <button type="submit">{Object.keys(formState.errors).join()}</button>
      </form>
    );
  }
  render(<Page />);
  await userEvent.keyboard('{Tab}xy{Tab}');
  expect(document.body.textContent).toBe('a');
  await userEvent.keyboard('long{Enter}');
  await nextTask();
  expect([focused(), onValid.mock.calls]).toEqual(['a', []]);
  await userEvent.keyboard('z{Enter}');
  expect(onValid.mock.calls).toEqual([[{ a: 'xyz', b: 'long' }]]);
});

test('an input reached through useImperativeHandle is registered', async () => {
  function Field() {
    const own = useRef(null);
    const { ref, ...rest } = useFormContext().register('a', { required: true });
    useImperativeHandle(ref, () => own.current);
    return <input {...rest} ref={own} />;
  }
  const page = await mount({ defaultValues: { a: 'x' } }, () => <Field />);
  expect(shown()).toEqual(['x']);
  await type('a', '');
  expect(await page.submit()).toEqual({ errors: { a: 'required' } });
});

test('an input can be controlled through watch and setValue', async () => {
  const page = await mount({ defaultValues: { a: '' } }, ({ watch, setValue }) => (
    <input name="a" value={watch('a')} onChange={({ target }) => setValue('a', target.value.toUpperCase())} />
  ));
  await userEvent.type(input('a'), 'xy');
  expect([shown(), await page.submit()]).toEqual([['XY'], { values: { a: 'XY' } }]);
});

test('an onChange option can rewrite what was typed', async () => {
  const onChange = ({ target }) => page.form.setValue('a', target.value.replace(/\D/g, ''));
  const page = await mount({ mode: 'onChange' }, inputs({ a: { onChange, pattern: /^\d*$/ } }));
  await type('a', '1x');
  expect([shown(), page.errors, await page.submit()]).toEqual([['1'], {}, { values: { a: '1' } }]);
});

test('a Controller can store one type and show another', async () => {
  const draw = ({ field }) => (
    <input name="a" value={field.value / 100} onChange={({ target }) => field.onChange(Number(target.value) * 100)} />
  );
  const page = await mount({ defaultValues: { a: 100 } }, () => <Controller name="a" render={draw} />);
  await type('a', '3');
  expect([shown(), await page.submit()]).toEqual([['3'], { values: { a: 300 } }]);
});

test('inputs swapped under different keys each bring their own default', async () => {
  const page = await mount({}, ({ register }, { name = 'a' }) => (
    <input key={name} defaultValue={name} {...register(name)} />
  ));
  await page.update({ name: 'b' });
  expect([shown(), await page.submit()]).toEqual([['b'], { values: { a: 'a', b: 'b' } }]);
});

test('a select whose options arrive later shows its value', async () => {
  const page = await mount({ defaultValues: { a: '2' } }, ({ register }, { choices = [] }) => (
    <select key={choices.length} {...register('a')}>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  ));
  await page.update({ choices: ['1', '2'] });
  expect([input('a').value, await page.submit()]).toEqual(['2', { values: { a: '2' } }]);
});

test('a field that suspends is registered when it arrives', async () => {
  const code = gate();
  const Late = lazy(() => code.promise);
  const page = await mount({ defaultValues: { a: 'x' } }, () => (
    <Suspense>
      <Late name="a" rules={{ minLength: 2 }} />
    </Suspense>
  ));
  await code.open({ default: Controlled });
  expect([shown(), page.state.isValid, await page.submit()]).toEqual([['x'], false, { errors: { a: 'minLength' } }]);
});

test('getFieldState takes the state of useFormState, in a memoised field', async () => {
  const Message = memo(() => useFormContext().getFieldState('a', useFormState({ name: 'a' })).error?.message);
  const page = await mount(
    {},
    (form) => (
      <>
        {inputs({ a: { required: 'Needed' } })(form, {})}
        <Message />
      </>
    ),
    { reads: [] },
  );
  await page.submit();
  expect(document.body.textContent).toBe('Needed');
  await type('a', 'x');
  expect(document.body.textContent).toBe('');
});
