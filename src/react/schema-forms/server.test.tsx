import { fireEvent, render } from '@testing-library/react';
import { array, object, string } from 'formwright';
import { Form, setIssues, useForm } from 'formwright/react';
import { useActionState, useEffect } from 'react';
import { useFormStatus } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import {
  begin,
  flatten,
  focused,
  gate,
  input,
  inputs,
  mount,
  mountList,
  rows,
  run,
  type,
} from '../conformance/harness';

const schema = object({ name: string().required(), city: string() });
const issue = (path, message = 'Refused') => ({ path, type: 'server', message });

describe("a server's issues", () => {
  test('go to their fields, the first of which gets the focus, and fail the submission', async () => {
    const page = await mount({ schema, defaultValues: { name: 'ann' } }, inputs({ name: {}, city: {} }));
    await run(page.form.handleSubmit(() => setIssues(page.form.control, [issue(['city']), issue(['name'])])));
    expect([page.errors, focused()]).toEqual([{ name: 'server', city: 'server' }, 'name']);
    expect(page.state.isSubmitSuccessful).toBe(false);
    await type('name', 'bob');
    expect(page.errors).toEqual({ city: 'server' });
  });

  test('that have no field go to errors.root, which lists them all, until the next submit', async () => {
    const page = await mount({ schema, defaultValues: { name: 'ann' } }, inputs({ name: {} }));
    await run(() => setIssues(page.form.control, [issue([], 'Closed'), issue(['__proto__', 'x'], 'Unknown')]));
    expect(page.state.errors).toEqual({
      root: { type: 'server', message: 'Closed', types: { server: ['Closed', 'Unknown'] } },
    });
    expect(await page.submit()).toEqual({ values: { name: 'ann' } });
  });

  test('reach rows and the array itself', async () => {
    const page = await mountList({ schema: object({ rows: array() }), defaultValues: rows('a', 'b') });
    await run(() => setIssues(page.form.control, [issue(['rows', 1, 'text']), issue(['rows'])]));
    expect(page.errors).toEqual({ 'rows.1.text': 'server', 'rows.root': 'server' });
  });

  test('that are not a list are refused', async () => {
    const page = await mount({ schema });
    expect(() => setIssues(page.form.control, undefined as any)).toThrow(/needs a list of issues/);
  });
});

describe.skipIf(!useActionState)('on React 19, a Form with a function as its action', () => {
  const Status = () => <output>{useFormStatus().pending ? 'pending' : 'idle'}</output>;
  const status = () => document.querySelector('output').textContent;
  const submit = () => begin(() => fireEvent.submit(input('name').form));
  let form;

  function Fields({ action, issues }: any) {
    form = useForm({ schema });
    useEffect(() => issues && setIssues(form.control, issues), [issues]);
    return (
      <Form control={form.control} action={action}>
        <input {...form.register('name')} />
        <Status />
      </Form>
    );
  }

  test('validates first', async () => {
    const action = vi.fn();
    render(<Fields action={action} />);
    await submit();
    expect([action.mock.calls, flatten(form.getErrors()), status()]).toEqual([[], { name: 'optionality' }, 'idle']);
  });

  test('is pending for useFormStatus, and keeps the typed values when the action throws', async () => {
    const saving = gate();
    const action = vi.fn(() => saving.promise);
    render(<Fields action={action} />);
    await type('name', 'ann');
    await submit();
    expect([[...action.mock.calls[0][0]], status()]).toEqual([[['name', 'ann']], 'pending']);
    await saving.fail(new Error('Offline'));
    expect([status(), input('name').value, form.getValues()]).toEqual(['idle', 'ann', { name: 'ann' }]);
    expect(form.getErrors('root.server')).toBeDefined();
  });

  test('is pending for useActionState, and keeps the typed values when it returns issues', async () => {
    const saving = gate<any>();
    let isSaving;
    function Page() {
      const [issues, action, isPending] = useActionState(() => saving.promise, undefined);
      isSaving = isPending;
      return <Fields action={action} issues={issues} />;
    }
    render(<Page />);
    await type('name', 'ann');
    await submit();
    expect([isSaving, status()]).toEqual([true, 'pending']);
    await saving.open([issue(['name'])]);
    expect([isSaving, status(), input('name').value]).toEqual([false, 'idle', 'ann']);
    expect(flatten(form.getErrors())).toEqual({ name: 'server' });
  });
});
