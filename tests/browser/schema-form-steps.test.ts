import { describe, expect, test } from 'vitest';
import { accessibilityViolations } from '../support/browser-page';
import { drive, eventually } from './schema-form-fixtures/driver';

const { open, field, button, focused, submitted } = drive('booking.tsx');
const stored = (page) => page.evaluate(() => localStorage.getItem('booking'));

async function reachLastStep(name) {
  await field('Name').fill(name);
  await field('double').check();
  await button('Next').click();
  await button('Earliest day').click();
  await button('Add a guest').click();
  await field('Guest 1').fill('Bob');
  await button('Next').click();
  await eventually(focused).toBe('Step 3');
}

test('a refused step is described to screen readers, and its summary leads to each field', async () => {
  const page = await open('/');
  await button('Next').click();
  await eventually(focused).toBe('name');
  const devtools = await page.context().newCDPSession(page);
  const { nodes } = await devtools.send('Accessibility.getFullAXTree');
  const textbox = nodes.find(({ role }) => role?.value === 'textbox');
  const properties = Object.fromEntries(textbox.properties.map(({ name, value }) => [name, value.value]));
  expect([textbox.name.value, textbox.description.value]).toEqual(['Name', 'Enter your name']);
  expect(properties).toMatchObject({ invalid: 'true', required: true });
  expect(await page.getByRole('link').allTextContents()).toEqual(['Enter your name', 'Choose a room']);
  expect(await accessibilityViolations(page)).toEqual([]);

  await page.getByRole('link', { name: 'Choose a room' }).press('Enter');
  expect([await focused(), page.url().includes('#')]).toEqual(['room', false]);
  expect((await page.getByText('single').boundingBox()).y).toBeLessThan(page.viewportSize().height);
  await page.keyboard.press('Space');
  await eventually(() => page.getByRole('link').allTextContents()).toEqual(['Enter your name']);
});

test('Enter moves to the next heading, and Back shows the values again', async () => {
  const page = await open('/');
  await field('double').check();
  await field('Name').fill('Ann');
  await page.keyboard.press('Enter');
  await eventually(focused).toBe('Step 2');
  expect(await accessibilityViolations(page)).toEqual([]);
  await button('Back').click();
  expect([await field('Name').inputValue(), await field('double').isChecked(), submitted()]).toEqual(['Ann', true, []]);
});

test('a refused submit returns to the first step with an error, and the summary opens the others', async () => {
  const page = await open('/');
  await reachLastStep('Nobody');
  await button('Book').click();
  await eventually(focused).toBe('name');
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.getByRole('link', { name: 'Fully booked' }).click();
  await eventually(focused).toBe('arrival');
});

describe('a draft', () => {
  test('survives an immediate reload without its password and file, and goes with the submit', async () => {
    const page = await open('/');
    await reachLastStep('Ann');
    await button('Show').click();
    await field('Photo').setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('pixels') });
    await field('Door key').fill('hunter2');
    await page.reload();
    await eventually(() => field('Name').inputValue()).toBe('Ann');
    expect(await stored(page)).not.toMatch(/hunter2|photo/);
    await button('Next').click();
    expect([await field('Arrival').inputValue(), await field('Guest 1').inputValue()]).toEqual(['2025-03-01', 'Bob']);
    await button('Next').click();
    await button('Book').click();
    await eventually(submitted).toEqual([
      { name: 'Ann', room: 'double', arrival: 'Date 2025-03-01 00:00:00', guests: [{ name: 'Bob' }] },
    ]);
    await page.reload();
    expect([await field('Name').inputValue(), await stored(page)]).toEqual(['', null]);
  });

  test('that is damaged is reported, and is still there after typing and a reload', async () => {
    const page = await open('/');
    await page.evaluate(() => localStorage.setItem('booking', '{"formwrightDraft":1,'));
    await page.reload();
    await eventually(() => page.getByRole('status').textContent()).toBe('damaged');
    await field('Name').fill('Ann');
    await page.reload();
    expect(await stored(page)).toBe('{"formwrightDraft":1,');
  });

  test('that does not fit into the storage is reported, and the earlier one stays', async () => {
    const page = await open('/');
    await field('Name').fill('Ann');
    await eventually(() => stored(page)).toContain('"Ann"');
    await page.evaluate(() => {
      for (let size = 2 ** 22; size >= 1; size /= 2) {
        try {
          localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
        } catch {}
      }
    });
    await field('Name').fill('Annabella');
    await eventually(() => page.getByRole('status').textContent()).toBe('quota');
    expect(await stored(page)).toContain('"Ann"');
  });
});
