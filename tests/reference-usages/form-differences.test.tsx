import { yupResolver } from '@hookform/resolvers/yup';
import { act, renderHook } from '@testing-library/react';
import { object, string } from 'formwright';
import * as formwright from 'formwright/react';
import * as hookForm from 'react-hook-form';
import { expect, test } from 'vitest';

type Library = typeof formwright;

/** What a program gives on React Hook Form and on Formwright. */
async function onBoth(program: (library: Library) => unknown) {
  return {
    hookForm: await program({ ...hookForm, yupResolver } as unknown as Library),
    formwright: await program(formwright),
  };
}

/** The errors after a check of a form with one required field, `home.city`. */
async function errorsWith({ useForm }: Library, options: formwright.UseFormProps<any>): Promise<any> {
  const { result } = renderHook(() => {
    const { register, trigger, formState } = useForm(options);
    register('home.city', { required: true });
    return { trigger, errors: formState.errors };
  });
  await act(() => result.current.trigger());
  return result.current.errors;
}

test('a schema test with no name gives the type custom', async () => {
  const schema = object({ home: object({ city: string().test(() => false) }) });
  const types = await onBoth(async (library) => {
    return (await errorsWith(library, { resolver: library.yupResolver(schema) })).home.city.type;
  });
  expect(types).toEqual({ hookForm: undefined, formwright: 'custom' });
});

test("a resolver's dotted key is nested", async () => {
  const resolver = () => ({ values: {}, errors: { 'home.city': { type: 'required' } } });
  const keys = await onBoth(async (library) => Object.keys(await errorsWith(library, { resolver })));
  expect(keys).toEqual({ hookForm: ['home.city'], formwright: ['home'] });
});

test('an edit of one field does not run the rule of another, which reads something outside the form', async () => {
  const validities = await onBoth(async ({ useForm }) => {
    const shop = { isOpen: true };
    const rules = { validate: () => shop.isOpen };
    const { result } = renderHook(() => {
      const form = useForm({ mode: 'onChange', defaultValues: { day: '', note: '' } });
      form.register('day', rules);
      return { form, note: form.register('note', { maxLength: 9 }), isValid: form.formState.isValid };
    });
    await act(async () => {});
    shop.isOpen = false;
    await act(() => result.current.note.onChange({ type: 'change', target: { name: 'note', value: 'a' } }));
    const afterEdit = result.current.isValid;
    await act(() => result.current.form.trigger());
    return [afterEdit, result.current.isValid];
  });
  expect(validities).toEqual({ hookForm: [false, false], formwright: [true, false] });
});

test("a row's id is not a UUID", async () => {
  const areUuids = await onBoth(({ useForm, useFieldArray }) => {
    const { result } = renderHook(() => {
      const { control } = useForm({ defaultValues: { books: [{ title: 'Emma' }] } });
      return useFieldArray({ control, name: 'books' }).fields;
    });
    return result.current.map(({ id }) => string().uuid().isValidSync(id));
  });
  expect(areUuids).toEqual({ hookForm: [true], formwright: [false] });
});
