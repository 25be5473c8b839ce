import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { accessibilityViolations } from '../support/browser-page';
import { drive, eventually } from './schema-form-fixtures/driver';
import { Profile } from './schema-form-fixtures/profile';

const { open, field, button, focused, submitted } = drive('hydrate.tsx', renderToString(createElement(Profile)));

const defaults = {
  name: 'Ann',
  city: 'Oslo',
  motto: 'Onward',
  role: 'editor',
  size: 'medium',
  topics: ['art', 'code'],
  isPublic: true,
};

async function hydrate(page, status) {
  await page.evaluate(() => dispatchEvent(new Event('hydrate')));
  await eventually(() => page.getByRole('status').textContent()).toBe(status);
}

test("the server's HTML shows the defaults, and hydrating it changes nothing", async () => {
  const page = await open('/');
  const sent = await page.evaluate(() => new URLSearchParams(new FormData(document.forms[0]) as any).toString());
  expect(sent).toBe('name=Ann&city=Oslo&motto=&role=editor&size=medium&topics=art&topics=code&isPublic=on');
  expect(await accessibilityViolations(page)).toEqual([]);
  await hydrate(page, 'unchanged');
  await button('Save').click();
  await eventually(submitted).toEqual([defaults]);
});

test('text typed before hydration is kept, and the typing goes on', async () => {
  const page = await open('/');
  await field('City').fill('Rome');
  await field('Motto').fill('Upward');
  await field('Name').fill('Bo');
  await hydrate(page, 'changed');
  expect(await focused()).toBe('name');
  await page.keyboard.type('b');
  expect(await field('City').inputValue()).toBe('Rome');
  await page.keyboard.press('Enter');
  await eventually(submitted).toEqual([{ ...defaults, name: 'Bob', city: 'Rome', motto: 'Upward' }]);
});

test.each([
  [['small', 'books'], { size: 'small', topics: ['art', 'books', 'code'] }],
  [['large', 'art', 'Public'], { size: 'large', topics: ['code'], isPublic: false }],
])('choosing %s before hydration is kept', async (labels, changes) => {
  const page = await open('/');
  await field('Role').selectOption('reader');
  for (const label of labels) await field(label).click();
  await hydrate(page, 'changed');
  await button('Save').click();
  await eventually(submitted).toEqual([{ ...defaults, role: 'reader', ...changes }]);
});

test('a field that was emptied before hydration stays empty', async () => {
  const page = await open('/');
  await field('Name').fill('');
  await hydrate(page, 'changed');
  expect(await field('Name').inputValue()).toBe('');
});
