// Only an edit changes a value.
import { describe, expect, test } from 'vitest';
import { blur, inputs, mount, run } from '../harness';

describe.each(['onSubmit', 'onBlur', 'all'])('in mode %s', (mode) => {
  test.each([
    [null, {}],
    [5, {}],
    [true, {}],
    [new Date(0), {}],
    ['one\ntwo', {}],
    [null, { valueAsNumber: true }],
    [null, { valueAsDate: true }],
    [' padded ', { setValueAs: (text) => text?.trim() }],
  ])('leaving an input whose default is %j, with %o, changes nothing', async (a, options) => {
    const page = await mount({ mode, defaultValues: { a } }, inputs({ a: options }));
    const before = page.form.getValues('a');
    await blur('a');
    expect(page.state.touchedFields).toEqual({ a: true });
    expect(await page.submit()).toEqual({ values: { a: before } });
  });
});

test.each([
  [
    'a select with a number',
    2,
    (props) => (
      <select {...props}>
        <option>1</option>
        <option>2</option>
      </select>
    ),
  ],
  [
    'a select with null',
    null,
    (props) => (
      <select {...props}>
        <option value="" />
        <option>1</option>
      </select>
    ),
  ],
  ['a checkbox with null', null, (props) => <input type="checkbox" {...props} />],
  ['a radio button with a number', 1, (props) => <input type="radio" value="1" {...props} />],
  ['a textarea with null', null, (props) => <textarea {...props} />],
])('leaving %s keeps it clean', async (_, a, draw) => {
  const page = await mount({ defaultValues: { a } }, ({ register }) => draw(register('a')));
  await blur('a');
  expect([page.state.isDirty, await page.submit()]).toEqual([false, { values: { a } }]);
});

test('leaving an input keeps the type of a value that setValue gave it', async () => {
  const page = await mount({}, inputs({ a: {} }));
  await run(() => page.form.setValue('a', 5));
  await blur('a');
  expect(page.form.getValues('a')).toBe(5);
});
