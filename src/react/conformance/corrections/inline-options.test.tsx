// Options written in the call are harmless, though they are new objects in every render.

import { useController, useFieldArray, useFormState, useWatch } from 'formwright/react';
import { expect, test } from 'vitest';
import { inputs, mount, requires, run, shown, type } from '../harness';

const inline = {
  'errors: {}': () => ({ errors: {} }),
  'errors with one': () => ({ errors: { b: { type: 'server' } } }),
  values: () => ({ values: { a: '', list: [{ day: new Date(0) }] }, resetOptions: { keepErrors: true } }),
  context: () => ({ context: {}, resolver: requires('a') }),
  validate: () => ({ validate: () => true }),
  'async defaultValues': () => ({ defaultValues: async () => ({ a: '' }) }),
};

test.each(Object.keys(inline))('%s settles, and a render undoes nothing', async (name) => {
  let calls = 0;
  const page = await mount(
    () => {
      if (++calls > 30) throw new Error('The form is rendering in a loop.');
      return inline[name]();
    },
    inputs({ a: {} }),
  );
  await type('a', 'typed');
  await run(() => page.form.setError('a', { type: 'own' }));
  const before = page.renders;
  await page.update();
  expect([shown(), page.errors.a, page.renders - before]).toEqual([['typed'], 'own', 1]);
});

test('inline names, rules, defaults and compute functions settle', async () => {
  let renders = 0;
  function Reader() {
    if (++renders > 30) throw new Error('The reader is rendering in a loop.');
    useWatch({ name: ['a'], defaultValue: {}, compute: (all) => ({ all }) });
    useFormState({ name: ['a'] }).isValid;
    useController({ name: 'a', defaultValue: [], rules: { validate: () => true, pattern: /x/ } });
    useFieldArray({ name: 'rows', rules: { validate: async () => true } });
    return null;
  }
  const page = await mount({}, () => <Reader />);
  const before = renders;
  await page.update();
  expect(renders - before).toBe(1);
});
