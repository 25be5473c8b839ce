import type { InferInput } from 'formwright';
import { useField, useWatch } from 'formwright/react';
import type { ReactElement } from 'react';
import { Field } from '../../components/field';
import { rooms, type staySchema } from './schema';

type Values = InferInput<typeof staySchema>;

export function PetStep(): ReactElement {
  return (
    <>
      <Field<Values> name="pet.name" label="Pet’s name" />
      <Field<Values> name="pet.age" label="Age in years" hint="Optional" inputMode="numeric" />
    </>
  );
}

export function StayStep(): ReactElement {
  const { getChoiceProps, errorProps } = useField<Values>({ name: 'stay.room', type: 'radio' });
  return (
    <>
      <div className="columns">
        <Field<Values> name="stay.from" label="Drop-off" type="date" />
        <Field<Values> name="stay.until" label="Pick-up" type="date" />
      </div>
      <fieldset className="field">
        <legend>Room</legend>
        <div className="tiles">
          {rooms.map((room) => (
            <label key={room}>
              <input {...getChoiceProps(room)} /> {room}
            </label>
          ))}
        </div>
        <div className="messages">
          <p {...errorProps} className="error" />
        </div>
      </fieldset>
    </>
  );
}

export function OwnerStep(): ReactElement {
  const [name, room] = useWatch<Values, ['pet.name', 'stay.room']>({ name: ['pet.name', 'stay.room'] });
  return (
    <>
      <Field<Values> name="owner.name" label="Your name" autoComplete="name" />
      <Field<Values>
        name="owner.email"
        label="Email"
        hint={`For the confirmation that ${name} has the ${room} room`}
        type="email"
        autoComplete="email"
      />
    </>
  );
}
