import { renderHook } from '@testing-library/react';
import {
  ErrorMessage,
  FormProvider,
  FormState,
  FormStateSubscribe,
  useForm,
  useFormContext,
  useFormState,
} from 'formwright/react';
import { memo } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Controlled, inputs, mount, run, shown, type } from './harness';

const defaultValues = { a: '', b: { c: '' } };
const fields = inputs({ a: { required: 'Needed' }, 'b.c': {} });
const text = () => document.body.textContent;
const dirtyNames = ({ dirtyFields }) => Object.keys(dirtyFields).join();

function Hook({ render: draw, ...props }) {
  return draw(useFormState(props));
}

describe.each([
  ['useFormState', Hook],
  ['FormState', FormState],
  ['FormStateSubscribe', FormStateSubscribe],
])('%s', (_, Reader) => {
  const mountReader = (props) =>
    mount(
      { defaultValues },
      (form, { hidden }) => (
        <>
          {!hidden && <Reader render={dirtyNames} {...props} />}
          {fields(form, {})}
        </>
      ),
      { reads: [] },
    );

  test('follows the state without rendering the form', async () => {
    const page = await mountReader({});
    const before = page.renders;
    await type('a', 'x');
    expect([text(), page.renders]).toEqual(['a', before]);
  });

  test.each([
    [{ name: 'b' }, 'b'],
    [{ name: ['a', 'b.c'] }, 'b'],
    [{ name: 'a' }, ''],
    [{ name: 'b', exact: true }, ''],
    [{ disabled: true }, ''],
  ])('with %j shows %j after a change to b.c', async (props, expected) => {
    await mountReader(props);
    await type('b.c', 'x');
    expect(text()).toBe(expected);
  });

  test('that mounts late starts from the current state', async () => {
    const page = await mountReader({
      render: ({ errors, submitCount, isValid }) => `${errors.a?.type} ${submitCount} ${isValid}`,
    });
    await page.update({ hidden: true });
    await page.submit();
    await page.update({});
    expect(text()).toBe('required 1 false');
  });

  test('can be the only reader of isValid', async () => {
    await mountReader({ render: ({ isValid }) => String(isValid) });
    await type('a', 'x');
    expect(text()).toBe('true');
  });
});

describe('useFormContext', () => {
  test('is null with no provider', () => {
    expect(renderHook(() => useFormContext()).result.current).toBeNull();
  });

  test('offers every member of the form', async () => {
    let offered;
    function Child() {
      offered = useFormContext();
      return null;
    }
    const page = await mount({}, () => <Child />);
    expect(Object.keys(offered)).toEqual(
      expect.arrayContaining([
        'clearErrors',
        'control',
        'formState',
        'getErrors',
        'getFieldState',
        'getValues',
        'handleSubmit',
        'register',
        'reset',
        'resetDefaultValues',
        'resetField',
        'setError',
        'setFocus',
        'setValue',
        'setValues',
        'subscribe',
        'trigger',
        'unregister',
        'watch',
      ]),
    );
    expect(offered.control).toBe(page.form.control);
  });

  test('keeps the state fresh in a memoised child', async () => {
    const Child = memo(() => useFormContext().formState.errors.a?.message);
    const page = await mount(
      { defaultValues },
      (form) => (
        <>
          <Child />
          {fields(form, {})}
        </>
      ),
      { reads: [] },
    );
    await page.submit();
    expect(text()).toBe('Needed');
    await type('a', 'x');
    expect(text()).toBe('');
  });

  test('finds the nearest provider, and a control prop outranks it', async () => {
    function Inner({ outer }) {
      return (
        <FormProvider {...useForm({ defaultValues: { a: 'inner' } })}>
          <Controlled name="a" />
          <Controlled name="a" control={outer} />
        </FormProvider>
      );
    }
    await mount({ defaultValues: { a: 'outer' } }, ({ control }) => <Inner outer={control} />);
    expect(shown()).toEqual(['inner', 'outer']);
  });

  test('gives a method that the provider was told to replace', () => {
    const setValue = vi.fn();
    const wrapper = ({ children }) => (
      <FormProvider {...useForm()} setValue={setValue}>
        {children}
      </FormProvider>
    );
    expect(renderHook(() => useFormContext(), { wrapper }).result.current.setValue).toBe(setValue);
  });
});

describe('ErrorMessage', () => {
  const html = () => document.querySelector('div[id]').innerHTML;
  const mountMessage = (props, options = {}, rules = { required: '<b>Needed</b>' }) =>
    mount(
      options,
      ({ register }) => (
        <>
          <input {...register('a', rules)} />
          <div id="place">
            <ErrorMessage name="a" {...props} />
          </div>
        </>
      ),
      { reads: [] },
    );

  test('shows the message as text while there is an error', async () => {
    const page = await mountMessage({ as: 'p' });
    expect(html()).toBe('');
    await page.submit();
    expect(html()).toBe('<p>&lt;b&gt;Needed&lt;/b&gt;</p>');
    await type('a', 'x');
    expect(html()).toBe('');
  });

  test('shows a root error, with no element of its own', async () => {
    const page = await mountMessage({ name: 'root.server' });
    await run(() => page.form.setError('root.server', { message: 'Down' }));
    expect(html()).toBe('Down');
  });

  test('hands every message to render', async () => {
    const rules = { validate: { one: () => 'First', two: () => 'Second' } };
    const page = await mountMessage(
      { render: ({ messages }) => Object.values(messages).join() },
      { criteriaMode: 'all' },
      rules,
    );
    await page.submit();
    expect(html()).toBe('First,Second');
  });
});
