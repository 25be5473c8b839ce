import { number, object, string } from 'formwright';
import { NumberField, SelectField, TextField } from 'formwright/mui';
import { useForm, useWatch } from 'formwright/react';
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

const login = object({ user: string().required(), password: string().required() });

function Login(): ReactElement {
  const { control, handleSubmit, formState } = useForm({ schema: login });
  return (
    <form onSubmit={handleSubmit((values) => console.log(JSON.stringify(values)))}>
      <TextField control={control} name="user" label="User" autoComplete="username" />
      <TextField control={control} name="password" label="Password" type="password" autoComplete="current-password" />
      <button type="submit" disabled={!formState.isValid}>
        Log in
      </button>
    </form>
  );
}

const parcel = object({ size: string().required(), weight: number(), note: string().required() });

function Parcel(): ReactElement {
  const { control, handleSubmit, reset } = useForm({ schema: parcel, locale: 'de' });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <SelectField control={control} name="size" label="Size" options={['Small', 'Large']} />
      <NumberField control={control} name="weight" label="Weight" />
      <TextField control={control} name="note" label="Note" />
      <output>{String(useWatch({ control, name: 'weight' }))}</output>
      <button type="submit">Send</button>
      <button type="button" onClick={() => reset()}>
        Clear
      </button>
    </form>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  location.pathname === '/login' ? <Login /> : <Parcel />,
);
