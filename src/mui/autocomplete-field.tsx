import Autocomplete, { type AutocompleteProps, type AutocompleteRenderInputParams } from '@mui/material/Autocomplete';
import MuiTextField, { type TextFieldProps } from '@mui/material/TextField';
import { useForkRef } from '@mui/material/utils';
import { type FocusEvent, type ReactElement, type SyntheticEvent, useMemo, useRef, useState } from 'react';
import { useWatch } from '../react/index';
import { bindField } from './bind-field';
import type { BoundComponent, BoundField, Unbound } from './binding-types';
import {
  asChosen,
  type Choice,
  type ChoiceValue,
  chosenValues,
  findChoice,
  type LabelledChoice,
  toLabelled,
} from './choices';
import { type InputProps, inputProps } from './input-props';
import { withSlot, withSlotNames } from './slots';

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
 * The option for a number that the form has written out by its locale, as it does for a text input. Where the user can
 * edit the label, and the label is only the number, it must be in that notation too.
 */
function useWrittenOption(
  field: BoundField<Selection>,
  choices: LabelledChoice[],
  isEditable: boolean,
): LabelledChoice | undefined {
  const { hookProps, name, value: text } = field;
  const held: unknown = useWatch({ name, ...hookProps });
  if (typeof held !== 'number' || typeof text !== 'string') return undefined;
  const option = findChoice(choices, held);
  return isEditable && option?.label === `${held}` ? { ...option, label: text } : option;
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
    // Free text is its own label, even while it spells the value of an option.
    const [typed, setTyped] = useState<LabelledChoice[]>([]);
    const written = useWrittenOption(field, choices, !!freeSolo);
    const isWritten = !!written && typed[0]?.value !== field.value;
    const chosen = useChosen(
      isWritten ? written.value : field.value,
      isWritten ? [written] : [...typed, ...choices, ...picked],
    );
    // The form looks at the input's text when the field renders, and Autocomplete writes a label there only afterwards.
    const [, noteLabel] = useState('');
    const inputRef = useForkRef(field.ref, textFieldProps.inputRef);
    /** The text in the input that the user has not yet made an entry of. */
    const pending = useRef('');
    const typedItems = useRef<ChoiceValue[]>([]);
    const addsOnBlur = !!freeSolo && !!multiple && !props.clearOnBlur && !props.autoSelect;

    /** The form reads what was typed by its locale, and the options' values as a program writes them. */
    function storeList(selection: (LabelledChoice | string)[]): void {
      const value = selection.map((each) => toLabelled(each).value);
      const isNew = (text: ChoiceValue): boolean => selection.includes(text as string) && !findChoice(choices, text);
      typedItems.current = value.filter((each) => isNew(each) || typedItems.current.includes(each));
      field.onChange({ target: { type: 'text', value, typedItems: typedItems.current } });
    }

    function pick(selection: (LabelledChoice | string)[]): void {
      const labelled = selection.map(toLabelled);
      const [first] = selection;
      pending.current = '';
      setPicked(labelled);
      setTyped(!multiple && typeof first === 'string' ? labelled : []);
      if (multiple) storeList(selection);
      else if (first === undefined) field.clear();
      else field.onChange(typeof first === 'string' ? first : asChosen(first.value));
    }

    function takeText(text: string, event: SyntheticEvent): void {
      const autofilled = text !== '' && findAutofilled(choices, text, event);
      if (autofilled) pick([autofilled]);
      else if (freeSolo) pick(text === '' ? [] : [text]);
    }

    function addPending(event: FocusEvent): void {
      const text = pending.current;
      if (!text.trim() || findChoice(chosen, text)) return;
      const selection = [...chosen, text];
      pick(selection);
      props.onChange?.(event, selection, 'blur');
    }

    function renderInput(given: AutocompleteRenderInputParams): ReactElement {
      const { slotProps, ...params } = withSlotNames(given);
      const { autoComplete } = textFieldProps;
      let slots: TextFieldProps['slotProps'] = textFieldProps.slotProps;
      slots = withSlot(slots, 'inputLabel', slotProps.inputLabel);
      slots = withSlot(slots, 'input', slotProps.input);
      slots = withSlot(slots, 'htmlInput', { ...slotProps.htmlInput, ...(autoComplete && { autoComplete }) });
      // In the capture phase, so that the entry is there when the form checks the field that was left.
      if (addsOnBlur) slots = withSlot(slots, 'htmlInput', { onBlurCapture: addPending });
      const own = inputProps(field, { ...params, ...textFieldProps, slotProps: slots });
      return <MuiTextField {...own} inputRef={inputRef} />;
    }

    return (
      <Autocomplete<LabelledChoice, boolean, boolean, boolean>
        getOptionKey={(option): string => `${toLabelled(option).value}`}
        getOptionDisabled={(option): boolean => !!option.disabled}
        isOptionEqualToValue={(option, value): boolean => option.value === toLabelled(value).value}
        {...props}
        {...(addsOnBlur && { clearOnBlur: true })}
        id={field.id}
        options={choices}
        disabled={field.disabled}
        value={multiple ? chosen : (chosen[0] ?? null)}
        renderInput={renderInput}
        onChange={(event, selection, ...details): void => {
          // `autoSelect` offers the label of the chosen option as free text.
          if (selection !== chosen[0]?.label) pick(selection === null ? [] : [selection].flat());
          props.onChange?.(event, selection, ...details);
        }}
        onInputChange={(event, text, reason): void => {
          pending.current = reason === 'input' ? text : '';
          if (freeSolo && reason === 'reset') noteLabel(text);
          if (event && reason === 'input' && !multiple) takeText(text, event);
          props.onInputChange?.(event, text, reason);
        }}
      />
    );
  },
);
