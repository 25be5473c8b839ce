import { object, string } from 'formwright';
import { Controller, useForm } from 'formwright/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bindings, Controlled, click, focused, input, mount, run, shown, type } from '../conformance/harness';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const login = object({ user: string().required(), password: string().required() });

/** Sets a value as a password manager does: past React's tracking, and with no event. */
function fill(name, value) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input(name), value);
}

test('focus goes to the first invalid field in the document, not the first to register', async () => {
  const page = await mount({ schema: login }, ({ register }) => (
    <>
      <Controlled name="user" />
      <input {...register('password')} />
    </>
  ));
  await page.submit();
  expect(focused()).toBe('user');
});

describe('a native reset', () => {
  const defaultValues = { user: 'ann', password: 'secret', role: 'b', stay: true };
  const view = ({ register }, { onReset }) => (
    <div onReset={onReset}>
      <input {...register('user')} />
      <Controlled name="password" />
      <input type="checkbox" {...register('stay')} />
      <select {...register('role')}>
        <option>a</option>
        <option>b</option>
      </select>
    </div>
  );

  test('resets the data and the screen to the defaults', async () => {
    const page = await mount({ schema: login, defaultValues }, view);
    for (const name of ['user', 'password']) await type(name, '');
    await type('role', 'a');
    await click('stay');
    await page.submit();
    await run(() => input('user').form.reset());
    expect([...shown().slice(0, 2), input('role').value, input('stay').checked]).toEqual(['ann', 'secret', 'b', true]);
    expect([page.form.getValues(), page.errors, page.state.isDirty]).toEqual([defaultValues, {}, false]);
  });

  test('that is prevented changes nothing', async () => {
    const page = await mount({ schema: login, defaultValues }, view);
    await type('user', 'bob');
    input('user').form.addEventListener('reset', (event) => event.preventDefault());
    await run(() => input('user').form.reset());
    expect(page.form.getValues('user')).toBe('bob');
  });
});

describe.each(bindings)('values set with no event in inputs bound by $binding', ({ Input }) => {
  const view = ({ control }) => ['user', 'password'].map((name) => <Input key={name} control={control} name={name} />);

  test('are submitted', async () => {
    const page = await mount({ schema: login }, view);
    fill('user', 'ann');
    fill('password', 'secret');
    expect(await page.submit()).toEqual({ values: { user: 'ann', password: 'secret' } });
  });

  test('are all read when one input gets the focus', async () => {
    const page = await mount({ schema: login }, view);
    fill('user', 'ann');
    fill('password', 'secret');
    await run(() => input('user').focus());
    expect([page.state.isValid, page.state.dirtyFields]).toEqual([true, { user: true, password: true }]);
  });
});

test('disabling a ticked checkbox is no edit', async () => {
  const page = await mount({ schema: object(), defaultValues: { stay: true } }, ({ register }, { isLocked }) => (
    <input type="checkbox" {...register('stay')} disabled={isLocked} />
  ));
  await page.update({ isLocked: true });
  expect(await page.submit()).toEqual({ values: { stay: true } });
});

test.each(bindings)('a reset empties a text field with no default, bound by $binding', async ({ Input }) => {
  const page = await mount({ schema: login, defaultValues: { user: 'ann' } }, ({ control }) => (
    <Input control={control} name="user" />
  ));
  await run(() => page.form.reset({}));
  expect([shown(), page.form.getValues(), page.state.isDirty]).toEqual([[''], { user: '' }, false]);
});

test('a login that the browser shows but withholds counts as valid, and submit still checks the real values', async () => {
  vi.useFakeTimers();
  const page = await mount({ schema: login }, ({ register }) => (
    <>
      <input {...register('user')} />
      <input type="password" {...register('password')} />
    </>
  ));
  expect(page.state.isValid).toBe(false);
  for (const name of ['user', 'password']) input(name).matches = (selector) => selector === ':autofill';
  await run(() => vi.advanceTimersByTime(200));
  expect(page.state.isValid).toBe(true);
  expect(await page.submit()).toEqual({ errors: { user: 'optionality', password: 'optionality' } });
});

test('what was entered before hydration is kept, and the rest gets its defaults', async () => {
  let form;
  function Page() {
    form = useForm({
      schema: login,
      defaultValues: { user: 'ann', password: '', city: 'Oslo', stay: false, size: 's' } as any,
    });
    return (
      <form>
        <input {...form.register('user')} />
        <Controller control={form.control} name="password" render={({ field }) => <input {...field} />} />
        <input {...form.register('city')} />
        <input type="checkbox" {...form.register('stay')} />
        <input type="radio" value="s" {...form.register('size')} />
        <input type="radio" value="m" {...form.register('size')} />
      </form>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Page />);
  fill('user', 'bob');
  fill('password', 'secret');
  input('stay').checked = true;
  input('size', 'm').checked = true;
  const root = await run(() => hydrateRoot(container, <Page />));
  expect(shown().slice(0, 3)).toEqual(['bob', 'secret', 'Oslo']);
  expect(form.getValues()).toEqual({ user: 'bob', password: 'secret', city: 'Oslo', stay: true, size: 'm' });
  await run(() => root.unmount());
  container.remove();
});
