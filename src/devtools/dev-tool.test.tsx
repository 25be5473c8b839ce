import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { object, string } from 'formwright';
import { DevTool } from 'formwright/devtools';
import { createFormControl, FormProvider, useController, useFieldArray, useForm } from 'formwright/react';
import { Profiler, StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';

const user = userEvent.setup({ delay: null });
const rows = () => screen.queryAllByRole('listitem').map((row) => row.textContent.replace(/\s+/g, ' ').trim());
const flag = (name) => screen.getByText(name).nextElementSibling.textContent;

function renderForm(options, Fields, toolProps = {}) {
  const page = { form: undefined, renders: 0, onSubmit: vi.fn(), onChange: vi.fn() };
  function Page() {
    const form = useForm(options);
    page.form = form;
    page.renders++;
    return (
      <form onSubmit={form.handleSubmit(page.onSubmit)} onChange={page.onChange}>
        <DevTool control={form.control} defaultOpen {...toolProps} />
        <Fields {...form} />
        <button type="submit">Send</button>
      </form>
    );
  }
  render(<Page />, { wrapper: StrictMode });
  return page;
}

const Contact = ({ register }) => (
  <>
    <input aria-label="Name" {...register('name', { required: 'Needed' })} />
    <input aria-label="City" {...register('address.city')} />
  </>
);
const defaultValues = { name: '', address: { city: 'Lyon' } };

test('shows each field’s value, error and flags, and the form’s state, as they change', async () => {
  renderForm({ defaultValues }, Contact);
  expect(rows()).toEqual(['name ""', 'address.city "Lyon"']);
  await user.type(screen.getByLabelText('City'), 's');
  await user.click(screen.getByText('Send'));
  expect(rows()).toEqual(['name "" required: Needed', 'address.city dirty touched "Lyons"']);
  expect(['isDirty', 'isSubmitSuccessful', 'submitCount'].map(flag)).toEqual(['true', 'false', '1']);
});

test('lists errors that belong to no field', async () => {
  const { form } = renderForm({ defaultValues }, Contact);
  act(() => form.setError('root.server', { type: '503', message: 'Busy' }));
  expect(rows()[0]).toBe('root.server 503: Busy');
});

test('filters by name and by flag, out of the sight of the form around it', async () => {
  const { onSubmit, onChange } = renderForm({ defaultValues: { ...defaultValues, name: 'Ann' } }, Contact);
  await user.type(screen.getByRole('searchbox'), 'CITY{Enter}');
  expect(rows()).toEqual(['address.city "Lyon"']);
  expect([onSubmit.mock.calls, onChange.mock.calls]).toEqual([[], []]);
  await user.clear(screen.getByRole('searchbox'));
  await user.click(screen.getByRole('button', { name: 'dirty' }));
  expect(rows()).toEqual([]);
  await user.type(screen.getByLabelText('Name'), 'a');
  expect(rows()).toEqual(['name dirty "Anna"']);
});

test('focuses a field when its row is clicked', async () => {
  renderForm({ defaultValues }, Contact);
  await user.click(screen.getByText('address.city'));
  expect(document.activeElement).toBe(screen.getByLabelText('City'));
});

test('opens and closes by keyboard without losing the focus', async () => {
  renderForm({ defaultValues }, Contact, { defaultOpen: false, id: 'contact' });
  await user.keyboard('{Tab}{Enter}');
  expect(document.activeElement).toBe(screen.getByRole('searchbox'));
  await user.keyboard('{Escape}');
  expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Form DevTool: contact' }));
});

test('follows rows that come and go, and fields that mount later', async () => {
  renderForm({ defaultValues: { pets: [{ name: 'Miso' }], note: 'Hi' } }, ({ control, register }) => {
    const { fields, prepend } = useFieldArray({ control, name: 'pets' });
    const [hasNote, setHasNote] = useState(false);
    return (
      <>
        {fields.map(({ id }, index) => (
          <input key={id} {...register(`pets.${index}.name`)} />
        ))}
        {hasNote && <input {...register('note')} />}
        <input type="button" value="Add" onClick={() => prepend({ name: 'Rex' }, { shouldFocus: false })} />
        <input type="button" value="Note" onClick={() => setHasNote(true)} />
      </>
    );
  });
  await user.click(screen.getByText('Add'));
  await waitFor(() =>
    expect(rows()).toEqual(['pets dirty 2 rows', 'pets.0.name dirty "Rex"', 'pets.1.name dirty "Miso"']),
  );
  await user.click(screen.getByText('Note'));
  await waitFor(() => expect(rows()).toContain('note "Hi"'));
});

test('lists a row with its array, whenever it was registered', () => {
  const form = createFormControl();
  for (const name of ['title', 'pets.1.name', 'note', 'pets.0.name']) form.register(name);
  render(<DevTool control={form.control} defaultOpen />);
  expect(rows().map((row) => row.split(' ')[0])).toEqual(['title', 'pets.0.name', 'pets.1.name', 'note']);
});

test('makes the form neither render nor validate', async () => {
  const rule = vi.fn(() => true);
  const page = renderForm({ schema: object({ name: string().test(rule) }) }, Contact);
  const { renders } = page;
  await user.type(screen.getByLabelText('Name'), 'Ann{Tab}');
  expect(rows()[0]).toBe('name dirty touched "Ann"');
  expect([page.renders, rule.mock.calls.length, flag('isValid')]).toEqual([renders, 0, 'not read']);
});

test('shows isValid once the form reads it', async () => {
  renderForm({ defaultValues }, (form) => [<Contact key="fields" {...form} />, `Valid: ${form.formState.isValid}`]);
  await waitFor(() => expect(flag('isValid')).toBe('false'));
  await user.type(screen.getByLabelText('Name'), 'A');
  await waitFor(() => expect(flag('isValid')).toBe('true'));
});

describe('secrets', () => {
  const panel = () => screen.getByRole('region').outerHTML;

  test('a password is masked, also in an error and after the page has revealed it', async () => {
    const { form } = renderForm(
      {},
      ({ register }) => {
        const [type, setType] = useState('password');
        return <input aria-label="Key" type={type} {...register('key')} onDoubleClick={() => setType('text')} />;
      },
      { defaultOpen: false },
    );
    await user.dblClick(screen.getByLabelText('Key'));
    await user.type(screen.getByLabelText('Key'), 'hunter2');
    act(() => form.setError('key', { type: 'weak', message: 'hunter2 is weak' }));
    await user.click(screen.getByText('Form DevTool'));
    expect(rows()).toEqual(['key dirty touched •••••••• weak: •••••••• is weak']);
    expect(panel()).not.toContain('hunter2');
  });

  test('a controlled password is masked although the form has no ref to it', async () => {
    renderForm({ defaultValues: { key: '' } }, ({ control }) => {
      const { value, onChange } = useController({ control, name: 'key' }).field;
      return <input aria-label="Key" type="password" value={value} onChange={onChange} />;
    });
    await user.type(screen.getByLabelText('Key'), 'hunter2');
    expect(rows()).toEqual(['key dirty ••••••••']);
  });
});

test('cuts unusual values short, masks secrets inside them, and shows markup as text', () => {
  const values = {
    login: { user: '<b>ann</b>', password: 'hunter2' },
    list: Array.from({ length: 1000 }, (_, index) => index),
    deep: { a: { b: { c: { d: 1 } } } },
    mixed: [new Date(Number.NaN), 5n, new File([], 'a.txt'), new Map(), undefined],
  };
  const form = createFormControl({ defaultValues: values });
  for (const name of Object.keys(values)) form.register(name as never);
  render(<DevTool control={form.control} defaultOpen />);
  expect(rows()).toEqual([
    'login {user: "<b>ann</b>", password: ••••••••}',
    'list [0, 1, 2, 3, 4, 5, 6, 7, …]',
    'deep {a: {b: {c: {…}}}}',
    'mixed [Invalid Date, 5n, File("a.txt"), Map, undefined]',
  ]);
});

test('among 10,000 fields, renders twenty rows, and nothing at all while closed', async () => {
  const form = createFormControl({ defaultValues: { cells: Array.from({ length: 10_000 }, (_, index) => index) } });
  for (let index = 0; index < 10_000; index++) form.register(`cells.${index}`);
  const onRender = vi.fn();
  render(
    <Profiler id="tool" onRender={onRender}>
      <DevTool control={form.control} defaultOpen />
    </Profiler>,
  );
  expect(rows()).toHaveLength(20);
  fireEvent.scroll(screen.getByRole('list').parentElement, { target: { scrollTop: 1_000_000 } });

  // Listing the fields sorts them, which an edit must not bring about.
  const sort = vi.spyOn(Array.prototype, 'sort');
  act(() => form.setValue('cells.9999', -1));
  const longSorts = sort.mock.contexts.filter((list: any) => list.length >= 10_000);
  sort.mockRestore();
  expect([rows().length, rows().at(-1), longSorts.length]).toEqual([20, 'cells.9999 -1', 0]);

  await user.click(screen.getByText('Close'));
  onRender.mockClear();
  act(() => form.setValue('cells.0', -1));
  expect(onRender).not.toHaveBeenCalled();
});

test('takes the form from the context, and renders on a server', () => {
  const Page = () => (
    <FormProvider {...useForm()}>
      <DevTool placement="bottom-left" defaultOpen />
    </FormProvider>
  );
  expect(renderToString(<Page />)).toContain('bottom:12px;left:12px');
});
