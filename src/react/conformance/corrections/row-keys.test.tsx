// Unchanged rows keep their keys, and so their inputs and the focus.
import { describe, expect, test } from 'vitest';
import { bindings, input, mountList, rows, run, shown } from '../harness';

describe.each(bindings)('a row bound with $binding', ({ Input }) => {
  const values = (more) => ({ title: 'old', ...rows('a', 'b'), ...more });

  test.each([
    ['another key of values changes', (page) => page.update({ title: 'new' })],
    ['another row of values changes', (page) => page.update(rows('a', 'x'))],
    ['values gains a row', (page) => page.update(rows('a', 'b', 'c'))],
    ['setValues changes another key', (page) => page.form.setValues((all) => ({ ...all, title: 'new' }))],
    ['setValue changes another row', (page) => page.form.setValue('rows', rows('a', 'x').rows)],
  ])('keeps its input and the focus when %s', async (_, action) => {
    const page = await mountList((more) => ({ values: values(more) }), { Input });
    const element = input('rows.0.text');
    element.focus();
    await run(() => action(page));
    expect(document.activeElement === element).toBe(true);
    expect(shown()).toEqual(page.form.getValues('rows').map(({ text }) => text));
  });
});
