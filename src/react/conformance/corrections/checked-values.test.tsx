// A submit hands over exactly the values that were checked.
import { describe, expect, test } from 'vitest';
import { begin, bindings, gate, inputs, mount, mountList, requires, rows, run, type } from '../harness';

const slowly =
  (answer, rule) =>
  async (...given) => {
    const result = rule(...given);
    await answer.promise;
    return result;
  };

async function submitDuring(page, answer, interference) {
  const submitted = [];
  await begin(page.form.handleSubmit((values) => submitted.push(values)));
  await run(interference);
  await answer.open();
  return submitted;
}

describe.each(bindings)('with $binding', ({ Input }) => {
  const mountSlow = (answer, names, b) =>
    mount({ defaultValues: { slow: 'x', b } }, ({ control }) =>
      names.map((name) => (
        <Input
          key={name}
          control={control}
          name={name}
          rules={name === 'slow' ? { validate: slowly(answer, () => true) } : { required: true }}
        />
      )),
    );

  describe.each([[['slow', 'b']], [['b', 'slow']]])('and the fields %j', (names) => {
    test('an empty value is not submitted because the field was filled during a slow rule', async () => {
      const answer = gate();
      const page = await mountSlow(answer, names, '');
      expect(await submitDuring(page, answer, () => type('b', 'filled'))).not.toContainEqual({ slow: 'x', b: '' });
    });

    test.each([
      ['typing', () => type('b', '')],
      ['setValue', (form) => form.setValue('b', '')],
      ['setValues', (form) => form.setValues({ b: '' })],
      ['reset', (form) => form.reset({ slow: 'x', b: '' })],
    ])('a value emptied by %s during a slow rule is not submitted', async (_, empty) => {
      const answer = gate();
      const page = await mountSlow(answer, names, 'filled');
      expect(await submitDuring(page, answer, () => empty(page.form))).not.toContainEqual({ slow: 'x', b: '' });
      expect(page.state.isSubmitting).toBe(false);
    });
  });

  test('an empty row is not submitted because it was removed during a slow rule', async () => {
    const answer = gate();
    const page = await mountList(
      { defaultValues: rows('a', '') },
      { Input, rules: { required: true, validate: slowly(answer, () => true) } },
    );
    expect(await submitDuring(page, answer, () => page.list.remove(1))).not.toContainEqual(rows('a', ''));
  });
});

test('a resolver that returns its argument cannot have it changed underneath', async () => {
  const answer = gate();
  const page = await mount({ defaultValues: { a: 'x' }, resolver: slowly(answer, requires('a')) }, inputs({ a: {} }));
  expect(await submitDuring(page, answer, () => type('a', ''))).not.toContainEqual({ a: '' });
});

test("the form's own rule is held to the same", async () => {
  const answer = gate();
  const validate = async ({ formValues }) => answer.promise.then(() => formValues.a !== '');
  const page = await mount({ defaultValues: { a: '' }, validate }, inputs({ a: {} }));
  expect(await submitDuring(page, answer, () => type('a', 'filled'))).not.toContainEqual({ a: '' });
});
