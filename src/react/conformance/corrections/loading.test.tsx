// Loading ends.
import { expect, test } from 'vitest';
import { inputs, mount, type } from '../harness';

test.each([
  ['rejects', () => Promise.reject(new Error('Offline'))],
  ['rejects with text', () => Promise.reject('Offline')],
  [
    'throws',
    () => {
      throw new Error('Offline');
    },
  ],
])('when a loader of defaults %s, the failure is in errors.root and the form works', async (_, defaultValues) => {
  const page = await mount({ defaultValues }, inputs({ a: {} }));
  expect(page.state.isLoading).toBe(false);
  expect(page.state.errors.root.message).toContain('Offline');
  await type('a', 'typed');
  expect(await page.submit()).toEqual({ values: { a: 'typed' } });
});

test.each([[async () => undefined], [async () => null], [() => ({ a: '' })]])(
  'loading ends for the loader %o',
  async (defaultValues) => {
    const page = await mount({ defaultValues }, inputs({ a: {} }));
    expect([page.state.isLoading, page.errors]).toEqual([false, {}]);
  },
);
