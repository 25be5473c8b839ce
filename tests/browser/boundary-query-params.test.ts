import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { type FixtureSite, serveFixture } from '../support/browser-page';

let site: FixtureSite;

beforeAll(async () => {
  site = await serveFixture({ entry: fileURLToPath(new URL('./boundary-fixtures/pager.tsx', import.meta.url)) });
});

afterAll(() => site?.close());

it.each(['/history', '/router'])('%s recovers from a bad URL, and follows back and forward', async (path) => {
  const { page, problems } = await site.open(`${path}?ref=mail&page=0`);
  const shows = (text: string) => page.getByText(text, { exact: true }).waitFor();
  await shows('page must be greater than or equal to 1');
  await page.click('button');
  await shows('Page 1');
  expect(page.url()).toBe(`${site.origin}${path}?ref=mail`);
  await page.click('button');
  await shows('Page 2');
  await page.goBack();
  await shows('Page 1');
  await page.goForward();
  await shows('Page 2');
  expect([page.url(), problems]).toEqual([`${site.origin}${path}?ref=mail&page=2`, []]);
});

it('follows a pushState made by other code', async () => {
  const { page, problems } = await site.open('/history');
  await page.getByText('Page 1').waitFor();
  await page.evaluate(() => window.history.pushState(null, '', '?page=7'));
  await page.getByText('Page 7').waitFor();
  expect(problems).toEqual([]);
});
