import Button from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import SvgIcon from '@mui/material/SvgIcon';
import { AutocompleteField, NumberField, TextField } from 'formwright/mui';
import { useFieldArray, useFormContext, useWatch } from 'formwright/react';
import { type ReactElement, useRef } from 'react';
import { type Appointment, blankPet } from './schema';

const species = ['Bird', 'Cat', 'Dog', 'Ferret', 'Guinea pig', 'Hamster', 'Rabbit', 'Tortoise'];
const icons = { up: 'M12 19V5m-6 6 6-6 6 6', down: 'M12 5v14m-6-6 6 6 6-6', remove: 'M6 6l12 12M18 6 6 18' };

interface RowButtonProps {
  label: string;
  icon: keyof typeof icons;
  isAllowed: boolean;
  onClick(): void;
}

/** It is never truly disabled, or it would lose the focus when its row reaches the end of the list. */
function RowButton({ label, icon, isAllowed, onClick }: RowButtonProps): ReactElement {
  return (
    <IconButton size="small" aria-label={label} aria-disabled={!isAllowed} onClick={isAllowed ? onClick : undefined}>
      <SvgIcon fontSize="small" opacity={isAllowed ? 1 : 0.3}>
        <path d={icons[icon]} fill="none" stroke="currentColor" strokeWidth={2} strokeLinecap="round" />
      </SvgIcon>
    </IconButton>
  );
}

export function Pets(): ReactElement {
  const { control } = useFormContext<Appointment>();
  const { fields, append, remove, move } = useFieldArray({ control, name: 'pets' });
  const isPremium = useWatch({ control, name: 'plan' }) === 'premium';
  const heading = useRef<HTMLHeadingElement>(null);

  function removePet(index: number): void {
    remove(index);
    heading.current?.focus();
  }

  return (
    <section className="stack">
      <h3 ref={heading} tabIndex={-1}>
        Pets
      </h3>
      {fields.map(({ id }, index) => {
        const disabled = index > 0 && !isPremium;
        const shared = { control, disabled };
        return (
          <fieldset key={id} className="pet" aria-label={`Pet ${index + 1}`}>
            <div className="pet-heading">
              <b>Pet {index + 1}</b>
              <span className="hint">{disabled && 'Not covered by the basic plan'}</span>
              <RowButton label="Move up" icon="up" isAllowed={index > 0} onClick={() => move(index, index - 1)} />
              <RowButton
                label="Move down"
                icon="down"
                isAllowed={index < fields.length - 1}
                onClick={() => move(index, index + 1)}
              />
              <RowButton label="Remove" icon="remove" isAllowed={fields.length > 1} onClick={() => removePet(index)} />
            </div>
            <div className="columns">
              <TextField {...shared} name={`pets.${index}.name`} label="Name" />
              <AutocompleteField {...shared} name={`pets.${index}.species`} label="Species" options={species} />
              <NumberField {...shared} name={`pets.${index}.weight`} label="Weight in kg" />
            </div>
          </fieldset>
        );
      })}
      <div className="actions">
        <Button variant="outlined" disabled={!isPremium} onClick={() => append(blankPet)}>
          Add a pet
        </Button>
        {!isPremium && <p className="hint">Choose the premium plan to bring more than one.</p>}
      </div>
    </section>
  );
}
