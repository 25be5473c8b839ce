import { type FieldPath, useField, useFormState } from 'formwright/react';
import { memo, type ReactElement } from 'react';
import type { Stock } from './schema';

export const rowHeight = 48;

interface CellProps {
  name: FieldPath<Stock>;
  label: string;
  inputMode?: 'numeric' | 'decimal';
}

/** An input that scrolls back into view gets its value and its error from the form. */
function Cell({ name, label, inputMode }: CellProps): ReactElement {
  const { inputProps, errorProps } = useField<Stock>({ name });
  return (
    <td>
      <input {...inputProps} aria-label={label} inputMode={inputMode} autoComplete="off" />
      <span {...errorProps} className="error" />
    </td>
  );
}

interface RowProps {
  index: number;
  onFocus(index: number): void;
}

export const Row = memo(function Row({ index, onFocus }: RowProps): ReactElement {
  const number = index + 1;
  return (
    <tr aria-rowindex={number + 1} style={{ top: index * rowHeight, height: rowHeight }} onFocus={() => onFocus(index)}>
      <th scope="row">{number}</th>
      <Cell name={`items.${index}.name`} label={`Product in row ${number}`} />
      <Cell name={`items.${index}.quantity`} label={`Quantity in row ${number}`} inputMode="numeric" />
      <Cell name={`items.${index}.price`} label={`Price in row ${number}`} inputMode="decimal" />
    </tr>
  );
});

/** A component of its own, so that the table does not render when the counts change. */
export function Tally(): ReactElement {
  const { dirtyFields, errors } = useFormState<Stock>();
  const changed = Object.keys(dirtyFields.items ?? []).length;
  const invalid = Object.keys(errors.items ?? []).length;
  return (
    <p className="chips" aria-live="polite">
      <span className="badge">{changed} changed</span>{' '}
      <span className={invalid > 0 ? 'badge badge-error' : 'badge'}>{invalid} invalid</span>
    </p>
  );
}
