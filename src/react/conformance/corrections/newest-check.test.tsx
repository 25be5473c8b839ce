// The newest check decides, in errors and in every flag.
import { describe, expect, test } from 'vitest';
import { begin, bindings, gate, inputs, mount, mountList, rows, run, type } from '../harness';

const writers = [
  { writer: 'typing', write: (_, text) => type('a', text) },
  { writer: 'setValue', write: (form, text) => begin(() => form.setValue('a', text, { shouldValidate: true })) },
  { writer: 'setValues', write: (form, text) => begin(() => form.setValues({ a: text }, { shouldValidate: true })) },
  {
    writer: 'trigger',
    write: (form, text) =>
      begin(() => {
        form.setValue('a', text);
        form.trigger('a');
      }),
  },
  {
    writer: 'trigger of all',
    write: (form, text) =>
      begin(() => {
        form.setValue('a', text);
        form.trigger();
      }),
  },
];
const sources = [
  { source: 'a rule', setUp: (passes) => [{}, { validate: passes }] },
  {
    source: 'a resolver',
    setUp: (passes) => [
      { resolver: async (values) => ({ values, errors: (await passes(values.a)) ? {} : { a: { type: 'validate' } } }) },
      {},
    ],
  },
];

describe.each(sources.flatMap((source) => writers.map((writer) => ({ ...source, ...writer }))))(
  '$writer with $source',
  ({ setUp, write }) => {
    /** The texts `bad` and `good` are checked only when their gate opens. */
    async function mountGated() {
      const gates = { bad: gate(), good: gate() };
      const [options, a] = setUp(async (text) => (await gates[text]?.promise) ?? text !== 'bad');
      return { gates, page: await mount({ mode: 'onChange', defaultValues: { a: '' }, ...options }, inputs({ a })) };
    }

    test.each([
      ['bad', 'good', {}],
      ['good', 'bad', { a: 'validate' }],
    ])('a slow check of a %s value loses to a later one of a %s value', async (older, newer, errors) => {
      const { gates, page } = await mountGated();
      await write(page.form, older);
      await write(page.form, newer);
      await gates[newer].open();
      await gates[older].open();
      expect(page.errors).toEqual(errors);
      expect(page.state).toMatchObject({ isValid: newer === 'good', isValidating: false });
    });

    test('the end of an older check neither shows its error nor ends isValidating', async () => {
      const { gates, page } = await mountGated();
      await write(page.form, 'bad');
      await write(page.form, 'good');
      await gates.bad.open();
      expect([page.errors, page.state.isValidating]).toEqual([{}, true]);
      await gates.good.open();
      expect([page.state.isValidating, page.state.validatingFields]).toEqual([false, {}]);
    });
  },
);

describe.each(bindings)('a row bound with $binding whose check is running', ({ Input }) => {
  test.each([
    ['swap', [0, 1], { 'rows.1.text': 'validate' }],
    ['prepend', [{ text: 'new' }], { 'rows.1.text': 'validate' }],
    ['remove', [0], {}],
    ['update', [0, { text: 'new' }], {}],
  ])('has its result follow a %s', async (method, parameters, errors) => {
    const slow = gate();
    const rules = { validate: async (text) => text !== 'bad' || slow.promise };
    const page = await mountList({ mode: 'onChange', defaultValues: rows('a', 'b') }, { Input, rules });
    await type('rows.0.text', 'bad');
    await run(() => page.list[method](...parameters));
    await slow.open(false);
    expect([page.errors, page.state.isValidating]).toEqual([errors, false]);
  });
});
