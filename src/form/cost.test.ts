import { array, object, ref, string } from 'formwright';
import { createFormControl, yupResolver } from 'formwright/form';
import { describe, expect, test, vi } from 'vitest';

const everyFlag = { isValid: true, isDirty: true, isValidating: true, errors: true };

function type(form, name, value) {
  return form.register(name).onChange({ target: { name, value }, type: 'change' });
}

describe.each([100, 10_000])('among %i fields, a keystroke', (size) => {
  const names = Array.from({ length: size }, (_, index) => `field${index}`);
  const each = (make) => Object.fromEntries(names.map((name) => [name, make(name)]));

  test("runs that field's rules alone, while isValid, isDirty and isValidating are read", async () => {
    const form = createFormControl({ mode: 'onChange', defaultValues: each(() => 'text') });
    const ran: string[] = [];
    for (const name of names) form.register(name, { validate: (value) => ran.push(name) > 0 && value !== '' });
    const state: any = {};
    form.subscribe({ formState: everyFlag, callback: (next) => Object.assign(state, next) });
    await Promise.resolve();
    expect(state.isValid).toBe(true);

    ran.length = 0;
    await type(form, 'field7', '');
    expect(state).toMatchObject({ isValid: false, isDirty: true });
    await type(form, 'field7', 'text');
    expect(state).toMatchObject({ isValid: true, isDirty: false });
    expect(ran).toEqual(['field7', 'field7']);
  });

  test("wakes that field's subscribers alone", async () => {
    const form = createFormControl({ mode: 'onChange', defaultValues: each(() => 'text') });
    const woken = new Set();
    for (const name of names) {
      form.register(name, { required: true });
      form.subscribe({
        name,
        formState: { values: true, errors: true, isDirty: true },
        callback: () => woken.add(name),
      });
    }
    await type(form, 'field7', '');
    expect([...woken]).toEqual(['field7']);
  });

  test.each(['schema', 'resolver'])("runs that field's tests alone with %s, also after a submit", async (option) => {
    const ran: string[] = [];
    const schema = object(
      each((name) => string().test('counted', 'Bad', (value) => ran.push(name) > 0 && value !== 'bad')),
    );
    const checks = option === 'schema' ? { schema } : { resolver: yupResolver(schema) };
    const form = createFormControl({ ...checks, defaultValues: each(() => 'text') });
    for (const name of names) form.register(name);
    await form.handleSubmit(() => {})();
    expect(ran).toHaveLength(size);

    ran.length = 0;
    await type(form, 'field7', 'bad');
    expect(ran).toEqual(['field7']);
    expect(Object.keys(form.getErrors())).toEqual(['field7']);
  });
});

test('a rule that reads another value runs again when that value changes, and for no other', async () => {
  const form = createFormControl({ defaultValues: { password: 'a', again: 'a', third: 'a', other: '' } });
  const byArgument = vi.fn((value, { password }) => value === password);
  const byMethod = vi.fn((value) => value === form.getValues('password'));
  form.register('again', { validate: byArgument });
  form.register('third', { validate: byMethod });
  const validity: unknown[] = [];
  form.subscribe({ formState: { isValid: true }, callback: ({ isValid }) => validity.push(isValid) });
  await Promise.resolve();

  await type(form, 'other', 'x');
  await type(form, 'password', 'b');
  expect(validity).toEqual([true, false]);
  expect([byArgument, byMethod].map(({ mock }) => mock.calls.length)).toEqual([2, 2]);
});

test("a keystroke in a row runs the field's tests, its dependants' and its ancestors' own", async () => {
  const ran: string[] = [];
  const counted = (schema) => schema.test('counted', 'Bad', (_, { path }) => ran.push(path) > 0);
  const row = counted(
    object({ code: counted(string()), again: counted(string().oneOf([ref('code')])), note: counted(string()) }),
  );
  const rows = Array.from({ length: 50 }, () => ({ code: 'a', again: 'a', note: '' }));
  const form = createFormControl({
    schema: object({ rows: counted(array(row)) }),
    mode: 'onChange',
    defaultValues: { rows },
  });
  await form.trigger();

  ran.length = 0;
  await type(form, 'rows.3.note', 'x');
  expect(ran.sort()).toEqual(['rows', 'rows[3]', 'rows[3].note']);
});

test('the parts of the values that a change does not reach keep their identity', () => {
  const form = createFormControl({ defaultValues: { home: { city: 'Oslo' }, work: { city: 'Bergen' } } });
  const before = form.watch();
  form.setValue('home.city', 'Oslo');
  expect(form.watch()).toBe(before);

  form.setValue('home.city', 'Tromsø');
  expect(form.watch().work).toBe(before.work);
  expect(before.home.city).toBe('Oslo');
});
