import { Controller, Form, FormProvider, useFieldArray, useForm, useWatch } from 'formwright/react';
import type { ReactNode } from 'react';

/** A form that uses every hook, to render on a server and hydrate. */
export function ServerPage({ onSubmit }: { onSubmit?: (values: unknown) => void }): ReactNode {
  const form = useForm({ progressive: true, defaultValues: { title: 'Walk', rows: [{ text: 'first' }] } });
  const { fields } = useFieldArray({ control: form.control, name: 'rows' });
  const title = useWatch({ control: form.control, name: 'title' });
  const { isReady, isDirty } = form.formState;
  return (
    <FormProvider {...form}>
      <Form action={onSubmit ? undefined : '/save'} onSubmit={({ data }) => onSubmit?.(data)}>
        <input {...form.register('title', { required: true })} />
        {fields.map(({ id }, index) => (
          <Controller key={id} name={`rows.${index}.text`} render={({ field }) => <input {...field} />} />
        ))}
        <output>{[title, form.watch('rows.0.text'), isReady, isDirty].join()}</output>
      </Form>
    </FormProvider>
  );
}
