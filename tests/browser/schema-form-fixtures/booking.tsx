import { array, date, file, object, string } from 'formwright';
import { ErrorSummary, FormProvider, setIssues, useDraft, useFieldArray, useForm, useSteps } from 'formwright/react';
import { type ReactNode, StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Choices, Input, report } from './fields';

const schema = object({
  name: string().required('Enter your name'),
  room: string().required('Choose a room'),
  arrival: date().required('Enter a day'),
  guests: array(object({ name: string().required("Enter the guest's name") })),
  doorKey: string(),
  photo: file(),
});

function Guests(): ReactNode {
  const { fields, append } = useFieldArray({ name: 'guests' });
  return (
    <>
      {fields.map(({ id }, index) => (
        <Input key={id} name={`guests.${index}.name`} label={`Guest ${index + 1}`} />
      ))}
      <button type="button" onClick={(): void => append({ name: '' })}>
        Add a guest
      </button>
    </>
  );
}

function DoorKey(): ReactNode {
  const [isShown, setIsShown] = useState(false);
  return (
    <>
      <Input name="doorKey" label="Door key" type={isShown ? 'text' : 'password'} />
      <button type="button" onClick={(): void => setIsShown(true)}>
        Show
      </button>
    </>
  );
}

function Booking(): ReactNode {
  const form = useForm({ schema });
  const wizard = useSteps(form, [
    ['name', 'room'],
    ['arrival', 'guests'],
    ['doorKey', 'photo'],
  ]);
  const draft = useDraft(form, { key: 'booking' });
  const book = wizard.handleSubmit((values) => {
    if (values.name !== 'Nobody') return report(values);
    setIssues(form.control, [
      { path: ['arrival'], message: 'Fully booked' },
      { path: ['name'], message: 'Unknown name' },
    ]);
  });
  return (
    <FormProvider {...form}>
      <form onSubmit={book} noValidate>
        <output>{draft.problem?.type}</output>
        <ErrorSummary />
        <h2 {...wizard.headingProps}>Step {wizard.step + 1}</h2>
        {wizard.step === 0 && <Input name="name" label="Name" />}
        <div style={{ height: '150vh' }} />
        {wizard.step === 0 && <Choices name="room" label="Room" type="radio" options={['single', 'double']} />}
        {wizard.step === 1 && <Input name="arrival" label="Arrival" type="date" />}
        {wizard.step === 1 && <Guests />}
        {wizard.step === 2 && <DoorKey />}
        {wizard.step === 2 && <Input name="photo" label="Photo" type="file" />}
        <button type="button" onClick={(): void => form.setValue('arrival', new Date(2025, 2, 1))}>
          Earliest day
        </button>
        <button type="button" onClick={wizard.back}>
          Back
        </button>
        <button type="submit">{wizard.isLast ? 'Book' : 'Next'}</button>
      </form>
    </FormProvider>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Booking />
  </StrictMode>,
);
