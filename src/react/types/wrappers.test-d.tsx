// Generic components as applications and component libraries write them for React Hook Form.
import {
  type ArrayPath,
  type Control,
  Controller,
  type ControllerProps,
  type ControllerRenderProps,
  type DeepPartial,
  type DefaultValues,
  type FieldArray,
  type FieldArrayPath,
  type FieldError,
  type FieldErrors,
  type FieldErrorsImpl,
  type FieldPath,
  type FieldPathByValue,
  type FieldPathValue,
  type FieldValues,
  Form,
  FormProvider,
  FormState,
  get,
  type Merge,
  type Path,
  type PathValue,
  type RegisterOptions,
  type SubmitHandler,
  type UseControllerProps,
  type UseFormProps,
  type UseFormRegister,
  type UseFormRegisterReturn,
  type UseFormReturn,
  type UseFormSetValue,
  useController,
  useFieldArray,
  useForm,
  useFormContext,
  useFormState,
  useWatch,
  Watch,
} from 'formwright/react';
import type { BaseSyntheticEvent, ReactNode } from 'react';
import { expectTypeOf, test } from 'vitest';

interface Order {
  note: string;
  paid: boolean;
  due: Date;
  address: { city: string };
  lines: { product: string; count: number }[];
}

const form = useForm<Order>();

test('a controlled input takes the props of useController', () => {
  function Text<T extends FieldValues>(props: UseControllerProps<T>) {
    const { field, fieldState } = useController(props);
    return <input {...field} title={fieldState.error?.message} />;
  }
  <Text control={form.control} name="address.city" />;
  <Text name="anything" />;
  // @ts-expect-error: not a field of the form
  <Text control={form.control} name="address.town" />;
});

test('props can extend those of useController', () => {
  interface Props<T extends FieldValues, Name extends FieldPath<T>> extends UseControllerProps<T, Name> {
    label: string;
  }
  function Text<T extends FieldValues, Name extends FieldPath<T>>({ label, ...rest }: Props<T, Name>) {
    const { field } = useController(rest);
    const value: FieldPathValue<T, Name> = field.value;
    rest.name satisfies Name;
    // @ts-expect-error: a name is text
    rest.name satisfies number;
    return <input aria-label={label} name={rest.name} id={rest.name.replace('.', '-')} value={value} />;
  }
  <Text control={form.control} name="lines.0.count" label="Count" defaultValue={1} />;
  // @ts-expect-error: the field holds a number
  <Text control={form.control} name="lines.0.count" label="Count" defaultValue="1" />;
});

test('a component can forward its props to Controller', () => {
  const Field = <T extends FieldValues = FieldValues, Name extends FieldPath<T> = FieldPath<T>>(
    props: ControllerProps<T, Name>,
  ) => <Controller {...props} />;
  const Text = <T extends FieldValues>({ name, ...rest }: Omit<ControllerProps<T>, 'render'>) => (
    <Controller name={name} {...rest} render={({ field }) => <input {...field} />} />
  );
  <Text control={form.control} name="note" rules={{ required: true }} />;
  <Field
    control={form.control}
    name="paid"
    render={({ field }) => {
      expectTypeOf(field).toEqualTypeOf<ControllerRenderProps<Order, 'paid'>>();
      expectTypeOf(field.value).toEqualTypeOf<boolean>();
      return <input type="checkbox" checked={field.value} />;
    }}
  />;
});

test('a name can be limited to the fields of one type', () => {
  function Day<T extends FieldValues>({ control, name }: { control: Control<T>; name: FieldPathByValue<T, Date> }) {
    const { field } = useController({ control, name });
    const day: Date = field.value;
    return <time id={name}>{day.toISOString()}</time>;
  }
  <Day control={form.control} name="due" />;
  // @ts-expect-error: the field holds text
  <Day control={form.control} name="note" />;
});

test('an uncontrolled input takes register, a name, rules and errors', () => {
  type Props<T extends FieldValues> = {
    register: UseFormRegister<T>;
    name: Path<T>;
    rules?: RegisterOptions<T, Path<T>>;
    errors: FieldErrors<T>;
  };
  function Text<T extends FieldValues>({ register, name, rules, errors }: Props<T>) {
    const registration: UseFormRegisterReturn = register(name, rules);
    return <input {...registration} aria-invalid={!!errors[name]} title={errors[name]?.message as string} />;
  }
  <Text register={form.register} name="note" rules={{ minLength: 2 }} errors={form.formState.errors} />;
});

test('every method takes a generic name', () => {
  function useAll<T extends FieldValues, Name extends Path<T>>(name: Name, loose: Path<T>, value: PathValue<T, Name>) {
    const methods = useFormContext<T>();
    methods.setValue(name, value);
    methods.setValue(loose, '' as PathValue<T, Path<T>>);
    methods.setValue(name, methods.getValues(name));
    methods.setValue(name, methods.watch(name));
    methods.setValue(name, useWatch({ control: methods.control, name }));
    methods.register(`${name}.inner` as Path<T>);
    methods.register('email' as Path<T>);
    methods.resetField(name, { defaultValue: value });
    methods.setFocus(loose);
    methods.setError(name, { message: 'Taken' });
    methods.clearErrors([name, loose]);
    methods.unregister(name);
    methods.setFocus satisfies (name: Path<T>) => void;
    methods.register(loose as Parameters<typeof methods.register>[0]);
    methods.trigger(name);
    useFormState({ control: methods.control, name });
    return methods.getFieldState(name, methods.formState).error?.message;
  }
  useAll<Order, 'paid'>('paid', 'note', true);
});

test('a list takes a generic array name', () => {
  function List<T extends FieldValues>(props: {
    control: Control<T>;
    name: ArrayPath<T>;
    blank: FieldArray<T, ArrayPath<T>>;
  }) {
    const { fields, append } = useFieldArray(props);
    append(props.blank);
    append({} as FieldArray<T, FieldArrayPath<T>>);
    return fields.map((row, index) => (
      <input key={row.id} {...props.control.register(`${props.name}.${index}` as Path<T>)} />
    ));
  }
  <List control={form.control} name="lines" blank={{ product: '', count: 1 }} />;
});

test('a form component can be generic over its values', () => {
  type Props<T extends FieldValues> = {
    options?: UseFormProps<T>;
    defaultValues: DefaultValues<T>;
    onSubmit: SubmitHandler<T>;
    children: (methods: UseFormReturn<T>) => ReactNode;
  };
  function Page<T extends FieldValues>({ options, defaultValues, onSubmit, children }: Props<T>) {
    const methods = useForm<T>({ ...options, defaultValues });
    methods.reset(defaultValues);
    methods.reset(methods.getValues());
    const inferred: UseFormReturn<T> = useForm(options);
    return (
      <FormProvider {...methods}>
        <form onSubmit={methods.handleSubmit(onSubmit)}>{children(inferred)}</form>
      </FormProvider>
    );
  }
  <Page<Order> defaultValues={{ address: {} }} onSubmit={(order) => order.paid}>
    {({ register }) => <input {...register('note')} />}
  </Page>;
});

test('a typed form fits props that are typed loosely', () => {
  form satisfies UseFormReturn<any>;
  form satisfies UseFormReturn<Order, UseFormProps>;
  form.control satisfies Control<any>;
  form.register satisfies UseFormRegister<any>;
  form.setValue satisfies UseFormSetValue<any>;
  form.formState.errors satisfies FieldErrors;
  form.formState.errors satisfies FieldErrors<any>;
  form.formState.errors satisfies Partial<FieldErrorsImpl<Order>>;
  form.formState.errors.note satisfies FieldError | undefined;
  form.formState.errors.address satisfies FieldError | Merge<FieldError, FieldErrorsImpl<any>> | undefined;
  form.formState.errors.address satisfies Merge<FieldError, FieldErrorsImpl<Order['address']>> | undefined;
  form.formState.errors.lines satisfies
    | Merge<FieldError, (Merge<FieldError, FieldErrorsImpl<Order['lines'][number]>> | undefined)[]>
    | undefined;
  form.getValues() satisfies DeepPartial<Order>;
  // @ts-expect-error: another form's control
  form.control satisfies Control<{ other: string }>;
});

test('a form with no type takes any name and value', () => {
  const { register, control, setValue, watch, formState } = useFormContext();
  const name: string = 'any.thing';
  register(name, { validate: (value) => value.length > 1 });
  setValue(`rows.${1}.x`, 5);
  expectTypeOf(watch(name)).toBeAny();
  useFieldArray({ control, name }).append({ any: 'row' });
  String(formState.errors[name]?.message);
  <Controller name={name} render={({ field }) => <input {...field} />} />;
});

test('submit handlers take and receive the events of React', () => {
  const onValid = (_order: Order, event?: BaseSyntheticEvent) => event?.timeStamp;
  const submit: (event?: BaseSyntheticEvent) => Promise<number | undefined> = form.handleSubmit(onValid);
  <button type="button" onClick={submit} />;
  <form onSubmit={form.handleSubmit((_order, event) => event?.target.reset())} />;
});

test('a hook can wrap useForm and take its options', () => {
  function useCheckedForm<T extends FieldValues = FieldValues, Context = any, Output = T>(
    props: UseFormProps<T, Context, Output>,
  ) {
    return useForm({ mode: 'onBlur', ...props });
  }
  expectTypeOf(useCheckedForm({ defaultValues: { a: 1 } }).getValues()).toEqualTypeOf<{ a: number }>();
  function useNamed<T extends { name: string }>(options: Omit<UseFormProps<T>, 'resolver'>) {
    return useForm<T>(options).getValues().name;
  }
  expectTypeOf(useNamed<{ name: string }>({})).toBeString();
});

test('a form that submits another type fits the components', () => {
  const { control, ...rest } = useForm<{ age: string; rows: { a: 1 }[] }, unknown, { age: number }>();
  <FormProvider control={control} {...rest}>
    <Controller control={control} name="age" render={({ field }) => <input {...field} />} />
    <Form control={control} onSubmit={({ data }) => data.age.toFixed()} />
    <Watch control={control} name={['age']} render={([age]) => age.trim()} />
    <Watch control={control} name="age" compute={(age) => age.length} render={(length) => length.toFixed()} />
    <FormState control={control} render={({ errors }) => errors.age?.message} />
  </FormProvider>;
  useFieldArray({ control, name: 'rows' });
});

test('a union of shapes can be narrowed in values and in errors', () => {
  type Payment = { kind: 'card'; number: string } | { kind: 'bank'; iban: string };
  const { register, watch, formState, reset } = useForm<Payment>({ defaultValues: { kind: 'card' } });
  register('iban');
  reset({ kind: 'bank', iban: '' });
  expectTypeOf(watch('kind')).toEqualTypeOf<'card' | 'bank'>();
  if ('iban' in formState.errors) formState.errors.iban?.message satisfies string | undefined;
});

test('fields may be named like the properties of an error', () => {
  const { errors } = useForm<{ message: string; pet: { type: string; message: string }; tags: string[] }>().formState;
  errors.message?.message satisfies string | undefined;
  errors.pet?.type?.message satisfies string | undefined;
  errors.tags?.[0] satisfies FieldError | undefined;
  Object.values(errors).map((error) => error.message);
  get(errors, 'pet.type');
});
