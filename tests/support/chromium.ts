import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const commandNames: string[] = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const macApplications: string[] = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

function onPath(command: string): string[] {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

function findChromium(): string | undefined {
  const candidates = [...commandNames.flatMap(onPath), ...macApplications, chromium.executablePath()];
  return process.env.CHROMIUM_PATH ?? candidates.find(existsSync);
}

function installChromium(): void {
  const run = (command: string, ...words: string[]): unknown => execFileSync(command, words, { stdio: 'inherit' });
  if (process.getuid?.() === 0 && onPath('apt-get').some(existsSync)) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', 'chromium');
  } else {
    run('npx', 'playwright-core', 'install', 'chromium');
  }
}

/** The path of a Chromium, which is installed first if the machine has none. */
export function ensureChromium(): string {
  if (!findChromium()) installChromium();
  const path = findChromium();
  if (!path) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its executable.');
  return path;
}

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(extraFlags: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', ...extraFlags],
  });
}
