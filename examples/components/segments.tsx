import { type ReactElement, useId } from 'react';

interface SegmentsProps<TValue extends string> {
  label: string;
  /** The text for each value. */
  options: Record<TValue, string>;
  value: TValue | undefined;
  onChange(value: NoInfer<TValue>): void;
}

/** Radio buttons in a row, for a setting of the page that is no part of a form's values. */
export function Segments<TValue extends string>(props: SegmentsProps<TValue>): ReactElement {
  const { label, options, value, onChange } = props;
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as TValue[]).map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {options[option]}
        </label>
      ))}
    </div>
  );
}
