import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { accessibilityViolations } from '../../support/browser-page';
import { launchChromium } from '../../support/chromium';

/** The example app, and the tab in which a test is using it. */
export interface App {
  page: Page;
  origin: string;
  /** Console output, uncaught exceptions and Content-Security-Policy violations. A test must end with none. */
  output: string[];
  open(path: string): Promise<void>;
  /** Presses Tab, or Shift and Tab, until the element has the focus. */
  tabTo(target: Locator): Promise<void>;
  /** Tabs to the input with this label and replaces its text. */
  enter(label: string | Locator, text: string): Promise<void>;
  /** Tabs to the button or link with this name and presses Enter. */
  press(name: string | Locator): Promise<void>;
  expectFocus(target: Locator): Promise<void>;
  expectAccessible(): Promise<void>;
  /** Accounts for the line that Chromium itself logs when a server answers 400. */
  expectRefusal(): Promise<void>;
}

export function eventually<T>(read: () => T | Promise<T>): ReturnType<typeof expect.poll<T>> {
  return expect.poll<T>(read as () => T, { timeout: 15_000 });
}

function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = '';
    server.stdout?.on('data', (text) => {
      printed += text;
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(printed) ?? [];
      if (address) resolve(address);
    });
    server.once('exit', (code) => reject(new Error(`The examples ended with code ${code}: ${printed}`)));
  });
}

function hasFocus(target: Locator): Promise<boolean> {
  return target.evaluate((element) => element === document.activeElement);
}

/** Runs the server as `npm start` does, on a free port, for the tests of the enclosing suite. */
export function startApp(flags: string[]): App {
  let server: ChildProcess;
  let browser: Browser;
  const app = {
    output: [] as string[],
    async open(path: string): Promise<void> {
      app.page = await browser.newPage({ locale: 'en-US', timezoneId: 'UTC' });
      app.page.setDefaultTimeout(30_000);
      app.page.on('console', (message) => app.output.push(`${message.type()}: ${message.text()}`));
      app.page.on('pageerror', (error) => app.output.push(`uncaught: ${error.message}`));
      // A violation that the page catches, such as a refused `new Function`, reaches this event and no console.
      await app.page.addInitScript(
        `addEventListener('securitypolicyviolation', (event) => console.error('violated', event.violatedDirective))`,
      );
      await app.page.goto(app.origin + path);
      await app.page.locator('.card h2').first().waitFor();
    },
    async tabTo(target: Locator): Promise<void> {
      const isAhead = await target.evaluate(
        (element) =>
          !!((document.activeElement?.compareDocumentPosition(element) ?? 0) & Node.DOCUMENT_POSITION_FOLLOWING),
      );
      for (let presses = 0; presses < 40 && !(await hasFocus(target)); presses++) {
        await app.page.keyboard.press(isAhead ? 'Tab' : 'Shift+Tab');
      }
      expect(await hasFocus(target), `${target} can be reached by keyboard`).toBe(true);
    },
    async enter(label: string | Locator, text: string): Promise<void> {
      await app.tabTo(typeof label === 'string' ? app.page.getByLabel(label, { exact: true }) : label);
      await app.page.keyboard.press('ControlOrMeta+a');
      await app.page.keyboard.type(text);
    },
    async press(name: string | Locator): Promise<void> {
      await app.tabTo(typeof name === 'string' ? app.page.locator('button, a').filter({ hasText: name }) : name);
      await app.page.keyboard.press('Enter');
    },
    expectFocus: (target: Locator): Promise<void> => eventually(() => hasFocus(target)).toBe(true),
    async expectAccessible(): Promise<void> {
      // Colours are judged once they have stopped changing.
      await app.page.waitForFunction(() =>
        document.getAnimations().every((animation) => !(animation instanceof CSSTransition)),
      );
      expect(await accessibilityViolations(app.page)).toEqual([]);
    },
    async expectRefusal(): Promise<void> {
      await eventually(() => app.output).toEqual([expect.stringContaining('status of 400')]);
      app.output.length = 0;
    },
  } as App;

  beforeAll(async () => {
    server = spawn(process.execPath, ['--import', 'tsx', 'examples/server/main.ts', ...flags], {
      cwd: fileURLToPath(new URL('../../..', import.meta.url)),
      env: { ...process.env, PORT: '0' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const address = addressOf(server);
    browser = await launchChromium();
    app.origin = await address;
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(app.output.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    if (server.kill()) await once(server, 'exit');
  });
  return app;
}
