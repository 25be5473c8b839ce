import { yupResolver } from '@hookform/resolvers/yup';
import { zodResolver } from '@hookform/resolvers/zod';
import * as schemas from 'formwright';
import * as formwright from 'formwright/react';
import { memo, type ReactNode } from 'react';
import * as hookForm from 'react-hook-form';
import * as yup from 'yup';
import * as z from 'zod';
import { type Contender, message, renderField, renderList, shapeOf, shortest } from '../contender';

type Hooks = Pick<typeof formwright, 'useForm' | 'useController' | 'useFieldArray'>;

/** The options that make `useForm` validate each of the two forms. */
type Validation = { fields(defaults: object): object; rows(): object };

/** Formwright and React Hook Form run the very same components. */
function withHooks({ useForm, useController, useFieldArray }: Hooks, validation: Validation): Contender {
  function Field(props: { control: formwright.Control; name: string }): ReactNode {
    const { field, fieldState } = useController(props);
    return renderField(field, fieldState.error?.message);
  }
  const RowField = memo(Field);
  return {
    fields(defaultValues) {
      const options = validation.fields(defaultValues);
      return function Fields({ onValid }): ReactNode {
        const { control, handleSubmit } = useForm<formwright.FieldValues>({
          ...options,
          defaultValues,
          mode: 'onChange',
        });
        return (
          <form onSubmit={handleSubmit(onValid)}>
            {renderList(Object.keys(defaultValues).map((name) => <Field key={name} control={control} name={name} />))}
          </form>
        );
      };
    },
    rows(rows) {
      const options = validation.rows();
      return function Rows({ expose }): ReactNode {
        const { control } = useForm<formwright.FieldValues>({ ...options, defaultValues: { rows }, mode: 'onChange' });
        const { fields, append, remove, swap } = useFieldArray({ control, name: 'rows' });
        // The other libraries do not move the focus.
        expose({ append: (row) => append(row, { shouldFocus: false }), remove, swap });
        return (
          <form>
            {renderList(
              fields.map(({ id }, index) => <RowField key={id} control={control} name={`rows.${index}.text`} />),
            )}
          </form>
        );
      };
    },
  };
}

function yupLike({ object, array, string }: typeof yup, toOptions: (schema: never) => object): Validation {
  const text = (): yup.StringSchema => string().required().min(shortest, message);
  return {
    fields: (defaults) => toOptions(object(shapeOf(defaults, text)) as never),
    rows: () => toOptions(object({ rows: array(object({ text: text() })) }) as never),
  };
}

const zodText = (): z.ZodString => z.string().min(shortest, message);
const ownSchemas = schemas as unknown as typeof yup;
const theirHooks = hookForm as unknown as Hooks;

export const formwrightWithResolver: Contender = withHooks(
  formwright,
  yupLike(ownSchemas, (schema) => ({ resolver: formwright.yupResolver(schema) })),
);

export const formwrightWithSchema: Contender = withHooks(
  formwright,
  yupLike(ownSchemas, (schema) => ({ schema })),
);

export const hookFormWithYup: Contender = withHooks(
  theirHooks,
  yupLike(yup, (schema) => ({ resolver: yupResolver(schema) })),
);

export const hookFormWithZod: Contender = withHooks(theirHooks, {
  fields: (defaults) => ({ resolver: zodResolver(z.object(shapeOf(defaults, zodText))) }),
  rows: () => ({ resolver: zodResolver(z.object({ rows: z.array(z.object({ text: zodText() })) })) }),
});
