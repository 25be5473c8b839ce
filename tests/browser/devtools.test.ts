import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { accessibilityViolations, type FixtureSite, serveFixture } from '../support/browser-page';

let site: FixtureSite;
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

beforeAll(async () => {
  site = await serveFixture({ entry: fileURLToPath(new URL('devtools-fixtures/page.tsx', import.meta.url)) });
});
afterAll(() => site?.close());

test('the panel reaches each of 10,000 fields by Tab and by scrolling, and never renders the form', async () => {
  const { page, output, problems } = await site.open('/?fields=10000');
  const focused = () => page.evaluate(() => document.activeElement.textContent);
  const renders = () => output.filter((line) => line.startsWith('count')).length;
  await page.getByText('10000 of 10000 fields').waitFor();
  const rendersAtStart = renders();
  expect(rendersAtStart).toBeGreaterThan(0);
  expect(await accessibilityViolations(page)).toEqual([]);

  await page.getByRole('button', { name: 'touched' }).focus();
  for (let row = 0; row < 25; row++) {
    await page.keyboard.press('Tab');
    await page.getByText(`cells.${row + 1}`, { exact: true }).waitFor({ state: 'attached' });
  }
  expect(await focused()).toContain('cells.24');

  await page.mouse.move(1100, 500);
  await page.mouse.wheel(0, 1_000_000);
  await page.getByText('cells.9999').click();
  await page.keyboard.press('End');
  await page.keyboard.type('!');
  await eventually(() => page.getByRole('listitem').last().innerText()).toMatch(/dirty\s+"9999!"/);
  expect([await page.getByRole('listitem').count(), renders(), problems]).toEqual([20, rendersAtStart, []]);
});
