import { Form, type FormStore, insert, remove, swap, useField, useFieldArray, useForm } from '@formisch/react';
import { memo, type ReactNode } from 'react';
import * as v from 'valibot';
import { type Contender, message, renderField, renderList, shapeOf, shortest } from '../contender';

const text = (): v.GenericSchema<string> => v.pipe(v.string(), v.minLength(shortest, message));
const rowsSchema = v.object({ rows: v.array(v.object({ text: text() })) });

type FieldsSchema = v.ObjectSchema<Record<string, v.GenericSchema<string>>, undefined>;

function Field({ form, name }: { form: FormStore<FieldsSchema>; name: string }): ReactNode {
  const field = useField(form, { path: [name] });
  return renderField({ ...field.props, value: field.input }, field.errors?.[0]);
}

const RowField = memo(({ form, index }: { form: FormStore<typeof rowsSchema>; index: number }): ReactNode => {
  const field = useField(form, { path: ['rows', index, 'text'] });
  return renderField({ ...field.props, value: field.input }, field.errors?.[0]);
});

export const formisch: Contender = {
  fields(initialInput) {
    const schema = v.object(shapeOf(initialInput, text));
    return function Fields({ onValid }): ReactNode {
      const form = useForm({ schema, initialInput, validate: 'change', revalidate: 'change' });
      return (
        <Form of={form} onSubmit={onValid}>
          {renderList(Object.keys(initialInput).map((name) => <Field key={name} form={form} name={name} />))}
        </Form>
      );
    };
  },
  rows: (rows) =>
    function Rows({ expose }): ReactNode {
      const form = useForm({ schema: rowsSchema, initialInput: { rows }, validate: 'change', revalidate: 'change' });
      const { items } = useFieldArray(form, { path: ['rows'] });
      expose({
        append: (initialInput) => insert(form, { path: ['rows'], initialInput }),
        remove: (at) => remove(form, { path: ['rows'], at }),
        swap: (at, and) => swap(form, { path: ['rows'], at, and }),
      });
      return <form>{renderList(items.map((item, index) => <RowField key={item} form={form} index={index} />))}</form>;
    },
};
