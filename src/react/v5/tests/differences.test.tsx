import { useEffect } from 'react';
import { expect, test } from 'vitest';
import { play, playOriginal, type Scenario } from './compare';

async function onBoth(scenario: Scenario) {
  return { original: await playOriginal(scenario), adapter: await play(scenario) };
}

test('min and max hold for a text input too', async () => {
  const notes = await onBoth({
    view: ({ register }) => <input name="age" defaultValue="7" ref={register({ min: 18 })} />,
  });
  expect(notes).toEqual({ original: [{ age: '7' }], adapter: [{ errors: { age: { type: 'min', message: '' } } }] });
});

test('an input that shows its numeric default again is clean', async () => {
  const notes = await onBoth({
    options: { defaultValues: { age: 5 } },
    view: ({ register, formState }) => <input name="age" title={`${formState.dirty}`} ref={register} />,
    async play(page) {
      for (const text of ['6', '5']) {
        await page.type('age', text);
        page.note(page.input('age').title);
      }
    },
  });
  expect(notes).toEqual({ original: ['true', 'true'], adapter: ['true', 'false'] });
});

test('getValues of a group gives its values, not its defaults', async () => {
  const notes = await onBoth({
    options: { defaultValues: { owner: { city: 'Oslo' } } },
    view: ({ register }) => <input name="owner.city" ref={register} />,
    async play(page) {
      await page.type('owner.city', 'Bodø');
      page.note(page.form.getValues('owner'));
    },
  });
  expect(notes).toEqual({ original: [{ city: 'Oslo' }], adapter: [{ city: 'Bodø' }] });
});

test('a field with no element keeps its rules through a reset', async () => {
  const notes = await onBoth({
    view({ register }) {
      useEffect(() => register('colour', { required: true }), []);
      return null;
    },
    async play(page) {
      await page.run((form) => form.reset());
      await page.submit();
    },
  });
  expect(notes).toEqual({ original: [{}], adapter: [{ errors: { colour: { type: 'required', message: '' } } }] });
});
