import { number, object, string } from 'formwright';
import { useFieldArray, useForm, yupResolver } from 'formwright/react';
import { useForm as useOlderForm } from 'formwright/react/v5';

const owner = object({ name: string().required(), age: number().required() });

export function useOwner(): void {
  useForm({ schema: owner }).handleSubmit(({ age }) => age.toFixed());
  // @ts-expect-error: there is no such field
  useForm({ resolver: yupResolver(owner) }).register('colour');

  const { control } = useForm({ defaultValues: { pets: [{ name: 'Rex' }] } });
  useFieldArray({ control, name: 'pets' }).fields.map(({ name }) => name.trim());

  // @ts-expect-error: the age is a number
  useOlderForm<{ age: number }>({ validationSchema: owner }).setValue('age', 'old');
}
