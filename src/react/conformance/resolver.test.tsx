import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { yupResolver } from '@hookform/resolvers/yup';
import { zodResolver } from '@hookform/resolvers/zod';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import { Controlled, flatten, focused, input, inputs, mount, mountList, nextTask, rows, run, type } from './harness';

describe('a resolver', () => {
  const passing = () => vi.fn((values) => ({ values, errors: {} }));

  test('is told the values, the context, and the fields being validated', async () => {
    const resolver = passing();
    const options = {
      resolver,
      context: { role: 'admin' },
      mode: 'onChange',
      criteriaMode: 'all',
      shouldUseNativeValidation: false,
    };
    const page = await mount(options, inputs({ a: {}, 'b.c': {} }), { reads: [] });
    await type('b.c', 'x');
    const [values, context, details] = resolver.mock.lastCall;
    expect([values, context]).toEqual([{ a: '', b: { c: 'x' } }, { role: 'admin' }]);
    expect(details).toMatchObject({ names: ['b.c'], criteriaMode: 'all', shouldUseNativeValidation: false });
    expect([Object.keys(details.fields), details.fields.b.c.name]).toEqual([['b'], 'b.c']);
    expect(details.fields.b.c.ref).toBe(input('b.c'));
    await page.submit();
    expect(resolver.mock.lastCall[2].names).toEqual(['a', 'b.c']);
  });

  test('and the context are those of the latest render', async () => {
    const page = await mount(({ n = 1 }) => ({
      context: n,
      resolver: (_, context) => ({ values: { n, context }, errors: {} }),
    }));
    await page.update({ n: 2 });
    expect(await page.submit()).toEqual({ values: { n: 2, context: 2 } });
  });

  test("decides what is submitted, and leaves the form's values as typed", async () => {
    const page = await mount(
      { defaultValues: { a: '1' }, resolver: async ({ a }) => ({ values: { a: Number(a) }, errors: {} }) },
      inputs({ a: {} }),
    );
    expect([await page.submit(), page.form.getValues()]).toEqual([{ values: { a: 1 } }, { a: '1' }]);
  });

  test("takes the place of the fields' rules", async () => {
    const validate = vi.fn(() => false);
    const page = await mount({ resolver: passing() }, inputs({ a: { required: true, validate } }));
    expect(await page.submit()).toEqual({ values: { a: '' } });
    expect(validate).not.toHaveBeenCalled();
  });

  test('can fail a submit with a root error', async () => {
    const page = await mount({ resolver: () => ({ values: {}, errors: { root: { type: 'closed' } } }) });
    expect([await page.submit(), page.errors]).toEqual([{ errors: { root: 'closed' } }, { root: 'closed' }]);
  });

  test('can key an error by its dotted name', async () => {
    const page = await mount({ resolver: () => ({ values: {}, errors: { 'a.b': { type: 'own' } } }) }, () => (
      <Controlled name="a.b" />
    ));
    await page.submit();
    expect(input('a.b').title).toBe('own');
  });

  test("has a group's error follow a change inside the group", async () => {
    const resolver = (values) => ({ values, errors: values.g.some(Boolean) ? {} : { g: { type: 'one' } } });
    const page = await mount(
      { resolver, mode: 'onChange', defaultValues: { g: ['1', ''] } },
      inputs({ 'g.0': {}, 'g.1': {} }),
    );
    await type('g.0', '');
    expect(page.errors).toEqual({ g: 'one' });
    await type('g.1', '1');
    expect(page.errors).toEqual({});
  });

  test('is not called by typing when nothing needs its answer', async () => {
    const resolver = passing();
    await mount({ resolver }, inputs({ a: {} }), { reads: ['errors'] });
    await type('a', 'x');
    expect(resolver).not.toHaveBeenCalled();
  });
});

const zodSchema = z.object({
  age: z.coerce.number().min(18, 'Too young'),
  rows: z.array(z.object({ text: z.string().min(2, 'Too short') })).min(2, 'Too few'),
});
const yupSchema = yup.object({
  age: yup.number().min(18, 'Too young'),
  rows: yup.array(yup.object({ text: yup.string().min(2, 'Too short') })).min(2, 'Too few'),
});

describe.each([
  ['yupResolver', (options) => yupResolver(yupSchema, undefined, options)],
  ['zodResolver', (options) => zodResolver(zodSchema, undefined, options)],
  ['standardSchemaResolver', (options) => standardSchemaResolver(zodSchema, undefined, options)],
])('the published %s', (_, make) => {
  const mountWith = (values, options = undefined) =>
    mountList({ resolver: make(options), defaultValues: { age: '20', ...values } });
  const messages = (page) => flatten(page.state.errors, 'message');

  test('submits cast values, or raw ones when asked', async () => {
    expect((await (await mountWith(rows('aa', 'bb'))).submit()).values.age).toBe(20);
    expect((await (await mountWith(rows('aa', 'bb'), { raw: true })).submit()).values.age).toBe('20');
  });

  test('reports fields and rows, and focuses the first input with an error', async () => {
    const page = await mountWith({ age: '3', ...rows('aa', 'b') });
    await page.submit();
    await nextTask();
    expect([messages(page), focused()]).toEqual([{ age: 'Too young', 'rows.1.text': 'Too short' }, 'rows.1.text']);
    await type('rows.1.text', 'bb');
    expect(messages(page)).toEqual({ age: 'Too young' });
  });

  test("puts an array's own error under root, and follows its actions", async () => {
    const page = await mountWith(rows('aa'));
    await page.submit();
    expect(messages(page)).toEqual({ 'rows.root': 'Too few' });
    await run(() => page.list.append({ text: 'bb' }));
    expect([messages(page), page.state.isValid]).toEqual([{}, true]);
    await run(() => page.list.remove(0));
    expect([messages(page), page.state.isValid]).toEqual([{ 'rows.root': 'Too few' }, false]);
  });

  test('drives native validation', async () => {
    const options = {
      resolver: make(),
      shouldUseNativeValidation: true,
      defaultValues: { age: '3', ...rows('aa', 'bb') },
    };
    const page = await mount(options, inputs({ age: {} }), { reads: [] });
    await page.submit();
    expect(input('age').validationMessage).toBe('Too young');
    await type('age', '30');
    expect(input('age').validationMessage).toBe('');
  });
});

test('the published yupResolver gets the context and criteriaMode', async () => {
  const schema = yup.object({ a: yup.string().min(yup.ref('$least'), 'Short').matches(/\d/, 'No digit') });
  const page = await mount(
    { resolver: yupResolver(schema), context: { least: 3 }, criteriaMode: 'all', defaultValues: { a: 'x' } },
    inputs({ a: {} }),
  );
  await page.submit();
  expect(page.state.errors.a.types).toEqual({ min: 'Short', matches: 'No digit' });
});
