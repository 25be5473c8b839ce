import { number, object, string } from 'formwright';
import { useForm, useSteps } from 'formwright/react';
import { expectTypeOf, test } from 'vitest';

const form = useForm({ schema: object({ age: number().required(), address: object({ city: string() }) }) });

test("names are checked, and the submitted type is the schema's output", () => {
  const wizard = useSteps(form, [['age'], ['address', 'address.city'], []]);
  wizard.handleSubmit((data) => expectTypeOf(data.age).toEqualTypeOf<number>());
  // @ts-expect-error: not in the schema
  useSteps(form, [['age'], ['city']]);
});
