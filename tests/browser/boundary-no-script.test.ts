import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchChromium } from '../support/chromium';
import { createOrderServer } from './boundary-fixtures/order-server';

const accepted: any[] = [];
const server = createOrderServer(accepted);
let browser: Browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

async function openForm(path: string) {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
  const submit = () => Promise.all([page.waitForEvent('load'), page.click('button')]);
  return { page, submit, input: (name: string) => page.locator(`[name="${name}"]`) };
}

it.each(['/url-encoded', '/multipart'])(
  'with JavaScript off, %s comes back with its values and errors',
  async (path) => {
    const { page, submit, input } = await openForm(path);
    expect(await page.locator('#no-script').count()).toBe(1);
    const typed = {
      'customer.name': 'Zoë "<b>" & 李',
      'customer.email': 'zoe',
      budget: '12.50',
      deliverOn: '4. März 2031',
    };
    for (const [name, text] of Object.entries(typed)) await input(name).fill(text);
    await page.check('[value=ribbon]');
    await input('news').uncheck();
    await submit();

    expect(await page.locator('span').allTextContents()).toEqual([
      '',
      'Email must be a valid email',
      'Budget must be a number, such as 1234,5',
      '',
    ]);
    for (const [name, text] of Object.entries(typed)) expect(await input(name).inputValue()).toBe(text);
    expect([await page.isChecked('[value=ribbon]'), await input('news').isChecked()]).toEqual([true, false]);

    await input('customer.email').fill('zoe@example.com');
    await input('budget').fill('1.012,50');
    await submit();
    expect(await page.textContent('h1')).toBe('Thank you');
    expect(accepted.at(-1)).toEqual({
      customer: { name: typed['customer.name'], email: 'zoe@example.com' },
      budget: 1012.5,
      deliverOn: new Date(2031, 2, 4),
      extras: ['ribbon'],
      news: false,
    });
  },
);

it('a chosen file arrives with its name and content', async () => {
  const { submit, input } = await openForm('/multipart');
  const typed = { 'customer.name': 'Ada', 'customer.email': 'ada@example.com', deliverOn: '2031-03-04' };
  for (const [name, text] of Object.entries(typed)) await input(name).fill(text);
  await input('sketch').setInputFiles({ name: 'Entwürfe.txt', mimeType: 'text/plain', buffer: Buffer.from('roses') });
  await submit();
  const { sketch } = accepted.at(-1);
  expect([sketch.name, await sketch.text()]).toEqual(['Entwürfe.txt', 'roses']);
});
