import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type FixtureSite, serveFixture } from '../support/browser-page';

let site: FixtureSite;

beforeAll(async () => {
  site = await serveFixture({ entry: fileURLToPath(new URL('./fixtures/older-inputs.tsx', import.meta.url)) });
});

afterAll(() => site?.close());

// A browser runs microtasks between the listeners of one event, and so React may render there. jsdom does not.
test('with the version 5 API, real keys and clicks reach both React and the form', async () => {
  const { page, problems } = await site.open();
  await page.locator('[name=code]').pressSequentially('abc');
  await page.locator('[name=size]').press('ArrowDown');
  await page.locator('[name=isGift]').click();
  await page.locator('[name=note]').pressSequentially('hi');
  await expect.poll(() => page.textContent('output'), { timeout: 10_000 }).toBe('ABC l true hi maxLength');
  expect(problems).toEqual([]);
});
