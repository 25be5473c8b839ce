import { type FormEvent, memo, type ReactNode, useState } from 'react';
import { type Contender, message, renderField, renderList, shortest } from '../contender';

function Field({ name, initial }: { name: string; initial: string }): ReactNode {
  const [value, setValue] = useState(initial);
  return renderField(
    { name, value, onChange: (event) => setValue(event.target.value) },
    value.length < shortest ? message : undefined,
  );
}

const RowField = memo(Field);

/** The limit: no library, and each input keeps its own state. */
export const bare: Contender = {
  fields: (defaults) =>
    function Fields({ onValid }): ReactNode {
      const submit = (event: FormEvent<HTMLFormElement>): void => {
        event.preventDefault();
        const values = Object.fromEntries(new FormData(event.currentTarget));
        if (Object.values(values).every((text) => `${text}`.length >= shortest)) onValid(values);
      };
      return (
        <form onSubmit={submit}>
          {renderList(
            Object.entries(defaults).map(([name, initial]) => <Field key={name} name={name} initial={initial} />),
          )}
        </form>
      );
    },
  rows: (defaults) =>
    function Rows({ expose }): ReactNode {
      const [rows, setRows] = useState(defaults);
      expose({
        append: (row) => setRows([...rows, row]),
        remove: (index) => setRows(rows.toSpliced(index, 1)),
        swap: (first, second) => setRows(Object.assign([...rows], { [first]: rows[second], [second]: rows[first] })),
      });
      return (
        <form>
          {renderList(
            rows.map(({ text }, index) => <RowField key={text} name={`rows.${index}.text`} initial={text} />),
          )}
        </form>
      );
    },
};
