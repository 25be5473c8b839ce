import { type FieldValues, type UseFieldProps, useField } from 'formwright/react';
import { type InputHTMLAttributes, type ReactElement, type ReactNode, useId } from 'react';

type FieldProps<TValues extends FieldValues> = UseFieldProps<TValues> &
  Pick<InputHTMLAttributes<HTMLInputElement>, 'autoComplete' | 'inputMode'> & { label: string; hint?: ReactNode };

/** An input with its label, its hint and its error. */
export function Field<TValues extends FieldValues>(props: FieldProps<TValues>): ReactElement {
  const { label, hint, autoComplete, inputMode, ...field } = props;
  const hintId = useId();
  const { inputProps, labelProps, errorProps } = useField({ ...field, describedBy: hintId });
  return (
    <div className={field.type === 'checkbox' ? 'field checkbox' : 'field'}>
      <label {...labelProps} htmlFor={inputProps.id}>
        {label}
      </label>
      <input {...inputProps} autoComplete={autoComplete} inputMode={inputMode} />
      <div className="messages">
        <p {...errorProps} className="error" />
        <p id={hintId} className="hint">
          {hint}
        </p>
      </div>
    </div>
  );
}
