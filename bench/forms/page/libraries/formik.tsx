import { FastField, type FastFieldProps, FieldArray, Form, Formik } from 'formik';
import type { ReactNode } from 'react';
import { array, object, type StringSchema, string } from 'yup';
import { type Contender, message, type Row, renderField, renderList, shapeOf, shortest } from '../contender';

const text = (): StringSchema => string().required().min(shortest, message);
const rowsSchema = object({ rows: array(object({ text: text() })) });

/** `FastField` is what Formik's documentation recommends for large forms. */
function fastField(name: string): ReactNode {
  return (
    <FastField key={name} name={name}>
      {({ field, meta }: FastFieldProps): ReactNode => renderField(field, meta.error)}
    </FastField>
  );
}

export const formik: Contender = {
  fields(defaults) {
    const schema = object(shapeOf(defaults, text));
    return function Fields({ onValid }): ReactNode {
      return (
        <Formik initialValues={defaults} validationSchema={schema} onSubmit={async (values) => onValid(values)}>
          <Form>{renderList(Object.keys(defaults).map(fastField))}</Form>
        </Formik>
      );
    };
  },
  rows: (rows) =>
    function Rows({ expose }): ReactNode {
      return (
        <Formik initialValues={{ rows }} validationSchema={rowsSchema} onSubmit={() => {}}>
          <Form>
            <FieldArray name="rows">
              {({ form, push, remove, swap }): ReactNode => {
                expose({ append: push, remove, swap });
                return renderList(form.values.rows.map((_: Row, index: number) => fastField(`rows.${index}.text`)));
              }}
            </FieldArray>
          </Form>
        </Formik>
      );
    },
};
