import { act, fireEvent, render, screen } from '@testing-library/react';
import { number, object } from 'formwright';
import * as current from 'formwright/react';
import { Controller, FormContext, useFieldArray, useForm, useFormContext, useWatch } from 'formwright/react/v5';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { play } from './compare';

test('nativeValidation, from version 3, puts the message on the input', async () => {
  const notes = await play({
    options: { nativeValidation: true },
    view: ({ register }) => <input name="name" ref={register({ required: 'Who?' })} />,
    async play(page) {
      await page.run((form) => form.handleSubmit(() => {})());
      page.note(page.input('name').validationMessage);
      await page.type('name', 'Ann');
      page.note(page.input('name').validationMessage);
    },
  });
  expect(notes).toEqual(['Who?', '']);
});

test('an empty validationSchema, as version 4 documents it, leaves the rules in force', async () => {
  const notes = await play({
    options: { validationSchema: {} },
    view: ({ register }) => <input name="name" ref={register({ required: true })} />,
  });
  expect(notes).toMatchObject([{ errors: { name: { type: 'required' } } }]);
});

test("version 6's resolver and render prop work", async () => {
  const notes = await play({
    options: { resolver: current.yupResolver(object({ age: number().required() })) },
    view: ({ control }) => (
      <Controller
        name="age"
        control={control}
        defaultValue=""
        render={({ name, value, onChange }) => (
          <input name={name} value={value} onChange={({ target }) => onChange(target.value)} />
        )}
      />
    ),
    async play(page) {
      await page.type('age', '7');
      await page.submit();
    },
  });
  expect(notes).toEqual([{ age: 7 }]);
});

test("version 6's useWatch, control.register and shouldUnregister work", async () => {
  function Breed({ control }: any) {
    const pets = useWatch({ control, name: 'pets' });
    return pets[0].kind === 'dog' && <input name="pets[0].breed" ref={control.register()} />;
  }
  const notes = await play({
    options: { shouldUnregister: false, defaultValues: { pets: [{ kind: 'dog' }] } },
    view: ({ control, register }) => (
      <>
        <input name="pets[0].kind" ref={register()} />
        <Breed control={control} />
      </>
    ),
    async play(page) {
      await page.type('pets[0].breed', 'pug');
      await page.type('pets[0].kind', 'cat');
      page.note(page.input('pets[0].breed'));
      await page.submit();
    },
  });
  expect(notes).toEqual([undefined, { pets: [{ kind: 'cat', breed: 'pug' }] }]);
});

test('a field written for formwright/react works inside FormContext', async () => {
  function City() {
    const { field } = current.useController({ name: 'city', defaultValue: 'Oslo' });
    return <input {...field} />;
  }
  const notes = await play({
    view: (form) => (
      <FormContext {...form}>
        <City />
      </FormContext>
    ),
    async play(page) {
      await page.type('city', 'Bodø');
      await page.submit();
    },
  });
  expect(notes).toEqual([{ city: 'Bodø' }]);
});

function Pets({ onSubmit }: any) {
  const { register, control, handleSubmit } = useForm({ defaultValues: { owner: 'Ann', pets: [{ name: 'Rex' }] } });
  const { fields, append, remove } = useFieldArray({ control, name: 'pets' });
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      <Controller as="input" name="owner" control={control} />
      {fields.map((pet, index) => (
        <input key={pet.id} name={`pets[${index}].name`} defaultValue={pet.name} ref={register()} />
      ))}
      <button
        type="button"
        onClick={() => {
          append({ name: 'Tom' });
          remove(0);
        }}
      >
        Replace
      </button>
      <button type="submit">Save</button>
    </form>
  );
}

test('under StrictMode, two array operations in one handler both take effect', async () => {
  const onSubmit = vi.fn();
  render(<Pets onSubmit={onSubmit} />, { wrapper: StrictMode });
  for (const label of ['Replace', 'Save']) await act(async () => fireEvent.click(screen.getByText(label)));
  expect(onSubmit).toHaveBeenCalledWith(
    { owner: 'Ann', pets: [{ name: 'Tom' }] },
    expect.objectContaining({ type: 'submit' }),
  );
});

test('a form renders on the server with its defaults', () => {
  expect(renderToString(<Pets />)).toMatch(/value="Ann".*value="Rex"/);
});

test('names that Object.prototype also has are ordinary fields', async () => {
  const [values] = await play({
    view: ({ register }) =>
      ['constructor', '__proto__.isAdmin'].map((name) => (
        <input key={name} name={name} defaultValue="x" ref={register} />
      )),
  });
  expect(JSON.stringify(values)).toBe('{"constructor":"x","__proto__":{"isAdmin":"x"}}');
  expect({}).not.toHaveProperty('isAdmin');
});

test('an input with no name is left out, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(await play({ view: ({ register }) => <input ref={register} /> })).toEqual([{}]);
  expect(warn.mock.calls[0]?.[0]).toContain('no `name`');
  warn.mockRestore();
});

test('a Controller with no form, or with no input, says what it lacks', () => {
  const Bare = () => <Controller name="city" control={useForm().control} />;
  expect(() => renderToString(<Controller as="input" name="city" />)).toThrow('render inside its FormContext');
  expect(() => renderToString(<Bare />)).toThrow('"city" needs an input');
});

test('FormContext passes on the mocks of a test', () => {
  const Name = () => useFormContext().watch('name');
  const mocks: any = { watch: () => 'Ann' };
  expect(
    renderToString(
      <FormContext {...mocks}>
        <Name />
      </FormContext>,
    ),
  ).toBe('Ann');
});
