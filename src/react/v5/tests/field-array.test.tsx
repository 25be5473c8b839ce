import { array, object, string } from 'formwright';
import type { UseFieldArrayMethods } from 'formwright/react/v5';
import { describe, expect, test } from 'vitest';
import { compare, type Page, type Scenario } from './compare';

let pets: UseFieldArrayMethods;

function rows(binding: string): Scenario['view'] {
  return function usePets({ control, register, formState }, { useFieldArray, Controller }) {
    pets = useFieldArray({ control, name: 'pets' });
    void formState.dirty;
    return pets.fields.map((pet, index) => {
      const props = { name: `pets[${index}].name`, defaultValue: pet.name, title: pet.kind };
      if (binding === 'register') return <input key={pet.id} {...props} ref={register({ required: true })} />;
      return <Controller key={pet.id} {...props} as="input" control={control} rules={{ required: true }} />;
    });
  };
}

function noteRows(page: Page) {
  page.note([...document.querySelectorAll('input')].map(({ name, value, title }) => `${name} ${value} ${title}`));
}

const defaultValues = { pets: ['Rex', 'Tom', 'Pip'].map((name, index) => ({ name, kind: `kind ${index}` })) };

describe.each(['register', 'Controller'])('rows bound by %s', (binding) => {
  test.each([
    ['append', () => pets.append({ name: 'New', kind: 'cat' })],
    ['append of several', () => pets.append([{ name: 'One' }, { name: 'Two' }])],
    ['prepend', () => pets.prepend({ name: 'New' })],
    ['insert', () => pets.insert(1, { name: 'New' })],
    ['remove', () => pets.remove(0)],
    ['remove of several', () => pets.remove([0, 2])],
    ['remove of all', () => pets.remove()],
    ['swap', () => pets.swap(0, 1)],
    ['move', () => pets.move(1, 2)],
  ])('keep what was typed through %s', (_, arrange) =>
    compare({
      options: { defaultValues },
      view: rows(binding),
      async play(page) {
        await page.type('pets[1].name', 'Typed');
        await page.run(arrange);
        noteRows(page);
        page.note(page.form.getValues({ nest: true }).pets?.length);
        await page.submit();
      },
    }),
  );

  test('make the form dirty when one is added, and leave the focus where it is', () =>
    compare({
      options: { defaultValues },
      view: rows(binding),
      async play(page) {
        await page.run(() => pets.append({ name: 'New' }));
        page.note([page.form.formState.dirty, document.activeElement?.getAttribute('name')]);
      },
    }));

  test('take their errors with them', () =>
    compare({
      options: { defaultValues },
      view: rows(binding),
      async play(page) {
        await page.type('pets[1].name', '');
        await page.submit();
        await page.run(() => pets.remove(0));
        page.note(page.form.errors.pets[0].name.type);
      },
    }));

  test('are replaced by a reset', () =>
    compare({
      options: { defaultValues },
      view: rows(binding),
      async play(page) {
        await page.run(() => pets.remove(0));
        await page.run((form) => form.reset({ pets: [{ name: 'Only', kind: 'fish' }] }));
        noteRows(page);
        await page.submit();
      },
    }));
});

test('a row keeps an id of its own', async () => {
  const notes = await compare({
    options: { defaultValues: { pets: [{ id: 7, name: 'Rex' }] } },
    view: rows('register'),
    async play(page) {
      await page.run(() => pets.prepend({ id: 8, name: 'Tom' }));
      page.note(pets.fields.map(({ id }) => id));
    },
  });
  expect(notes).toEqual([[8, 7]]);
});

test("a schema's error about the array lies on the array", () =>
  compare({
    options: { defaultValues, validationSchema: object({ pets: array(object({ name: string() })).max(2) }) },
    view: rows('register'),
  }));
