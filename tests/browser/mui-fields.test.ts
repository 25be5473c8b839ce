import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { accessibilityViolations, type FixturePage, type FixtureSite, serveFixture } from '../support/browser-page';

let site: FixtureSite;
let tab: FixturePage;
const eventually = (read) => expect.poll(read, { timeout: 15_000 });

beforeAll(async () => {
  site = await serveFixture({ entry: fileURLToPath(new URL('mui-fixtures/page.tsx', import.meta.url)) });
});
afterEach(async () => {
  await site.closePages();
  expect(tab.problems).toEqual([]);
});
afterAll(() => site?.close());

test('a number field follows each keystroke without rewriting the text', async () => {
  tab = await site.open();
  const { page } = tab;
  const stored = () => page.locator('output').textContent();
  const input = page.getByLabel('Weight');
  const steps = { '-': 'NaN', '0': '0', '.': '0', '5': '-0.5', Home: '-0.5', Delete: '0.5' };
  for (const key of ['-', '0', '.', '5', 'Home', 'Delete']) {
    await input.press(key);
    await eventually(stored).toBe(steps[key]);
  }
  await input.fill('');
  await input.pressSequentially('1.050');
  expect([await input.inputValue(), await stored()]).toEqual(['1.050', '1.05']);
});

test('text that is not a number goes with Backspace, and with a reset', async () => {
  tab = await site.open();
  const { page } = tab;
  const stored = () => page.locator('output').textContent();
  const input = page.getByLabel('Weight');
  await input.press('-');
  await input.press('Backspace');
  await eventually(stored).toBe('undefined');
  await input.press('-');
  await page.getByText('Clear').click();
  await eventually(() => input.evaluate((element: HTMLInputElement) => element.validity.badInput)).toBe(false);
});

test('a required select does not let the browser stop the submit, and takes the focus with its error', async () => {
  tab = await site.open();
  const { page } = tab;
  await page.getByText('Send').click();
  await page.getByText('size is a required field').waitFor();
  await eventually(() => page.evaluate(() => document.activeElement.role)).toBe('combobox');
  await eventually(() => accessibilityViolations(page)).toEqual([]);
});

test('a login that the browser withholds lifts the labels and is valid, and its values are read on submit', async () => {
  tab = await site.open('/login');
  const { page, output } = tab;
  await page.getByLabel('Password').waitFor();
  const devtools = await page.context().newCDPSession(page);
  const { root } = await devtools.send('DOM.getDocument');
  await devtools.send('CSS.enable');
  const { nodeIds } = await devtools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: 'input' });
  for (const nodeId of nodeIds) {
    await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });
  }
  await eventually(() => page.getByRole('button').isEnabled()).toBe(true);
  await eventually(() => page.locator('label[data-shrink=true]').count()).toBe(2);

  await page.locator('input').evaluateAll((inputs: HTMLInputElement[]) => {
    for (const input of inputs) input.value = `saved ${input.name}`;
  });
  await page.getByRole('button').click();
  await eventually(() => output).toContain('log: {"user":"saved user","password":"saved password"}');
});
