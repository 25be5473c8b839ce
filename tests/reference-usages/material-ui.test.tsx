import MenuItem from '@mui/material/MenuItem';
import TextField from '@mui/material/TextField';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { boolean, object, string } from 'formwright';
import {
  type Control,
  Controller,
  type FieldValues,
  FormProvider,
  useForm,
  useFormContext,
  yupResolver,
} from 'formwright/react';
import * as older from 'formwright/react/v5';
import { type ComponentProps, useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { fill, press, submit } from './page';

interface Login {
  user: string;
  isPrefilled: boolean;
}

const login = object().shape({
  user: string()
    .default('')
    .when('isPrefilled', ([isPrefilled], schema) => (isPrefilled ? schema.notRequired() : schema.required())),
  isPrefilled: boolean().default(false),
});

test('a flag set when the browser fills a login makes it valid, until the user edits it', async () => {
  let prefill = () => {};
  function Page() {
    const { register, setValue, watch, formState } = useForm<Login>({
      resolver: yupResolver<Login>(login),
      defaultValues: { user: '', isPrefilled: false },
    });
    const { isValid, dirtyFields } = formState;
    const values = watch();
    prefill = () => setValue('isPrefilled', true, { shouldValidate: true });
    useEffect(() => {
      if (values.isPrefilled && Object.keys(dirtyFields).length > 0)
        setValue('isPrefilled', false, { shouldValidate: true });
    }, [values, dirtyFields, setValue]);
    return <TextField label="User" helperText={isValid ? 'Ready' : 'Waiting'} {...register('user')} />;
  }
  await act(async () => render(<Page />));
  expect(document.body.textContent).toContain('Waiting');
  await act(async () => prefill());
  expect(document.body.textContent).toContain('Ready');
  await fill('User', 'a');
  await fill('User', '');
  expect(document.body.textContent).toContain('Waiting');
});

function Bound({ name, ...props }: { name: string } & ComponentProps<typeof TextField>) {
  const {
    control,
    formState: { dirtyFields, errors },
  } = useFormContext();
  const typed: Control<FieldValues, any> = control;
  const note = (errors[name]?.message as string) ?? (dirtyFields[name] && `${name} changed`);
  return (
    <Controller
      name={name}
      control={typed}
      render={({ field }) => <TextField {...field} {...props} helperText={note} />}
    />
  );
}

test('one wrapper binds a text field and a select, and marks those that changed', async () => {
  const onSubmit = vi.fn();
  const schema = object({ title: string().required('Name it'), floor: string() });
  function Page() {
    const form = useForm({ resolver: yupResolver(schema), defaultValues: { title: 'Emma', floor: '1' } });
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onSubmit(values))}>
          <Bound name="title" label="Title" />
          <Bound name="floor" label="Floor" select>
            <MenuItem value="1">First</MenuItem>
            <MenuItem value="2">Second</MenuItem>
          </Bound>
        </form>
      </FormProvider>
    );
  }
  render(<Page />);
  fireEvent.mouseDown(screen.getByRole('combobox'));
  await press('Second');
  await fill('Title', '');
  await submit();
  expect(document.forms[0]?.textContent).toMatch(/Name it.*floor changed/);
  await fill('Title', 'Kim');
  await submit();
  expect(onSubmit.mock.calls).toEqual([[{ title: 'Kim', floor: '2' }]]);
});

test('the older API binds a text field through `as` and through inputRef, and resets both', async () => {
  const onSubmit = vi.fn();
  function Page() {
    const { control, register, handleSubmit, reset } = older.useForm();
    return (
      <form onSubmit={handleSubmit((values) => onSubmit(values))}>
        <older.Controller as={TextField} name="title" label="Title" control={control} defaultValue="" />
        <TextField name="author" label="Author" inputRef={register({ required: true })} />
        <button type="button" onClick={reset}>
          Clear
        </button>
      </form>
    );
  }
  render(<Page />);
  await fill('Title', 'Emma');
  await fill('Author', 'Austen');
  await submit();
  expect(onSubmit.mock.calls).toEqual([[{ title: 'Emma', author: 'Austen' }]]);
  await press('Clear');
  expect(screen.getAllByRole<HTMLInputElement>('textbox').map(({ value }) => value)).toEqual(['', '']);
});
