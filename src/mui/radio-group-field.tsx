import FormControlLabel from '@mui/material/FormControlLabel';
import Radio from '@mui/material/Radio';
import RadioGroup, { type RadioGroupProps } from '@mui/material/RadioGroup';
import type { ReactElement } from 'react';
import { bindField } from './bind-field';
import type { BoundComponent, BoundField, Unbound } from './binding-types';
import { type Choice, type ChoiceValue, findChoice, toLabelled } from './choices';
import { FieldFrame, type FieldFrameProps } from './field-frame';

/** What `RadioGroupField` takes beside `BoundProps`: the props of Material UI's RadioGroup, and `options`. */
export type RadioGroupFieldProps = Unbound<RadioGroupProps, 'children'> & { options: readonly Choice[] };

/** The radio group carries the name and the description, which a second group around it would repeat. */
const ungrouped: Partial<FieldFrameProps> = {
  role: undefined,
  'aria-labelledby': undefined,
  'aria-describedby': undefined,
};

/**
 * Material UI's RadioGroup with its label and buttons, bound to a field.
 *
 * @example
 * <RadioGroupField control={control} name="size" label="Size" options={['small', 'large']} row />
 */
export const RadioGroupField: BoundComponent<ChoiceValue, RadioGroupFieldProps> = /* @__PURE__ */ bindField(
  function RadioGroupField(
    field: BoundField<ChoiceValue>,
    { options, sx, className, ...props }: RadioGroupFieldProps,
  ): ReactElement {
    const { id, name, label, required, invalid } = field;
    const choices = options.map(toLabelled);
    const chosen = findChoice(choices, field.value);
    // The focus goes where Tab would take it.
    const focusTarget = chosen && !chosen.disabled ? chosen : choices.find(({ disabled }) => !disabled);
    return (
      <FieldFrame {...ungrouped} field={field} sx={sx} className={className}>
        <RadioGroup
          aria-labelledby={label == null ? undefined : `${id}-label`}
          aria-describedby={`${id}-helper-text`}
          aria-required={required || undefined}
          aria-invalid={invalid || undefined}
          {...props}
          id={id}
          name={name}
          value={chosen ? `${chosen.value}` : null}
          onChange={(event, text): void => {
            field.onChange(findChoice(choices, text)?.value);
            props.onChange?.(event, text);
          }}
          onBlur={(event): void => {
            // The arrow keys move the focus from button to button, which is not leaving the field.
            if (!event.currentTarget.contains(event.relatedTarget)) field.onBlur();
            props.onBlur?.(event);
          }}
        >
          {choices.map((choice) => (
            <FormControlLabel
              key={`${choice.value}`}
              ref={choice === focusTarget ? field.ref : undefined}
              value={`${choice.value}`}
              label={choice.label}
              disabled={choice.disabled || field.disabled}
              control={<Radio />}
            />
          ))}
        </RadioGroup>
      </FieldFrame>
    );
  },
);
