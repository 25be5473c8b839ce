import { date, number, object, string } from 'formwright';
import { Form, FormProvider, setIssues, useForm } from 'formwright/react';
import { type ReactNode, StrictMode, useActionState, useEffect, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ControlledInput, Input, report } from './fields';
import { Profile } from './profile';

const names = object({ title: string().required(), first: string().required(), last: string().required() });

/** The title registers last and stands first. */
function Order(): ReactNode {
  const form = useForm({ schema: names });
  const [hasTitle, setHasTitle] = useState(false);
  useEffect(() => setHasTitle(true), []);
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(report)}>
        {hasTitle && <Input name="title" label="Title" />}
        <ControlledInput name="first" label="First" />
        <input aria-label="Last" {...form.register('last')} />
        <button type="submit">Save</button>
      </form>
    </FormProvider>
  );
}

const figures = object({
  typed: number().default(0.5),
  native: number().default(1.5),
  controlled: number(),
  optional: number(),
  typedDay: date(),
  day: date().default(new Date(2024, 1, 29)),
  moment: date(),
});

function German(): ReactNode {
  const form = useForm({ schema: figures, locale: 'de' });
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(report)} noValidate>
        <Input name="typed" label="Typed" />
        <Input name="native" label="Native" type="number" />
        <ControlledInput name="controlled" label="Controlled" type="number" />
        <Input name="optional" label="Optional" type="number" />
        <Input name="typedDay" label="Typed day" />
        <Input name="day" label="Day" type="date" />
        <Input name="moment" label="Moment" type="datetime-local" />
        <button type="submit">Save</button>
      </form>
    </FormProvider>
  );
}

const weighed = object({ weight: number() });

/** The input is one for numbers only while it has the focus. */
function Switching(): ReactNode {
  const form = useForm({ schema: weighed, locale: 'de', defaultValues: { weight: 1.23 } });
  const [type, setType] = useState('text');
  const input = form.register('weight', { onBlur: () => setType('text') });
  return (
    <form onSubmit={form.handleSubmit(report)} noValidate>
      <input aria-label="Weight" type={type} onFocus={() => setType('number')} {...input} />
      <button type="submit">Save</button>
    </form>
  );
}

const login = object({ user: string().required('No user'), password: string().required('No password') });

function Login(): ReactNode {
  const form = useForm({ schema: login });
  const Field = location.search === '?controlled' ? ControlledInput : Input;
  return (
    <FormProvider {...form}>
      <form onSubmit={form.handleSubmit(report)}>
        <Field name="user" label="User" />
        <Field name="password" label="Password" type="password" />
        <button type="submit" disabled={!form.formState.isValid}>
          Log in
        </button>
      </form>
    </FormProvider>
  );
}

type Issues = Parameters<typeof setIssues>[1];

/** Stands for a server, which answers when the test dispatches an `answer` event. */
function signUp(_previous: Issues, formData: FormData): Promise<Issues> {
  report(Object.fromEntries(formData));
  return new Promise((resolve) => {
    window.addEventListener('answer', (event) => resolve((event as CustomEvent).detail), { once: true });
  });
}

function Status({ isPending }: { isPending: boolean }): ReactNode {
  return <output>{`form ${useFormStatus().pending}, action ${isPending}`}</output>;
}

function Action(): ReactNode {
  const form = useForm({ schema: login });
  const [issues, action, isPending] = useActionState(signUp, []);
  useEffect(() => setIssues(form.control, issues), [form, issues]);
  const { root } = form.formState.errors;
  return (
    <FormProvider {...form}>
      <Form
        action={location.search === '?offline' ? (): Promise<never> => Promise.reject(new Error('Offline')) : action}
      >
        <Input name="user" label="User" />
        <ControlledInput name="password" label="Password" type="password" />
        {root && <p role="alert">{root.message ?? 'Failed'}</p>}
        <Status isPending={isPending} />
        <button type="submit">Sign up</button>
      </Form>
    </FormProvider>
  );
}

const pages: Record<string, ReactNode> = {
  '/order': <Order />,
  '/profile': <Profile />,
  '/german': <German />,
  '/switching': <Switching />,
  '/login': <Login />,
  '/action': <Action />,
};

createRoot(document.getElementById('root') as HTMLElement).render(<StrictMode>{pages[location.pathname]}</StrictMode>);
