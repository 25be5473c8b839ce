// Each component shows a summary of the field `a`, read in one way.
import {
  type Control,
  Controller,
  FormProvider,
  type FormState,
  type UseFormReturn,
  useForm,
  useFormContext,
  useFormState,
  useWatch,
} from 'formwright/react';
import { type ComponentType, memo, type ReactNode } from 'react';

type Values = { a: string; nested: { b: string } };
const options = { mode: 'onChange', defaultValues: { a: 'start', nested: { b: '' } } } as const;

function Field({ control }: { control: Control<Values> }): ReactNode {
  return <input {...control.register('a', { minLength: 3 })} />;
}

function Screen({ control, text }: { control: Control<Values>; text: unknown }): ReactNode {
  return (
    <>
      <Field control={control} />
      <output>{String(text)}</output>
    </>
  );
}

export function DestructuredErrors(): ReactNode {
  const {
    control,
    formState: { errors },
  } = useForm<Values>(options);
  return <Screen control={control} text={errors.a?.type} />;
}

export function WholeState(): ReactNode {
  const { control, formState } = useForm<Values>(options);
  return <Screen control={control} text={[formState.isDirty, formState.isValid, formState.errors.a?.type].join()} />;
}

export function StateThroughForm(): ReactNode {
  const form = useForm<Values>(options);
  return <Screen control={form.control} text={[form.formState.isDirty, form.formState.errors.a?.type].join()} />;
}

function ErrorOfState({ formState }: { formState: FormState<Values> }): ReactNode {
  return <output>{String(formState.errors.a?.type)}</output>;
}

export function StateAsProp(): ReactNode {
  const { control, formState } = useForm<Values>(options);
  return (
    <>
      <Field control={control} />
      <ErrorOfState formState={formState} />
    </>
  );
}

export function DestructuredWatch(): ReactNode {
  const { control, watch } = useForm<Values>(options);
  return <Screen control={control} text={[watch('a'), watch(['a'])[0], watch().a].join()} />;
}

export function DestructuredFieldState(): ReactNode {
  const { control, getFieldState } = useForm<Values>(options);
  const { isDirty, error } = getFieldState('a');
  return <Screen control={control} text={[isDirty, error?.type].join()} />;
}

export function Hooks(): ReactNode {
  const { control } = useForm<Values>(options);
  const value = useWatch({ control, name: 'a' });
  const { errors } = useFormState({ control });
  return <Screen control={control} text={[value, errors.a?.type].join()} />;
}

export function WithController(): ReactNode {
  const { control } = useForm<Values>(options);
  return (
    <Controller
      control={control}
      name="a"
      rules={{ minLength: 3 }}
      render={({ field, fieldState }) => (
        <>
          <input {...field} />
          <output>{[field.value, fieldState.error?.type].join()}</output>
        </>
      )}
    />
  );
}

export function Provider({ Child }: { Child: ComponentType }): ReactNode {
  const form = useForm<Values>(options);
  return (
    <FormProvider {...form}>
      <Field control={form.control} />
      <output>
        <Child />
      </output>
    </FormProvider>
  );
}

export const ContextState = memo(function ContextState(): ReactNode {
  const { formState } = useFormContext<Values>();
  return <>{[formState.isDirty, formState.errors.a?.type].join()}</>;
});

export function ContextWatch(): ReactNode {
  const { watch } = useFormContext<Values>();
  return <b>{watch('a')}</b>;
}

export function ContextFieldState(): ReactNode {
  const { getFieldState } = useFormContext<Values>();
  return <b>{String(getFieldState('a').error?.type)}</b>;
}

export function WatchAsMethod(): ReactNode {
  const form = useForm<Values>(options);
  return <Screen control={form.control} text={form.watch('a')} />;
}

export function FieldStateAsMethod(): ReactNode {
  const form = useForm<Values>(options);
  return <Screen control={form.control} text={form.getFieldState('a').isDirty} />;
}

export function ValuesInRender(): ReactNode {
  const { control, getValues, formState } = useForm<Values>(options);
  return (
    <div title={String(formState.isDirty)}>
      <Screen control={control} text={getValues('a')} />
    </div>
  );
}

function ErrorOfForm({ form }: { form: UseFormReturn<Values> }): ReactNode {
  return <output>{String(form.formState.errors.a?.type)}</output>;
}

export function FormAsProp(): ReactNode {
  const form = useForm<Values>(options);
  return (
    <>
      <Field control={form.control} />
      <ErrorOfForm form={form} />
    </>
  );
}
