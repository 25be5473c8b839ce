import { object, string } from 'formwright';
import {
  type Control,
  Controller,
  ErrorMessage,
  type FieldError,
  FormContext,
  useFieldArray,
  useForm,
  useWatch,
} from 'formwright/react/v5';
import type { ReactElement } from 'react';
import { expectTypeOf } from 'vitest';

interface Owner {
  name: string;
  age: number;
  address: { city: string; floor: number };
  pets: { name: string }[];
}

export function useValues(): void {
  const { watch, getValues, setValue, errors, formState, handleSubmit } = useForm<Owner>();
  expectTypeOf(watch()).toEqualTypeOf<Owner>();
  expectTypeOf(watch({ nest: true })).toEqualTypeOf<Owner>();
  expectTypeOf(watch('name', 'Ann')).toEqualTypeOf<string>();
  expectTypeOf(watch('address.city')).toBeUnknown();
  expectTypeOf(watch('address.floor', 1)).toEqualTypeOf<number>();
  expectTypeOf(watch<string, string>('address.city')).toEqualTypeOf<string>();
  expectTypeOf(watch(['name', 'age'], { name: 'Ann' })).toEqualTypeOf<Pick<Owner, 'name' | 'age'>>();
  watch(['name', 'address.city'], { name: 'Ann' });
  // @ts-expect-error: the fallback is of another type than the field
  watch('name', true);
  // @ts-expect-error: the fallback names no field
  watch(['name', 'address.city'], { colour: 'red' });

  expectTypeOf(getValues({ nest: true })).toEqualTypeOf<Owner>();
  expectTypeOf(getValues('age')).toEqualTypeOf<number>();
  expectTypeOf(getValues<string, number>('address.floor')).toEqualTypeOf<number>();
  expectTypeOf(useForm<{ day: Date }>().getValues()).toEqualTypeOf<{ day: Date }>();

  setValue('pets[0].name', 'Rex', true);
  setValue([{ name: 'Ann' }, { 'address.city': 'Oslo' }], true);
  // @ts-expect-error: the value is of another type than the field
  setValue('age', 'old');

  expectTypeOf(errors.pets?.[0]?.name).toEqualTypeOf<FieldError | undefined>();
  expectTypeOf(formState.dirtyFields.has('name')).toBeBoolean();
  handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Owner>());
}

function PetCount({ control }: { control: Control }): ReactElement {
  return <output>{useWatch({ control, name: 'pets' }).length}</output>;
}

export function Page(): ReactElement {
  const form = useForm<Owner, { isAdmin: boolean }>({
    validationSchema: object({ name: string() }),
    validationContext: { isAdmin: true },
    validationResolver: (values, context) => ({ values: context?.isAdmin ? values : {}, errors: {} }),
  });
  const { register, control, errors, reset, handleSubmit } = form;
  const { fields } = useFieldArray<{ name: string }>({ control, name: 'pets' });
  register({ name: 'age', type: 'custom' }, { required: true });
  register('age');
  return (
    <FormContext {...form}>
      <form onSubmit={handleSubmit(() => {})}>
        <input name="name" ref={register} />
        <select name="age" ref={register({ required: <b>How old?</b>, validate: (age) => age > 0 })} />
        <textarea name="address.city" ref={(element) => register(element, { maxLength: 9 })} />
        {fields.map((pet, index) => (
          <input key={pet.id} name={`pets[${index}].name`} defaultValue={pet.name} ref={register()} />
        ))}
        <Controller as="input" name="name" control={control} onChange={([event]) => event.target.value} size={3} />
        <ErrorMessage errors={errors} name="name">
          {({ message }) => <p>{message}</p>}
        </ErrorMessage>
        {errors.name?.message}
        <PetCount control={control} />
        <button type="button" onClick={reset} />
      </form>
    </FormContext>
  );
}
