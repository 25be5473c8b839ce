import { useFormContext } from 'formwright/react';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { begin, flatten, gate, inputs, mount, requires, run, shown, type } from './harness';

const required = inputs({ a: { required: true } });

test('the browser is kept from submitting, and the callback gets the event', async () => {
  const onValid = vi.fn();
  const page = await mount({ defaultValues: { a: 'x' } }, required);
  const event = { preventDefault: vi.fn() };
  await run(() => page.form.handleSubmit(onValid)(event));
  expect(event.preventDefault).toHaveBeenCalled();
  expect(onValid.mock.calls).toEqual([[{ a: 'x' }, event]]);
});

test('an invalid form calls only the second callback', async () => {
  const [onValid, onInvalid] = [vi.fn(), vi.fn()];
  const page = await mount({}, required);
  const event = new Event('submit');
  expect(await run(() => page.form.handleSubmit(onValid, onInvalid)(event))).toBeUndefined();
  expect(onValid).not.toHaveBeenCalled();
  expect(flatten(onInvalid.mock.lastCall[0])).toEqual({ a: 'required' });
  expect(onInvalid.mock.lastCall[1]).toBe(event);
  expect(page.state).toMatchObject({
    isSubmitted: true,
    isSubmitSuccessful: false,
    isSubmitting: false,
    submitCount: 1,
  });
});

test('a submit resolves to what its callback returned', async () => {
  const page = await mount();
  expect(await run(page.form.handleSubmit(async () => 'saved'))).toBe('saved');
});

test('isSubmitting lasts until the callback ends', async () => {
  const saving = gate();
  const page = await mount();
  await begin(page.form.handleSubmit(() => saving.promise));
  expect(page.state).toMatchObject({ isSubmitting: true, isSubmitted: false, submitCount: 0 });
  await saving.open();
  expect(page.state).toMatchObject({
    isSubmitting: false,
    isSubmitted: true,
    isSubmitSuccessful: true,
    submitCount: 1,
  });
});

test.each([new Error('Down'), 'text', 0, undefined])(
  'a callback that rejects with %o fails the submit and rejects it',
  async (reason) => {
    const page = await mount();
    const submit = page.form.handleSubmit(() => Promise.reject(reason));
    expect(await run(() => Promise.allSettled([submit()]))).toEqual([{ status: 'rejected', reason }]);
    expect(page.state).toMatchObject({
      isSubmitting: false,
      isSubmitted: true,
      isSubmitSuccessful: false,
      submitCount: 1,
    });
  },
);

test.each(['a', 'root.server'])(
  'an error set at %s by the callback fails the submit, and not the next',
  async (name) => {
    const page = await mount({ defaultValues: { a: 'x' } }, required);
    await run(page.form.handleSubmit(() => page.form.setError(name, { type: 'server' })));
    expect([page.errors, page.state.isSubmitSuccessful]).toEqual([{ [name]: 'server' }, false]);
    expect(await page.submit()).toEqual({ values: { a: 'x' } });
    expect([page.errors, page.state.isSubmitSuccessful, page.state.submitCount]).toEqual([{}, true, 2]);
  },
);

test('the callback may change the values that it gets', async () => {
  const page = await mount({ defaultValues: { a: { b: '1' } } });
  await run(page.form.handleSubmit((values) => Object.assign(values.a, { b: '2' })));
  expect(page.form.getValues()).toEqual({ a: { b: '1' } });
});

test('the callback may reset the form', async () => {
  const page = await mount({ defaultValues: { a: '' } }, required);
  await type('a', 'x');
  await run(page.form.handleSubmit(() => page.form.reset()));
  expect([shown(), page.errors, page.state.isDirty, page.state.isSubmitting]).toEqual([[''], {}, false, false]);
});

test('an effect can reset the form after a success', async () => {
  function ResetOnSuccess() {
    const { formState, reset } = useFormContext();
    useEffect(() => {
      if (formState.isSubmitSuccessful) reset({ a: '' });
    }, [formState, reset]);
    return null;
  }
  const page = await mount({}, (form) => (
    <>
      {required(form, {})}
      <ResetOnSuccess />
    </>
  ));
  await type('a', 'x');
  await page.submit();
  expect([shown(), page.state.isSubmitted]).toEqual([[''], false]);
});

test.each([
  ['rule', (answer) => [{}, { validate: async () => answer.promise.then(() => false) }]],
  ['resolver', (answer) => [{ resolver: () => answer.promise.then(() => requires('a')({})) }, {}]],
])("a reset during a submit drops the %s's late error", async (_, setUp) => {
  const answer = gate();
  const [options, a] = setUp(answer);
  const page = await mount(options, inputs({ a }), { reads: ['errors', 'isSubmitting'] });
  await begin(page.form.handleSubmit(() => {}));
  await run(() => page.form.reset());
  await answer.open();
  expect([page.errors, page.state.isSubmitting]).toEqual([{}, false]);
});
