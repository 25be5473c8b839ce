import { render, screen } from '@testing-library/react';
import * as yup from 'formwright';
import {
  Controller,
  FormProvider,
  type Resolver,
  type UseFormReturn,
  useFieldArray,
  useForm,
  useFormContext,
  useWatch,
  yupResolver,
} from 'formwright/react';
import { memo, type ReactElement, type ReactNode } from 'react';
import { expect, test, vi } from 'vitest';
import { alerts, fill, press, submit } from './page';

function WithForm({ children }: { children(form: UseFormReturn): ReactElement }) {
  return children({ ...useFormContext() });
}

function Provided({ children, onSubmit }: { children: ReactNode; onSubmit(values: unknown): void }) {
  const form = useForm({ defaultValues: { title: '' } });
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>{children}</form>
    </FormProvider>
  );
}

const Title = memo(
  ({ register, formState }: UseFormReturn) => (
    <input aria-label="Title" title={formState.isDirty ? 'edited' : 'as it was'} {...register('title')} />
  ),
  (before, after) => before.formState.isDirty === after.formState.isDirty,
);

test('a copy of the context goes through a render prop to an input memoised on isDirty', async () => {
  const onSubmit = vi.fn();
  render(
    <Provided onSubmit={onSubmit}>
      <WithForm>{(form) => <Title {...form} />}</WithForm>
    </Provided>,
  );
  for (const [text, state] of [
    ['', 'as it was'],
    ['Emma', 'edited'],
    ['', 'as it was'],
    ['Kim', 'edited'],
  ] as const) {
    await fill('Title', text);
    expect(screen.getByLabelText('Title').title).toBe(state);
  }
  await submit();
  expect(onSubmit).toHaveBeenCalledWith({ title: 'Kim' });
});

test('a Controller converts on the way in and out', async () => {
  const onSubmit = vi.fn();
  render(
    <Provided onSubmit={onSubmit}>
      <Controller
        name="cents"
        defaultValue={150}
        render={({ field }) => (
          <input
            aria-label="Price"
            value={field.value / 100}
            onChange={({ target }) => field.onChange(+target.value * 100)}
          />
        )}
      />
    </Provided>,
  );
  expect(screen.getByLabelText<HTMLInputElement>('Price').value).toBe('1.5');
  await fill('Price', '2');
  await submit();
  expect(onSubmit).toHaveBeenCalledWith({ title: '', cents: 200 });
});

test("a resolver of the program's own reports by path, and a handler resets the form after saving", async () => {
  const schema = yup.object({ shelf: yup.object({ code: yup.string().trim().required('Which shelf?') }) });
  const resolver: Resolver<yup.InferType<typeof schema>> = (values) =>
    schema.validate(values, { abortEarly: false }).then(
      (cast) => ({ values: cast, errors: {} }),
      ({ inner }: yup.ValidationError) => ({
        values: {},
        errors: Object.fromEntries(inner.map(({ path, type, message }) => [path, { type, message }])),
      }),
    );
  const save = vi.fn();
  function Page() {
    const { register, handleSubmit, reset, formState } = useForm({ resolver });
    const error = formState.errors.shelf?.code;
    return (
      <form onSubmit={handleSubmit(async (values) => reset(void (await save(values))))}>
        <input aria-label="Shelf" {...register('shelf.code')} />
        {error && <p role="alert">{error.message}</p>}
      </form>
    );
  }
  render(<Page />);
  await submit();
  expect(alerts()).toEqual(['Which shelf?']);
  await fill('Shelf', ' B2 ');
  await submit();
  expect(save).toHaveBeenCalledWith({ shelf: { code: 'B2' } });
  expect([alerts(), screen.getByLabelText<HTMLInputElement>('Shelf').value]).toEqual([[], '']);
});

test('a list with bracket names, labelled messages and a watched limit adds and removes rows', async () => {
  const schema = yup.object({
    limit: yup.number().required(),
    books: yup.array(yup.object({ title: yup.string().required().min(2).label('Title') })),
  });
  function Text({ name }: { name: string }) {
    return (
      <Controller
        name={name}
        render={({ field, fieldState: { error } }) => (
          <>
            <input aria-label={name} {...field} />
            {error && <p role="alert">{error.message}</p>}
          </>
        )}
      />
    );
  }
  function Books() {
    const { control } = useFormContext<yup.InferType<typeof schema>>();
    const { fields, append, remove } = useFieldArray({ control, name: 'books' });
    const isFull = fields.length >= useWatch({ control, name: 'limit' });
    return (
      <>
        {fields.map(({ id }, index) => (
          <Text key={id} name={`books[${index}].title`} />
        ))}
        <button type="button" disabled={isFull} onClick={() => append({ title: '' })}>
          Add
        </button>
        <button type="button" onClick={() => remove(0)}>
          Drop the first
        </button>
      </>
    );
  }
  const onSubmit = vi.fn();
  function Page() {
    const form = useForm({ resolver: yupResolver(schema), defaultValues: { limit: 1, books: [{ title: 'Emma' }] } });
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Text name="limit" />
          <Books />
        </form>
      </FormProvider>
    );
  }
  render(<Page />);
  expect(screen.getByText<HTMLButtonElement>('Add').disabled).toBe(true);
  await fill('limit', '2');
  await press('Add');
  await fill('books[1].title', 'K');
  await submit();
  await press('Drop the first');
  expect(alerts()).toEqual(['Title must be at least 2 characters']);
  await fill('books[0].title', 'Kim');
  await submit();
  expect(onSubmit.mock.calls).toEqual([[{ limit: 2, books: [{ title: 'Kim' }] }]]);
});

test('rows that mount and unmount keep their values when the defaults are an array', async () => {
  const onSubmit = vi.fn();
  function Window({ row }: { row: number }) {
    const { register, handleSubmit } = useForm({ defaultValues: [{ copies: '1' }, { copies: '2' }] });
    return (
      <form onSubmit={handleSubmit((values) => onSubmit(values))}>
        <input key={row} aria-label="Copies" {...register(`${row}.copies`)} />
      </form>
    );
  }
  const { rerender } = render(<Window row={0} />);
  await fill('Copies', '9');
  rerender(<Window row={1} />);
  await submit();
  expect(onSubmit).toHaveBeenCalledWith([{ copies: '9' }, { copies: '2' }]);
});
