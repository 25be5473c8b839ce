import * as formwright from 'formwright';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { compare, type Scenario } from './compare';

const modes = ['onSubmit', 'onBlur', 'onChange'] as const;

describe.each(['register', 'Controller'])('a field bound by %s', (binding) => {
  test.each(modes.flatMap((mode) => modes.map((reValidateMode) => ({ mode, reValidateMode }))))(
    'is checked at the same events in $mode mode, revalidating $reValidateMode',
    (options) => {
      let isValid = true;
      const rules = { validate: () => isValid };
      return compare({
        options,
        view: ({ register, control }, { Controller }) =>
          binding === 'register' ? (
            <input name="note" ref={register(rules)} />
          ) : (
            <Controller as="input" name="note" control={control} rules={rules} defaultValue="" />
          ),
        async play(page) {
          let count = 0;
          const events = [
            () => page.type('note', `${++count}`),
            () => page.run(() => page.input('note').focus()).then(() => page.run(() => page.input('note').blur())),
          ];
          for (const isSubmitted of [false, true]) {
            if (isSubmitted) await page.submit();
            for (const hadError of [false, true]) {
              for (const event of events) {
                isValid = !hadError;
                await page.run((form) => form.triggerValidation('note'));
                isValid = hadError;
                await event();
                page.noteErrors();
              }
            }
          }
          isValid = true;
        },
      });
    },
  );
});

describe.each(['firstErrorDetected', 'all'] as const)('with validateCriteriaMode %s', (validateCriteriaMode) => {
  test.each([
    ['', { required: 'Fill it in', minLength: 2 }],
    ['', { required: <b>Fill it in</b> }],
    ['7', { min: 8 }],
    ['7', { max: { value: 3, message: 'Too many' } }],
    ['abc', { maxLength: 2, pattern: /\d/ }],
    ['a', { minLength: { value: 2, message: <i>Too short</i> } }],
    ['a', { validate: () => 'Taken' }],
    ['a', { validate: async () => false }],
    ['a', { validate: () => <em>Taken</em> }],
    ['a', { validate: { first: () => true, second: async () => <em>Taken</em> } }],
    ['a', { validate: () => undefined }],
  ])('%j is judged alike by rules %#', (text, rules) =>
    compare({
      options: { validateCriteriaMode },
      view: ({ register }) => (
        <input name="user.name" type={text === '7' ? 'number' : 'text'} defaultValue={text} ref={register(rules)} />
      ),
    }),
  );

  test.each([
    ['Formwright', formwright],
    ['Yup', yup as never as typeof formwright],
  ])(
    'a validationSchema of %s gives errors, reads the context and casts',
    async (_, { object, number, string, ref }) => {
      const validationSchema = object({
        age: number().required().min(ref('$age')),
        owner: object({ code: string().min(3).matches(/\d/) }),
      });
      const notes = await compare({
        options: { validationSchema, validationContext: { age: 18 }, validateCriteriaMode },
        view: ({ register }) => ['age', 'owner.code'].map((name) => <input key={name} name={name} ref={register} />),
        async play(page) {
          await page.type('age', '17');
          await page.submit();
          await page.type('age', '18');
          page.noteErrors();
          await page.type('owner.code', 'ab1');
          await page.submit();
        },
      });
      expect(notes.at(-1)).toEqual({ age: 18, owner: { code: 'ab1' } });
    },
  );
});

const names: Scenario['view'] = ({ register }) =>
  ['first', 'last'].map((name) => <input key={name} name={name} ref={register({ required: true })} />);

test('a validationResolver gets the values and the context, and its answer is used', () =>
  compare({
    options: {
      validationContext: { greeting: 'Hello' },
      validationResolver: async ({ first }, context: any) =>
        first
          ? { values: { text: `${context.greeting} ${first}` }, errors: {} }
          : { values: {}, errors: { first: { type: 'any.required', message: 'Who?', path: ['first'] } } },
    },
    view: names,
    async play(page) {
      await page.submit();
      await page.type('first', 'Ann');
      await page.submit();
    },
  }));

test('triggerValidation checks one name, several or all, and answers', () =>
  compare({
    view: names,
    async play(page) {
      for (const subject of ['first', 'unknown', ['first', 'last'], undefined]) {
        await page.run((form) => form.clearError());
        await page.run(async (form) => page.note(await form.triggerValidation(subject)));
        page.noteErrors();
        await page.type('first', 'Ann');
      }
    },
  }));

test('setError takes a type and a message, several types, or a list, and clearError takes them away', () =>
  compare({
    view: names,
    async play(page) {
      const steps: Parameters<typeof page.run>[0][] = [
        (form) => form.setError('first', 'taken', 'Taken'),
        (form) => form.setError('last', { short: 'Too short', rude: 'Rude' }),
        (form) => form.clearError('first'),
        (form) => form.setError(['first', 'server'].map((name) => ({ name, type: 'down', message: 'Try later' }))),
        (form) => form.clearError(['first', 'last']),
        (form) => form.clearError(),
      ];
      for (const step of steps) {
        await page.run(step);
        page.noteErrors();
      }
    },
  }));

test('an error from setError does not stop a submission', async () => {
  const notes = await compare({
    options: { defaultValues: { first: 'Ann', last: 'Lee' } },
    view: names,
    async play(page) {
      await page.run((form) => form.setError(['first', 'server'].map((name) => ({ name, type: 'down' }))));
      await page.submit();
    },
  });
  expect(notes).toEqual([{ first: 'Ann', last: 'Lee' }]);
});

test('an error set in onChange is shown', () =>
  compare({
    view: ({ register, setError, clearError }) => (
      <input
        name="user"
        ref={register}
        onChange={({ target }) => (target.value === 'ann' ? setError('user', 'taken', 'Taken') : clearError('user'))}
      />
    ),
    async play(page) {
      for (const text of ['ann', 'anna']) {
        await page.type('user', text);
        page.noteErrors();
      }
    },
  }));

test.each([true, false])('submitFocusError %s decides whether the first invalid input is focused', (submitFocusError) =>
  compare({
    options: { submitFocusError },
    view: names,
    async play(page) {
      await page.submit();
      page.note(document.activeElement?.getAttribute('name'));
    },
  }),
);
