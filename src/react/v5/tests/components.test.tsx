import { expect, test } from 'vitest';
import { compare } from './compare';

function Labelled({ label, ...props }: any) {
  return <input aria-label={label} {...props} />;
}

test.each([
  ['a tag', 'input' as const],
  ['a component', Labelled],
  ['an element', <Labelled key="element" label="Own" />],
])('a Controller renders %s and forwards its other props', (_, as) =>
  compare({
    view: ({ control }, { Controller }) => (
      <Controller as={as} name="name" control={control} defaultValue="Ann" placeholder="Name" />
    ),
    async play(page) {
      const { value, placeholder, ariaLabel } = page.input('name');
      page.note([value, placeholder, ariaLabel]);
      await page.type('name', 'Bob');
      await page.submit();
    },
  }),
);

test('a Controller with a boolean is a checkbox', async () => {
  const notes = await compare({
    view: ({ control }, { Controller }) => (
      <Controller as="input" type="checkbox" name="agreed" control={control} defaultValue={false} />
    ),
    async play(page) {
      await page.click('agreed');
      page.note(page.input('agreed').checked);
      await page.submit();
    },
  });
  expect(notes).toEqual([true, { agreed: true }]);
});

test('a Controller uses the prop names that it is given, and stores what its onChange returns', () => {
  let props: any;
  const Picker = (given: any) => {
    props = given;
    return null;
  };
  const left: unknown[] = [];
  return compare({
    options: { mode: 'onBlur' },
    view: ({ control }, { Controller }) => (
      <Controller
        as={Picker}
        name="day"
        control={control}
        defaultValue={null}
        rules={{ required: true }}
        valueName="selected"
        onChangeName="onPick"
        onBlurName="onClose"
        onChange={([, option]) => option}
        onBlur={(parameters) => left.push(parameters)}
      />
    ),
    async play(page) {
      page.note(Object.keys(props).sort());
      await page.run(() => props.onClose('escape'));
      page.note(left.splice(0));
      page.noteErrors();
      for (const option of [{ value: 1 }, { type: 'a', value: 2 }, { type: 'change', target: { value: 3 } }, [4]]) {
        await page.run(() => props.onPick('event', option));
        page.note(props.selected);
      }
      await page.submit();
    },
  });
});

test('a Controller is focused through its onFocus', async () => {
  const notes = await compare({
    view: ({ control }, { Controller }) => (
      <Controller
        as="input"
        name="name"
        control={control}
        defaultValue=""
        rules={{ required: true }}
        onFocus={() => document.querySelector('input')?.focus()}
      />
    ),
    async play(page) {
      await page.submit();
      page.note(document.activeElement?.tagName);
    },
  });
  expect(notes[1]).toBe('INPUT');
});

test('a Controller follows setValue and reset, counts as dirty, and is dropped when it unmounts', () =>
  compare({
    options: { defaultValues: { name: 'Ann', isHidden: false } },
    view: ({ control, register, watch, formState }, { Controller }) => (
      <>
        <input name="isHidden" type="checkbox" title={`${formState.dirty}`} ref={register} />
        {!watch('isHidden') && <Controller as="input" name="name" control={control} />}
      </>
    ),
    async play(page) {
      const steps = [
        () => page.type('name', 'Bo'),
        () => page.run((form) => form.reset()),
        () => page.run((form) => form.setValue('name', 'Bob')),
        () => page.run((form) => form.reset({ name: 'Cy' })),
      ];
      for (const step of steps) {
        await step();
        page.note([page.input('name').value, page.input('isHidden').title]);
      }
      await page.click('isHidden');
      await page.submit();
    },
  }));

function Nested({ library: { useFormContext, Controller, ErrorMessage } }: any) {
  const { register, watch, formState } = useFormContext();
  return (
    <>
      <input name="name" ref={register({ required: 'Who?' })} />
      <Controller as="input" name="city" defaultValue="Oslo" />
      <output>
        <ErrorMessage name="name" /> {watch('city')} {`${formState.dirty}`}
      </output>
    </>
  );
}

test('FormContext serves useFormContext, Controller and ErrorMessage', async () => {
  const notes = await compare({
    view: (form, library) => (
      <library.FormContext {...form}>
        <Nested library={library} />
      </library.FormContext>
    ),
    async play(page) {
      await page.type('city', 'Bodø');
      await page.submit();
      page.note(document.querySelector('output')?.textContent);
    },
  });
  expect(notes[1]).toBe('Who? Bodø true');
});

test('ErrorMessage shows a message, a fallback or what its child makes, inside what `as` says', () =>
  compare({
    options: { validateCriteriaMode: 'all' },
    view: ({ register, errors }, { ErrorMessage }) => (
      <>
        <input
          name="pets[0]"
          defaultValue="a"
          ref={register({ minLength: { value: 2, message: 'Short' }, pattern: /\d/ })}
        />
        <input name="name" ref={register({ required: true })} />
        <output>
          <ErrorMessage errors={errors} name="pets[0]" />
          <ErrorMessage errors={errors} name="pets[0]" as="p" className="error" />
          <ErrorMessage errors={errors} name="name" as={<b title="own" />} message="Who?" />
          <ErrorMessage errors={errors} name="pets[0]" as="i">
            {({ message, messages }) => `${message} ${JSON.stringify(messages)}`}
          </ErrorMessage>
        </output>
      </>
    ),
    async play(page) {
      page.note(document.querySelector('output')?.innerHTML);
      await page.submit();
      page.note(document.querySelector('output')?.innerHTML);
    },
  }));
