import { describe, expect, test } from 'vitest';
import { accessibilityViolations } from '../support/browser-page';
import { drive, eventually } from './schema-form-fixtures/driver';

const { open, field, button, focused, submitted } = drive('pages.tsx');
const valuesOf = (...labels) => Promise.all(labels.map((label) => field(label).inputValue()));

test('focus goes to the first invalid field in the document, whenever it registered', async () => {
  const page = await open('/order');
  await field('Title').waitFor();
  await button('Save').click();
  for (const name of ['title', 'first', 'last']) {
    await eventually(focused).toBe(name);
    await page.keyboard.type('x');
    await page.keyboard.press('Enter');
  }
  await eventually(submitted).toEqual([{ title: 'x', first: 'x', last: 'x' }]);
});

test('a reset button resets the data, the errors and every kind of input', async () => {
  const page = await open('/profile');
  for (const label of ['Name', 'City', 'Motto']) await field(label).fill('');
  await field('Role').selectOption('reader');
  for (const label of ['large', 'art', 'books', 'Public']) await field(label).click();
  await button('Save').click();
  await eventually(() => field('Name').getAttribute('aria-invalid')).toBe('true');
  expect(await accessibilityViolations(page)).toEqual([]);
  await button('Reset').click();
  await eventually(() => page.getByRole('status').textContent()).toBe('unchanged');
  expect(await valuesOf('Name', 'City', 'Motto', 'Role')).toEqual(['Ann', 'Oslo', 'Onward', 'editor']);
  const ticked = await page.locator(':checked:not(option)').evaluateAll((all) => all.map(({ value }: any) => value));
  expect([ticked, await field('Name').getAttribute('aria-invalid')]).toEqual([['medium', 'art', 'code', 'on'], null]);
  await button('Save').click();
  await eventually(submitted).toEqual([
    {
      name: 'Ann',
      city: 'Oslo',
      motto: 'Onward',
      role: 'editor',
      size: 'medium',
      topics: ['art', 'code'],
      isPublic: true,
    },
  ]);
});

describe('under a German locale', () => {
  test('text is read as German, and number and date inputs in their machine format', async () => {
    await open('/german');
    expect(await valuesOf('Typed', 'Native', 'Day')).toEqual(['0,5', '1.5', '2024-02-29']);
    await field('Typed').fill('1.234');
    await field('Native').fill('1.234');
    await field('Controlled').pressSequentially('1.05');
    await field('Typed day').fill('1.2.2025');
    await field('Day').fill('2025-01-02');
    await field('Moment').fill('2025-01-02T03:04');
    await button('Save').click();
    await eventually(submitted).toEqual([
      {
        typed: 1234,
        native: 1.234,
        controlled: 1.05,
        typedDay: 'Date 2025-02-01 00:00:00',
        day: 'Date 2025-01-02 00:00:00',
        moment: 'Date 2025-01-02 03:04:00',
      },
    ]);
  });

  test('an input that switches between text and number shows and keeps its value in both', async () => {
    const page = await open('/switching');
    await field('Weight').focus();
    await eventually(() => valuesOf('Weight')).toEqual(['1.23']);
    await page.keyboard.press('End');
    await page.keyboard.type('4');
    await button('Save').click();
    await eventually(submitted).toEqual([{ weight: 1.234 }]);
    expect(await valuesOf('Weight')).toEqual(['1,234']);
  });

  test.each([
    ['Optional', '1e'],
    ['Controlled', '1e'],
    ['Moment', '12'],
  ])('half a value in the optional input "%s" is an error, and not an absent value', async (label, keys) => {
    const page = await open('/german');
    await field(label).pressSequentially(keys);
    await button('Save').click();
    await eventually(focused).toBe(label.toLowerCase());
    expect([submitted(), await field(label).evaluate(({ validity }: any) => validity.badInput)]).toEqual([[], true]);
    expect(await accessibilityViolations(page)).toEqual([]);
  });
});

describe.each(['/login', '/login?controlled'])('autofill at %s', (path) => {
  /** As an extension does it: past React's tracking of the value, and with no event. */
  const fillSilently = (label, text) =>
    field(label).evaluate((input, value) => {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, value);
    }, text);

  test('values set with no event are read on focus, and again before submit', async () => {
    const page = await open(path);
    await fillSilently('User', 'ann');
    await fillSilently('Password', 'old');
    await field('User').focus();
    await eventually(() => button('Log in').isEnabled()).toBe(true);
    await fillSilently('Password', 'new');
    await page.keyboard.press('Enter');
    await eventually(submitted).toEqual([{ user: 'ann', password: 'new' }]);
  });

  test('a login that Chromium shows but withholds enables the button, and submit checks the real values', async () => {
    const page = await open(path);
    expect(await button('Log in').isEnabled()).toBe(false);
    // A password store cannot be driven from a test, so the inputs are put into the state that it leaves them in.
    const devtools = await page.context().newCDPSession(page);
    const { root } = await devtools.send('DOM.getDocument');
    await devtools.send('CSS.enable');
    for (const nodeId of (await devtools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector: 'input' }))
      .nodeIds) {
      await devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses: ['autofill'] });
    }
    await eventually(() => button('Log in').isEnabled()).toBe(true);
    await button('Log in').click();
    await page.getByText('No password').waitFor();
    expect(submitted()).toEqual([]);
  });
});

describe('a React 19 action', () => {
  const status = (page) => () => page.getByRole('status').textContent();

  test("runs only for valid values, is seen pending, and puts a server's issues beside the typed values", async () => {
    const page = await open('/action');
    await button('Sign up').click();
    await eventually(focused).toBe('user');
    await field('User').fill('ann');
    await field('Password').fill('secret');
    await button('Sign up').click();
    await eventually(status(page)).toBe('form true, action true');
    expect(submitted()).toEqual([{ user: 'ann', password: 'secret' }]);
    const issues = [
      { path: ['password'], message: 'Too weak' },
      { path: [], message: 'Try later' },
    ];
    await page.evaluate((detail) => dispatchEvent(new CustomEvent('answer', { detail })), issues);
    await eventually(status(page)).toBe('form false, action false');
    await page.getByText('Too weak').waitFor();
    expect([await page.getByRole('alert').textContent(), await focused()]).toEqual(['Try later', 'password']);
    expect(await valuesOf('User', 'Password')).toEqual(['ann', 'secret']);
    expect(await accessibilityViolations(page)).toEqual([]);
  });

  test('that rejects leaves the typed values', async () => {
    const page = await open('/action?offline');
    await field('User').fill('ann');
    await field('Password').fill('secret');
    await button('Sign up').click();
    await page.getByRole('alert').waitFor();
    await eventually(status(page)).toBe('form false, action false');
    expect(await valuesOf('User', 'Password')).toEqual(['ann', 'secret']);
  });
});
