// @vitest-environment node

import { Controller, useFieldArray, useForm } from 'formwright/react';
import { useEffect } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { nextTask, rows, run } from './harness';

/** Mounts components that render no elements, where there is no document and no DOM class, as in React Native. */
async function mountHeadless(element) {
  vi.stubGlobal('window', { HTMLIFrameElement: class {} });
  const { createRoot } = await import('react-dom/client');
  const listener = { addEventListener() {}, removeEventListener() {} };
  const root = createRoot({ nodeType: 1, tagName: 'DIV', ownerDocument: listener, ...listener });
  await run(() => root.render(element));
  return () => run(() => root.unmount());
}

afterEach(() => vi.unstubAllGlobals());

test('Controllers and a field array work with no DOM', async () => {
  const fields = {};
  const focus = vi.fn();
  let form;
  let list;
  const draw = ({ field, fieldState }) => {
    fields[field.name] = { ...field, error: fieldState.error?.type };
    return <NativeInput handle={field.ref} />;
  };
  function NativeInput({ handle }) {
    useEffect(() => void handle({ focus }), [handle]);
    return null;
  }
  function Screen() {
    form = useForm({ defaultValues: rows('a'), mode: 'onTouched' });
    list = useFieldArray({ control: form.control, name: 'rows' });
    return list.fields.map(({ id }, index) => (
      <Controller
        key={id}
        control={form.control}
        name={`rows.${index}.text`}
        rules={{ required: true }}
        render={draw}
      />
    ));
  }
  const unmount = await mountHeadless(<Screen />);
  expect([typeof document, typeof HTMLElement, typeof FileList]).toEqual(['undefined', 'undefined', 'undefined']);

  await run(() => list.append({ text: '' }, { shouldFocus: false }));
  await run(() => fields['rows.1.text'].onBlur());
  expect(fields['rows.1.text'].error).toBe('required');
  await run(form.handleSubmit(() => {}));
  await nextTask();
  expect(focus).toHaveBeenCalled();

  await run(() => fields['rows.1.text'].onChange('b'));
  expect(await run(form.handleSubmit((values) => values))).toEqual(rows('a', 'b'));
  await run(() => form.reset());
  await run(() => fields['rows.0.text'].onChange('after'));
  expect([fields['rows.0.text'].value, form.getValues()]).toEqual(['after', rows('after')]);
  await unmount();
});
