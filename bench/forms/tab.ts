import type { CDPSession } from 'playwright-core';
import type { FixturePage, FixtureSite } from '../../tests/support/browser-page';
import type { PageApi } from './task';

/** Thrown when a page is still busy at the time limit. */
export class TooSlow extends Error {}

/** A page for one library. It has a process of its own, so nobody inherits another's garbage or compiled code. */
export class Tab {
  readonly #site: FixtureSite;
  readonly #limitSeconds: number;
  #opened: (FixturePage & { devtools: CDPSession }) | undefined;

  constructor(site: FixtureSite, limitSeconds: number) {
    this.#site = site;
    this.#limitSeconds = limitSeconds;
  }

  async devtools(): Promise<CDPSession> {
    return (await this.#open()).devtools;
  }

  async call<Name extends keyof PageApi>(
    name: Name,
    ...parameters: Parameters<PageApi[Name]>
  ): Promise<Awaited<ReturnType<PageApi[Name]>>> {
    const { page, problems } = await this.#open();
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new TooSlow()), this.#limitSeconds * 1000);
    });
    try {
      const result = await Promise.race([page.evaluate(`bench.${name}(...${JSON.stringify(parameters)})`), timeout]);
      if (problems.length > 0) throw new Error(problems[0]);
      return result as Awaited<ReturnType<PageApi[Name]>>;
    } catch (error) {
      await this.close();
      throw problems.length > 0 ? new Error(problems[0]) : error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** The bytes of JavaScript heap that survive a collection. */
  async heapSize(): Promise<number> {
    const devtools = await this.devtools();
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  /** The next call opens a fresh page. */
  async close(): Promise<void> {
    await this.#opened?.page.context().close();
    this.#opened = undefined;
  }

  async #open(): Promise<FixturePage & { devtools: CDPSession }> {
    if (!this.#opened) {
      const opened = await this.#site.open();
      this.#opened = { ...opened, devtools: await opened.page.context().newCDPSession(opened.page) };
    }
    return this.#opened;
  }
}
