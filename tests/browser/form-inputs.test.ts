import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { accessibilityViolations, type FixturePage, type FixtureSite, serveFixture } from '../support/browser-page';

let site: FixtureSite;
let tab: FixturePage;

beforeAll(async () => {
  site = await serveFixture({ entry: fileURLToPath(new URL('fixtures/form-inputs.tsx', import.meta.url)) });
});
afterEach(async () => {
  await site.closePages();
  expect(tab.problems).toEqual([]);
});
afterAll(() => site?.close());

async function open(path: string) {
  tab = await site.open(path);
  return tab.page;
}

const eventually = (read) => expect.poll(read, { timeout: 10_000 });
const field = (label: string) => tab.page.getByLabel(label, { exact: true });
const press = (name: string) => tab.page.getByRole('button', { name, exact: true }).click();
const errors = () => tab.page.getByRole('alert').textContent();
const focused = () => tab.page.evaluate(() => document.activeElement.getAttribute('name'));
const submitted = () => tab.output.filter((line) => line.startsWith('log: {')).map((line) => JSON.parse(line.slice(5)));
const nativeMessage = (label: string) => field(label).evaluate((input: HTMLInputElement) => input.validationMessage);

describe('focus', () => {
  test('goes to the first invalid input, though the fields are disabled while submitting', async () => {
    const page = await open('/texts');
    await press('Save');
    await eventually(focused).toBe('first');
    await page.keyboard.type('Ada');
    await page.keyboard.press('Enter');
    await eventually(focused).toBe('last');
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('can come with the text selected', async () => {
    const page = await open('/texts');
    await field('First').fill('Old');
    await press('Select');
    await eventually(focused).toBe('first');
    await page.keyboard.type('New');
    expect(await field('First').inputValue()).toBe('New');
  });

  test('keeps its caret in the middle of a controlled input', async () => {
    const page = await open('/texts');
    await field('Last').fill('ad');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('bc');
    expect(await field('Last').inputValue()).toBe('abcd');
  });

  test('goes to a new row', async () => {
    const page = await open('/rows');
    await press('Add');
    await eventually(focused).toBe('rows.2.text');
    await page.keyboard.type('c');
    await page.keyboard.press('Enter');
    await eventually(submitted).toEqual([{ rows: [{ text: 'a' }, { text: 'b' }, { text: 'c' }] }]);
  });

  test('stays with a row that is moved', async () => {
    const page = await open('/rows');
    await field('Row 0').press('ArrowDown');
    await eventually(focused).toBe('rows.1.text');
    await page.keyboard.press('End');
    await page.keyboard.type('!');
    await page.keyboard.press('Enter');
    await eventually(submitted).toEqual([{ rows: [{ text: 'b' }, { text: 'a!' }] }]);
  });
});

describe('native validation', () => {
  test("gives the browser each rule's message, and takes it back", async () => {
    await open('/texts?shouldUseNativeValidation');
    await field('First').fill('Ada');
    await field('Last').fill('L');
    await press('Save');
    await eventually(() => nativeMessage('Last')).toBe('Too short');
    expect(await nativeMessage('First')).toBe('');
    await field('Last').fill('Lovelace');
    await eventually(() => nativeMessage('Last')).toBe('');
    await press('Save');
    await eventually(submitted).toEqual([{ first: 'Ada', last: 'Lovelace' }]);
  });

  test('lets a radio group be submitted once any of its buttons is picked', async () => {
    await open('/choices?shouldUseNativeValidation');
    await press('Save');
    await eventually(() => nativeMessage('medium')).toBe('Pick a size');
    await field('large').check();
    await eventually(() => nativeMessage('medium')).toBe('');
    await press('Save');
    await eventually(submitted).toEqual([{ size: 'large', extras: [] }]);
  });

  test('stops a progressive form before any script runs', async () => {
    const page = await open('/texts?progressive');
    await press('Save');
    await eventually(focused).toBe('first');
    expect(await page.locator('form').getAttribute('data-submits')).toBe('0');
    expect(await page.locator('input:invalid').count()).toBe(1);
  });
});

describe('radio and checkbox groups', () => {
  test('take the focus on their first enabled button, and follow the keyboard', async () => {
    const page = await open('/choices');
    await press('Save');
    await eventually(() => page.evaluate(() => (document.activeElement as HTMLInputElement).value)).toBe('medium');
    await page.keyboard.press('ArrowDown');
    await eventually(errors).toBe('');
    await field('sugar').check();
    await field('milk').check();
    await press('Save');
    await eventually(submitted).toEqual([{ size: 'large', extras: ['milk', 'sugar'] }]);
  });

  test('take the same click again after setValue and after a reset', async () => {
    const page = await open('/choices');
    await field('medium').check();
    await press('Choose for me');
    expect(await field('large').isChecked()).toBe(true);
    await field('medium').check();
    await field('milk').check();
    await press('Save');
    await press('Clear');
    await eventually(() => page.locator(':checked').count()).toBe(0);
    await field('medium').check();
    await field('milk').check();
    await press('Save');
    await eventually(submitted).toEqual([
      { size: 'medium', extras: ['milk'] },
      { size: 'medium', extras: ['milk'] },
    ]);
  });
});

describe('files', () => {
  const file = (name: string, text = 'x') => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

  test('are required, checked and submitted as a FileList', async () => {
    await open('/files');
    await press('Save');
    await eventually(errors).toBe('Add a file');
    await field('Papers').setInputFiles(file('large.txt', 'x'.repeat(10)));
    await eventually(errors).toBe('Too large');
    await field('Papers').setInputFiles([file('one.txt'), file('two.txt')]);
    await field('Photo').setInputFiles(file('me.txt'));
    await press('Save');
    await eventually(submitted).toEqual([{ papers: ['one.txt', 'two.txt'], photo: ['me.txt'] }]);
  });

  test.each(['Clear', 'Remove'])('are gone from the input and the form after %s', async (button) => {
    await open('/files');
    await field('Papers').setInputFiles(file('one.txt'));
    await press(button);
    await eventually(() => field('Papers').inputValue()).toBe('');
    await press('Save');
    await eventually(errors).toBe('Add a file');
  });
});

test('number and date inputs are read as they are typed, and left as typed', async () => {
  await open('/numbers');
  await field('Price').pressSequentially('-1.050');
  await field('Day').fill('2024-06-01');
  await press('Save');
  await eventually(submitted).toEqual([{ price: -1.05, day: '2024-06-01T00:00:00.000Z' }]);
  expect(await field('Price').inputValue()).toBe('-1.050');
});
