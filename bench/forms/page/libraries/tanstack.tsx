import { type AnyFieldApi, useForm } from '@tanstack/react-form';
import type { FormEvent, ReactNode } from 'react';
import * as z from 'zod';
import { type Contender, message, renderField, renderList, shortest } from '../contender';

// A schema for each field spares TanStack Form from checking the whole form at each keystroke.
const validators = { onChange: z.string().min(shortest, message) };

function renderApi({ name, state, handleChange, handleBlur }: AnyFieldApi): ReactNode {
  return renderField(
    { name, value: state.value ?? '', onChange: (event) => handleChange(event.target.value), onBlur: handleBlur },
    state.meta.errors[0]?.message,
  );
}

export const tanstack: Contender = {
  fields: (defaultValues) =>
    function Fields({ onValid }): ReactNode {
      const form = useForm({ defaultValues, onSubmit: ({ value }) => onValid(value) });
      const submit = (event: FormEvent): void => {
        event.preventDefault();
        form.handleSubmit();
      };
      return (
        <form onSubmit={submit}>
          {renderList(
            Object.keys(defaultValues).map((name) => (
              <form.Field key={name} name={name} validators={validators}>
                {renderApi}
              </form.Field>
            )),
          )}
        </form>
      );
    },
  rows(rows) {
    const defaultValues = { rows };
    return function Rows({ expose }): ReactNode {
      const form = useForm({ defaultValues });
      return (
        <form>
          <form.Field name="rows" mode="array">
            {({ state, pushValue, removeValue, swapValues }): ReactNode => {
              expose({ append: pushValue, remove: removeValue, swap: swapValues });
              return renderList(
                state.value
                  .map((_, index) => `rows[${index}].text` as const)
                  .map((name) => (
                    <form.Field key={name} name={name} validators={validators}>
                      {renderApi}
                    </form.Field>
                  )),
              );
            }}
          </form.Field>
        </form>
      );
    };
  },
};
