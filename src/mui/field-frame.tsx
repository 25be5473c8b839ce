import FormControl, { type FormControlProps } from '@mui/material/FormControl';
import FormHelperText from '@mui/material/FormHelperText';
import FormLabel from '@mui/material/FormLabel';
import type { ReactElement } from 'react';
import { type FieldState, rootProps } from './field-style';

/** The props of `FieldFrame`. Those other than `field` go to Material UI's `FormControl`. */
export interface FieldFrameProps extends Omit<FormControlProps, 'error' | 'disabled' | 'required'> {
  field: FieldState;
}

/** A label, helper text and highlight around a component that has none of its own, such as a slider or a rating. */
export function FieldFrame({ field, sx, children, ...props }: FieldFrameProps): ReactElement {
  const { id, label, helperText } = field;
  const hasLabel = label != null;
  return (
    <FormControl
      role="group"
      aria-labelledby={hasLabel ? `${id}-label` : undefined}
      aria-describedby={`${id}-helper-text`}
      {...props}
      {...rootProps(field, sx)}
    >
      {hasLabel && (
        <FormLabel component="span" id={`${id}-label`}>
          {label}
        </FormLabel>
      )}
      {children}
      <FormHelperText id={`${id}-helper-text`} sx={{ mx: 0 }}>
        {helperText}
      </FormHelperText>
    </FormControl>
  );
}
