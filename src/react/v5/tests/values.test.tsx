import { useEffect } from 'react';
import { expect, test } from 'vitest';
import { compare, type Page, type Scenario } from './compare';

const view: Scenario['view'] = ({ register, formState }) => {
  void { ...formState };
  return ['name', 'owner.city', 'pets[0].name'].map((name) => (
    <input key={name} name={name} ref={register({ required: true })} />
  ));
};
const defaultValues = { name: 'Ann', owner: { city: 'Oslo' }, pets: [{ name: 'Rex' }] };

function noteState(page: Page) {
  const { dirtyFields, touched, ...flags } = page.form.formState;
  page.note({ ...flags, dirtyFields: [...dirtyFields], touched: structuredClone(touched) });
}

test('getValues is flat unless asked to nest', async () => {
  const notes = await compare({
    options: { defaultValues },
    view,
    async play(page) {
      await page.type('owner.city', 'Bergen');
      const { getValues } = page.form;
      page.note([getValues(), getValues({ nest: false }), getValues({ nest: true }), getValues('owner.city')]);
    },
  });
  expect((notes[0] as unknown[])[0]).toEqual({ name: 'Ann', 'owner.city': 'Bergen', 'pets[0].name': 'Rex' });
});

test.each([
  [[]],
  [[{ nest: true }]],
  [['owner.city']],
  [['owner']],
  [['pets']],
  [[['name', 'owner.city']]],
  [['missing', 'fallback']],
  [[['name', 'missing'], { missing: 'fallback' }]],
])('watch with %j renders the same values', (parameters) =>
  compare({
    options: { defaultValues },
    view: (form, library) => (
      <>
        {view(form, library)}
        <output>{JSON.stringify(form.watch(...(parameters as [])))}</output>
      </>
    ),
    async play(page) {
      for (const name of ['owner.city', 'pets[0].name']) {
        await page.type(name, 'new');
        page.note(JSON.parse(document.querySelector('output')?.textContent ?? ''));
      }
    },
  }),
);

test('on the first render watch gives its fallback, or else the default', () => {
  let first: unknown;
  return compare({
    options: { defaultValues },
    view({ watch }) {
      first ??= [watch('name'), watch('name', 'Bob'), watch('age'), watch('age', 3), watch(), watch({ nest: true })];
      return null;
    },
    async play(page) {
      page.note(first);
      first = undefined;
    },
  });
});

test('setValue takes a name, a group, an array or a list, and ignores a name with no field', () =>
  compare({
    options: { defaultValues },
    view,
    async play(page) {
      const steps: Parameters<Page['run']>[0][] = [
        (form) => form.setValue('name', 7),
        (form) => form.setValue('owner', { city: 'Bergen', zip: '5003' }),
        (form) => form.setValue('pets', [{ name: 'Tom' }]),
        (form) => form.setValue([{ name: 'Bob' }, { 'owner.city': 'Bodø' }]),
        (form) => form.setValue('unknown', 1),
        (form) => form.setValue('name', '', true),
        (form) => form.setValue([{ name: 'Cy' }], true),
      ];
      for (const step of steps) {
        await page.run(step);
        page.note([page.form.getValues(), page.input('name').value, [...page.form.formState.dirtyFields]]);
        page.noteErrors();
      }
    },
  }));

test('setValue makes the field dirty, and leaves it untouched', () =>
  compare({
    view,
    async play(page) {
      await page.run((form) => form.setValue('name', 'Bob'));
      noteState(page);
    },
  }));

test.each(['onSubmit', 'onBlur', 'onChange'] as const)('formState follows a visit in %s mode', (mode) =>
  compare({
    options: { mode, defaultValues },
    view,
    async play(page) {
      noteState(page);
      for (const text of ['', 'Ann']) {
        await page.type('name', text);
        await page.leave('name');
        noteState(page);
        await page.submit();
        noteState(page);
      }
    },
  }),
);

test('isSubmitting lasts as long as the handler', () =>
  compare({
    options: { defaultValues },
    view,
    async play(page) {
      let finish = () => {};
      await page.run((form) => void form.handleSubmit(() => new Promise<void>((resolve) => (finish = resolve)))());
      page.note(page.form.formState.isSubmitting);
      await page.run(() => finish());
      page.note(page.form.formState.isSubmitting);
    },
  }));

test.each([
  [undefined, undefined],
  [{ name: 'Bob' }, undefined],
  [{ name: 'Bob' }, { errors: true, touched: true }],
  [{ name: 'Bob' }, { dirty: true, dirtyFields: true }],
  [{ name: 'Bob' }, { isSubmitted: true, submitCount: true, errors: true }],
])('reset with %j, omitting %j, leaves the same form', (values, omitted) =>
  compare({
    options: { defaultValues },
    view,
    async play(page) {
      await page.type('owner.city', '');
      await page.leave('owner.city');
      await page.submit();
      await page.run((form) => form.reset(values, omitted));
      page.note(page.form.getValues());
      page.noteErrors();
      noteState(page);
      await page.type('owner.city', 'Bodø');
      await page.type('pets[0].name', 'Tom');
      await page.submit();
    },
  }),
);

test('fields with no element show their values through watch, also after a reset', () =>
  compare({
    options: { defaultValues: { name: 'Ann' } },
    view({ register, watch, setValue }) {
      useEffect(() => register({ name: 'name' }), [register]);
      return <input name="name" value={watch().name} onChange={({ target }) => setValue('name', target.value)} />;
    },
    async play(page) {
      await page.type('name', 'Bob');
      page.note(page.input('name').value);
      await page.run((form) => form.reset({ name: 'Cy' }));
      page.note(page.input('name').value);
      await page.submit();
    },
  }));

test('a native reset of the form is seen by the next submission', () =>
  compare({
    view: ({ register }) => <input name="name" defaultValue="Ann" ref={register} />,
    async play(page) {
      await page.type('name', 'Bob');
      await page.run(() => page.input('name').form?.reset());
      await page.submit();
    },
  }));
