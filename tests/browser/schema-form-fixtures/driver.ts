import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { type FixturePage, type FixtureSite, serveFixture } from '../../support/browser-page';

/** What a test does to the open tab, as a user would. */
export interface Driver {
  open(path: string): Promise<Page>;
  field(label: string): Locator;
  button(name: string): Locator;
  /** The name of the focused input, or the text of any other focused element. */
  focused(): Promise<string | null | undefined>;
  /** The JSON that the fixture has logged. */
  submitted(): unknown[];
}

/** Serves a fixture of this folder to the tests of one file. Any warning or uncaught error fails the test. */
export function drive(fixture: string, markup?: string): Driver {
  let site: FixtureSite;
  let tab: FixturePage;
  beforeAll(async () => {
    site = await serveFixture({ entry: fileURLToPath(new URL(fixture, import.meta.url)), markup });
  });
  afterEach(async () => {
    await site.closePages();
    expect(tab.problems).toEqual([]);
  });
  afterAll(() => site?.close());
  return {
    async open(path: string): Promise<Page> {
      tab = await site.open(path);
      return tab.page;
    },
    field: (label) => tab.page.getByLabel(label, { exact: true }),
    button: (name) => tab.page.getByRole('button', { name, exact: true }),
    focused: () =>
      tab.page.evaluate(() => document.activeElement?.getAttribute('name') ?? document.activeElement?.textContent),
    submitted: () => tab.output.filter((line) => line.startsWith('log: {')).map((line) => JSON.parse(line.slice(5))),
  };
}

export function eventually<T>(read: () => T): ReturnType<typeof expect.poll<T>> {
  return expect.poll(read, { timeout: 10_000, interval: 20 });
}
