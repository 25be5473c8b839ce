import { type FieldValues, type UseFieldProps, useController, useField } from 'formwright/react';
import type { ReactNode } from 'react';

type Props = UseFieldProps & { label: string };

export function Input({ label, ...props }: Props): ReactNode {
  const { inputProps, labelProps, errorProps } = useField(props);
  return (
    <div>
      <label {...labelProps} htmlFor={labelProps.htmlFor}>
        {label}
      </label>
      <input {...inputProps} />
      <p {...errorProps} />
    </div>
  );
}

export function ControlledInput({ label, name, type }: Props): ReactNode {
  const { field, fieldState } = useController({ name });
  return (
    <div>
      <input {...field} aria-label={label} type={type} value={field.value ?? ''} />
      <p>{fieldState.error?.message}</p>
    </div>
  );
}

export function Select({ label, options, ...props }: Props & { options: string[] }): ReactNode {
  return (
    <select aria-label={label} {...useField(props).inputProps}>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

export function Choices({ label, options, ...props }: Props & { options: string[] }): ReactNode {
  const { getChoiceProps, errorProps } = useField(props);
  return (
    <fieldset>
      <legend>{label}</legend>
      {options.map((option) => (
        <label key={option} style={{ display: 'block', padding: 8 }}>
          <input {...getChoiceProps(option)} />
          {option}
        </label>
      ))}
      <p {...errorProps} />
    </fieldset>
  );
}

/** Logs what was submitted, with each Date as its local day and time. */
export function report(values: FieldValues): void {
  console.log(
    JSON.stringify(values, function (this: FieldValues, key: string, value: unknown): unknown {
      return this[key] instanceof Date ? `Date ${this[key].toLocaleString('sv')}` : value;
    }),
  );
}
