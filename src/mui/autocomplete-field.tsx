import Autocomplete, { type AutocompleteProps, type AutocompleteRenderInputParams } from '@mui/material/Autocomplete';
import MuiTextField, { type TextFieldProps } from '@mui/material/TextField';
import { useForkRef } from '@mui/material/utils';
import { type ReactElement, type SyntheticEvent, useMemo, useState } from 'react';
import { bindField } from './bind-field';
import type { BoundComponent, BoundField, Unbound } from './binding-types';
import { type Choice, type ChoiceValue, chosenValues, findChoice, type LabelledChoice, toLabelled } from './choices';
import { type InputProps, inputProps, withSlot } from './input-props';

type MuiProps = AutocompleteProps<LabelledChoice, boolean, boolean, boolean>;

/** What `AutocompleteField` takes beside `BoundProps`: the props of Material UI's Autocomplete, and these. */
export type AutocompleteFieldProps = Unbound<MuiProps, 'options' | 'renderInput'> & {
  options: readonly Choice[];
  /** For the TextField inside, such as its `placeholder`, `variant` or `autoComplete`. */
  textFieldProps?: InputProps<'onChange'>;
};

type Selection = ChoiceValue | readonly ChoiceValue[];

/** Autofill writes the whole text at once, in an event that names no kind of edit. */
function findAutofilled(choices: LabelledChoice[], text: string, event: SyntheticEvent): LabelledChoice | undefined {
  const { inputType } = event.nativeEvent as InputEvent;
  if (inputType && inputType !== 'insertReplacementText') return undefined;
  const enabled = choices.filter(({ disabled }) => !disabled);
  return enabled.find(({ label }) => label.toLowerCase() === text.toLowerCase()) ?? findChoice(enabled, text);
}

/** The choices for the stored values. One that the user picked keeps its label when a search replaces the options. */
function useChosen(stored: Selection | null | undefined, known: LabelledChoice[]): LabelledChoice[] {
  const chosen = chosenValues(stored).map((value) => findChoice(known, value) ?? toLabelled(value));
  const content = JSON.stringify(chosen.map(({ value, label }) => [value, label]));
  // Autocomplete wipes the typed text whenever its value has a new identity.
  return useMemo(() => chosen, [content]);
}

/**
 * Material UI's Autocomplete, bound to a field. It stores the chosen option's value, or a list with `multiple`.
 *
 * @example
 * <AutocompleteField control={control} name="country" label="Country" options={[{ value: 'NZ', label: 'New Zealand' }]} />
 */
export const AutocompleteField: BoundComponent<Selection, AutocompleteFieldProps> = /* @__PURE__ */ bindField(
  function AutocompleteField(
    field: BoundField<Selection>,
    { options, textFieldProps = {}, ...props }: AutocompleteFieldProps,
  ): ReactElement {
    const { multiple, freeSolo } = props;
    const choices = useMemo(() => options.map(toLabelled), [options]);
    const [picked, setPicked] = useState<LabelledChoice[]>([]);
    const chosen = useChosen(field.value, [...choices, ...picked]);
    const inputRef = useForkRef(field.ref, textFieldProps.inputRef);

    function pick(selection: (LabelledChoice | string)[]): void {
      const labelled = selection.map(toLabelled);
      const values = labelled.map(({ value }) => value);
      setPicked(labelled);
      if (multiple) field.onChange(values);
      else if (values.length > 0) field.onChange(values[0]);
      else field.clear();
    }

    function renderInput({ slotProps, ...params }: AutocompleteRenderInputParams): ReactElement {
      const { autoComplete } = textFieldProps;
      let slots: TextFieldProps['slotProps'] = textFieldProps.slotProps;
      slots = withSlot(slots, 'inputLabel', slotProps.inputLabel);
      slots = withSlot(slots, 'input', slotProps.input);
      slots = withSlot(slots, 'htmlInput', { ...slotProps.htmlInput, ...(autoComplete && { autoComplete }) });
      const own = inputProps(field, { ...params, ...textFieldProps, slotProps: slots });
      return <MuiTextField {...own} inputRef={inputRef} />;
    }

    return (
      <Autocomplete<LabelledChoice, boolean, boolean, boolean>
        getOptionKey={(option): string => `${toLabelled(option).value}`}
        getOptionDisabled={(option): boolean => !!option.disabled}
        isOptionEqualToValue={(option, value): boolean => option.value === toLabelled(value).value}
        {...props}
        id={field.id}
        options={choices}
        disabled={field.disabled}
        value={multiple ? chosen : (chosen[0] ?? null)}
        renderInput={renderInput}
        onChange={(event, selection, ...details): void => {
          pick(selection === null ? [] : [selection].flat());
          props.onChange?.(event, selection, ...details);
        }}
        onInputChange={(event, text, reason): void => {
          if (event && reason === 'input' && text !== '' && !multiple) {
            const entered = findAutofilled(choices, text, event) ?? (freeSolo && text);
            if (entered) pick([entered]);
          }
          props.onInputChange?.(event, text, reason);
        }}
      />
    );
  },
);
