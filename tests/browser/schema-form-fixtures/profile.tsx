import { array, boolean, object, string } from 'formwright';
import { FormProvider, useForm } from 'formwright/react';
import type { ReactNode } from 'react';
import { Choices, ControlledInput, Input, report, Select } from './fields';

const schema = object({
  name: string().required(),
  city: string().default('Oslo'),
  motto: string().default('Onward'),
  role: string().default('editor'),
  size: string().default('medium'),
  topics: array(string()).default(['art', 'code']),
  isPublic: boolean().default(true),
});

/** One input of each kind, each with a default. */
export function Profile(): ReactNode {
  const form = useForm({ schema, defaultValues: { name: 'Ann' } });
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(report)}>
        <Input name="name" label="Name" />
        <ControlledInput name="city" label="City" />
        <input aria-label="Motto" {...form.register('motto')} />
        <Select name="role" label="Role" options={['reader', 'editor']} />
        <Choices name="size" label="Size" type="radio" options={['small', 'medium', 'large']} />
        <Choices name="topics" label="Topics" type="checkbox" options={['art', 'books', 'code']} />
        <Input name="isPublic" label="Public" type="checkbox" />
        <output>{form.formState.isReady && (form.formState.isDirty ? 'changed' : 'unchanged')}</output>
        <button type="reset">Reset</button>
        <button type="submit">Save</button>
      </form>
    </FormProvider>
  );
}
