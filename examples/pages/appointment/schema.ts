import { array, boolean, enumOf, type InferType, number, object, string } from 'formwright';

const pet = object({
  name: string().label('Name').required().max(40),
  species: string().label('Species').required(),
  weight: number().label('Weight').positive().max(200).nullable(),
});

export const appointmentSchema = object({
  reason: string().label('Reason').required().max(80),
  day: string()
    .label('Day')
    .required()
    .matches(/^\d{4}-\d\d-\d\d$/, { message: 'Enter a whole date', excludeEmptyString: true }),
  time: string().label('Time').required(),
  plan: enumOf(['basic', 'premium']).required(),
  pets: array(pet)
    .required()
    .min(1)
    // The basic plan covers the first pet. The others stay in the form, and are neither checked nor sent.
    .when('plan', {
      is: 'basic',
      then: (pets) => pets.transform((all) => (Array.isArray(all) ? all.slice(0, 1) : all)),
    }),
  isFirstVisit: boolean().required(),
  wantsReminder: boolean().required(),
});

export type Appointment = InferType<typeof appointmentSchema>;

export const blankPet: Appointment['pets'][number] = { name: '', species: '', weight: null };

export const blankAppointment: Appointment = {
  reason: '',
  day: '',
  time: '',
  plan: 'basic',
  pets: [blankPet],
  isFirstVisit: false,
  wantsReminder: false,
};
