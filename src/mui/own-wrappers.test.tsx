/** Programs that wire Material UI up themselves, as they did with React Hook Form and Yup. */
import FormControl from '@mui/material/FormControl';
import InputLabel from '@mui/material/InputLabel';
import MenuItem from '@mui/material/MenuItem';
import Select from '@mui/material/Select';
import TextField from '@mui/material/TextField';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as yup from 'formwright';
import { Controller, get, useFieldArray, useForm, useFormContext, useWatch, yupResolver } from 'formwright/react';
import { useEffect } from 'react';
import { expect, test } from 'vitest';
import { descriptionOf, forbidWarnings, renderFields } from './form-harness';

forbidWarnings();

function Wrapped({ name, disabled = false }) {
  const { control, formState } = useFormContext();
  const error = get(formState.errors, name);
  const note = error?.message ?? (get(formState.dirtyFields, name) && 'Edited');
  return (
    <Controller
      {...{ control, name, disabled }}
      render={({ field }) => <TextField {...field} label={name} error={!!error} helperText={note} />}
    />
  );
}

test('a Controller’s field can be spread on a TextField and a Select, with flags from the context', async () => {
  function Editor() {
    const { control, getValues, formState } = useFormContext();
    return (
      <>
        <h1>{getValues('title')}</h1>
        <Wrapped name="title" />
        <FormControl>
          <InputLabel id="stage">{formState.dirtyFields.stage ? 'Edited stage' : 'Stage'}</InputLabel>
          <Controller
            control={control}
            name="stage"
            render={({ field }) => (
              <Select {...field} labelId="stage">
                <MenuItem value="draft">Draft</MenuItem>
                <MenuItem value="live">Live</MenuItem>
              </Select>
            )}
          />
        </FormControl>
      </>
    );
  }
  const resolver = yupResolver(yup.object({ title: yup.string().required() }));
  const defaultValues = { id: 4, title: 'Atlas', stage: 'draft' };
  const { user, submit, onValid } = renderFields({ resolver, defaultValues }, <Editor />);
  const title = screen.getByLabelText('title');
  expect(screen.getByRole('heading').textContent).toBe('Atlas');
  await user.type(title, '!');
  expect(descriptionOf(title)).toBe('Edited');
  await user.clear(title);
  await submit();
  expect(descriptionOf(title)).toBe('title is a required field');
  await user.type(title, 'Atlas');
  expect(descriptionOf(title)).toBeUndefined();

  await user.click(screen.getByRole('combobox', { name: 'Stage' }));
  await user.click(screen.getByRole('option', { name: 'Live' }));
  expect(screen.getByText('Edited stage')).toBeDefined();
  await submit();
  expect(onValid).toHaveBeenCalledWith({ id: 4, title: 'Atlas', stage: 'live' });
});

test('rows with bracket names are added, disabled by a watched value, removed and cleared', async () => {
  function Animals() {
    const form = useFormContext();
    const list = useFieldArray({ control: form.control, name: 'animals' });
    const isBasic = useWatch({ control: form.control, name: 'tier' }) === 'basic';
    return (
      <>
        {list.fields.map(({ id }, index) => (
          <Wrapped key={id} name={`animals[${index}].name`} disabled={isBasic && index > 0} />
        ))}
        <input type="button" value="Add" disabled={isBasic} onClick={() => list.append({ name: '' })} />
        <input type="button" value="Drop" onClick={() => list.remove(0)} />
        <input type="button" value="Clear" onClick={() => form.reset()} />
      </>
    );
  }
  const schema = yup.object({ animals: yup.array(yup.object({ name: yup.string().min(2).label('Name') })) });
  const defaultValues = { tier: 'basic', animals: [{ name: 'Miso' }] };
  const { form, user, submit } = renderFields({ resolver: yupResolver(schema), defaultValues }, <Animals />);
  const rows = () => screen.getAllByRole<HTMLInputElement>('textbox');
  expect(screen.getByText<HTMLInputElement>('Add').disabled).toBe(true);

  await act(async () => form.setValue('tier', 'premium'));
  await user.click(screen.getByText('Add'));
  await user.type(rows()[1], 'P');
  await submit();
  expect(rows().map(descriptionOf)).toEqual([undefined, 'Name must be at least 2 characters']);
  await act(async () => form.setValue('tier', 'basic'));
  expect(rows().map(({ disabled }) => disabled)).toEqual([false, true]);

  await user.click(screen.getByText('Drop'));
  expect(rows().map(({ value, disabled }) => [value, disabled])).toEqual([['P', false]]);
  await user.click(screen.getByText('Clear'));
  expect(rows().map((row) => [row.value, descriptionOf(row)])).toEqual([['Miso', undefined]]);
  expect(form.getValues()).toEqual(defaultValues);
});

test('a registered login is made valid by a flag set on the autofill animation, until the user edits it', async () => {
  const unlessFilled = yup
    .string()
    .default('')
    .when('isFilled', ([isFilled], text) => (isFilled ? text.notRequired() : text.required('Needed')));
  const schema = yup.object().shape({ user: unlessFilled, secret: unlessFilled, isFilled: yup.boolean() });
  function Login() {
    const { register, setValue, watch, formState } = useForm({
      resolver: yupResolver(schema),
      defaultValues: { user: '', secret: '', isFilled: false },
    });
    const { dirtyFields, isValid } = formState;
    const values = watch();
    useEffect(() => {
      if (values.isFilled && Object.keys(dirtyFields).length > 0) setValue('isFilled', false, { shouldValidate: true });
    }, [values, dirtyFields, setValue]);
    const onAnimationStart = ({ animationName }) =>
      animationName === 'mui-auto-fill' && setValue('isFilled', true, { shouldValidate: true });
    return (
      <>
        <TextField label="User" slotProps={{ input: { onAnimationStart } }} {...register('user')} />
        <TextField label="Secret" type="password" {...register('secret')} />
        <input type="submit" value="Enter" disabled={!isValid} />
      </>
    );
  }
  await act(async () => render(<Login />));
  const isEnabled = () => !screen.getByText<HTMLInputElement>('Enter').disabled;
  expect(isEnabled()).toBe(false);

  // jsdom has no AnimationEvent, so React may be listening under either name.
  for (const type of ['animationstart', 'webkitAnimationStart']) {
    const event = Object.assign(new Event(type, { bubbles: true }), { animationName: 'mui-auto-fill' });
    await act(async () => fireEvent(screen.getByLabelText('User'), event));
  }
  expect(isEnabled()).toBe(true);

  await userEvent.type(screen.getByLabelText('User'), 'a');
  expect(isEnabled()).toBe(false);
  await userEvent.type(screen.getByLabelText('Secret'), 'b');
  expect(isEnabled()).toBe(true);
});
