import { expect, test } from 'vitest';
import { type App, eventually } from './app';

export function testListPages(app: App): void {
  test('the big table keeps the values and the errors of rows that are off screen', async () => {
    await app.open('/big-table');
    const { page } = app;
    const cell = (label: string) => page.getByLabel(label, { exact: true });
    const tally = () => page.locator('.card .chips').textContent();
    await app.enter('Product in row 2', 'Lead');
    await app.enter('Quantity in row 2', '-4');
    await eventually(tally).toBe('1 changed 1 invalid');
    await app.expectAccessible();

    await app.press('Last row');
    await app.expectFocus(cell('Product in row 10000'));
    await app.enter('Price in row 10000', '7.5');
    await eventually(() => cell('Quantity in row 2').count()).toBe(0);
    expect(await page.getByRole('row').count()).toBeLessThan(25);
    await eventually(tally).toBe('2 changed 1 invalid');

    await page.keyboard.press('Enter');
    await app.expectFocus(cell('Quantity in row 2'));
    await eventually(() => cell('Price in row 10000').count()).toBe(0);
    expect([await cell('Product in row 2').inputValue(), await cell('Quantity in row 2').inputValue()]).toEqual([
      'Lead',
      '-4',
    ]);
    expect(await page.locator('.error:not(:empty)').allTextContents()).toEqual(['0 or more']);

    const request = page.waitForRequest('**/api/stock');
    await app.enter('Quantity in row 2', '4\n');
    const { items } = (await request).postDataJSON();
    expect([items.length, items[1].quantity, items[9999].price]).toEqual([10_000, 4, 7.5]);
    await page.getByText('Saved 10,000 rows').waitFor();
  });

  test('the API list shows checked rows, and says where a drifted response differs', async () => {
    await app.open('/api-list');
    const { page } = app;
    const faults = () => page.locator('.issues code').allTextContents();
    await eventually(() => page.getByRole('row').nth(1).innerText()).toMatch(/08:30\s+Biscuit/);
    await app.expectAccessible();
    await app.tabTo(page.getByLabel('As agreed'));
    await page.keyboard.press('ArrowRight');
    await eventually(faults).toEqual(['visits.1.status', 'visits.2.pet', 'visits.3.startsAt']);
    expect([await page.getByRole('table').count(), new URL(page.url()).search]).toEqual([0, '?answer=drifted']);
    await app.expectAccessible();
    await page.keyboard.press('ArrowRight');
    await eventually(() => page.locator('.issues').textContent()).toMatch(/the whole response.*HTML/);
  });
}
