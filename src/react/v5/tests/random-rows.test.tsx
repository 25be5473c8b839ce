import { fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { Controller, type UseFieldArrayMethods, useFieldArray } from 'formwright/react/v5';
import { expect, test } from 'vitest';
import { type Page, play } from './compare';

interface Row {
  name: string;
  toys: { name: string }[];
}

const steps = fc.array(
  fc.record({
    act: fc.constantFrom(
      'type',
      'typeToy',
      'append',
      'prepend',
      'remove',
      'swap',
      'move',
      'addToy',
      'removeToy',
      'reset',
    ),
    first: fc.nat(5),
    second: fc.nat(5),
  }),
  { minLength: 3, maxLength: 8 },
);

const rowOf = (name: string): Row => ({ name, toys: [{ name: `${name}'s ball` }] });

test.each([
  { binding: 'register', key: 'id' },
  { binding: 'register', key: 'index' },
  { binding: 'Controller', key: 'id' },
  { binding: 'Controller', key: 'index' },
])(
  'nested rows bound by $binding and keyed by $key show and submit what a plain list holds',
  async ({ binding, key }) => {
    const arrays = new Map<string, UseFieldArrayMethods>();

    function List({ name, control }: any) {
      const array = useFieldArray({ name, control });
      arrays.set(name, array);
      return array.fields.map((row, index) => {
        const props = { name: `${name}[${index}].name`, defaultValue: row.name };
        return (
          <div key={key === 'id' ? row.id : index}>
            {binding === 'register' ? (
              <input {...props} ref={control.register()} />
            ) : (
              <Controller {...props} as="input" control={control} />
            )}
            {name === 'pets' && <List name={`pets[${index}].toys`} control={control} />}
          </div>
        );
      });
    }

    /** Does one step to the form and to the plain list. */
    async function take(page: Page, rows: Row[], { act, first, second }: any, text: string) {
      const [from, to] = [first % rows.length, second % rows.length];
      const [pets, toys, row] = [arrays.get('pets'), arrays.get(`pets[${from}].toys`), rows[from]];
      const toy = second % row.toys.length;
      const acts: Record<string, () => unknown> = {
        type: () => enter(`pets[${from}].name`, row),
        typeToy: () => enter(`pets[${from}].toys[${toy}].name`, row.toys[toy]),
        append: () => [pets.append(rowOf(text)), rows.push(rowOf(text))],
        prepend: () => [pets.prepend(rowOf(text)), rows.unshift(rowOf(text))],
        remove: () => rows.length > 1 && [pets.remove(from), rows.splice(from, 1)],
        swap: () => [pets.swap(from, to), Object.assign(rows, { [from]: rows[to], [to]: row })],
        move: () => [pets.move(from, to), rows.splice(to, 0, ...rows.splice(from, 1))],
        addToy: () => [toys.append({ name: text }), row.toys.push({ name: text })],
        removeToy: () => row.toys.length > 1 && [toys.remove(toy), row.toys.splice(toy, 1)],
        reset() {
          rows.splice(0, rows.length, rowOf(text), rowOf('Tom'));
          page.form.reset({ pets: structuredClone(rows) });
        },
      };
      function enter(name: string, item: { name: string }) {
        item.name = text;
        fireEvent.input(page.input(name), { target: { value: text } });
      }
      await page.run(acts[act]);
    }

    const property = fc.asyncProperty(steps, async (drawn) => {
      const rows = ['Rex', 'Tom', 'Pip'].map(rowOf);
      const notes = await play({
        options: { defaultValues: { pets: structuredClone(rows) } },
        view: ({ control }) => <List name="pets" control={control} />,
        async play(page) {
          for (const [index, step] of drawn.entries()) await take(page, rows, step, `Text ${index}`);
          page.note([...document.querySelectorAll('input')].map(({ value }) => value));
          await page.submit();
        },
      });
      expect(notes).toEqual([rows.flatMap((row) => [row, ...row.toys].map(({ name }) => name)), { pets: rows }]);
    });
    await fc.assert(property, { seed: 5, numRuns: 15 });
  },
);
