import { useController, useFieldArray, useForm } from 'formwright/react';
import * as valibot from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const schema = z.object({ age: z.string().transform(Number), tags: z.array(z.string()), note: z.string().optional() });

test('names, input types and the submitted type come from a Standard Schema', () => {
  const form = useForm({ schema, locale: 'de' });
  expectTypeOf(form.getValues()).toEqualTypeOf<z.input<typeof schema>>();
  form.handleSubmit((data) => expectTypeOf(data).toEqualTypeOf<z.output<typeof schema>>());
  // @ts-expect-error: not in the schema
  form.register('name');

  const other = useForm({ schema: valibot.object({ on: valibot.optional(valibot.boolean(), false) }) });
  expectTypeOf(other.getValues('on')).toEqualTypeOf<boolean | undefined>();
  other.handleSubmit((data) => expectTypeOf(data.on).toEqualTypeOf<boolean>());
});

test('defaults and values are checked against the schema and do not narrow it', () => {
  useForm({ schema, defaultValues: { age: '' } }).register('note');
  useForm({ schema, defaultValues: async () => ({ age: '', tags: [] }) }).register('note');
  useForm({ schema, values: { age: '', tags: [] } }).register('note');
  // @ts-expect-error: the input is text
  useForm({ schema, defaultValues: { age: 1 } });
  // @ts-expect-error: not a schema
  useForm({ schema: { age: 'string' } });
});

test('a field takes a mode and a debounce of its own', () => {
  const { register, control } = useForm({ schema });
  register('age', { mode: 'onBlur', debounce: 300 });
  useController({ control, name: 'age', rules: { mode: 'onChange', debounce: 300 } });
  // @ts-expect-error: not a mode
  register('age', { mode: 'onHover' });
});

test('an array of primitives is a field array', () => {
  const { fields, append, update } = useFieldArray({ control: useForm({ schema }).control, name: 'tags' });
  append('one');
  append(['two', 'three']);
  update(0, '');
  expectTypeOf(fields.map((row) => row.id)).toEqualTypeOf<string[]>();
  // @ts-expect-error: the items are text
  append(1);
});
