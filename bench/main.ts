/**
 * npm run bench                            every suite
 * npm run bench -- schemas                 one suite; several may be named
 * npm run bench -- schemas flat --chart    the other arguments go to the suite
 *
 * A suite is a folder of bench/ with a main.ts.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

function inBench(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function runSuite(suite: string, suiteArguments: string[]): boolean {
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', inBench(`${suite}/main.ts`), ...suiteArguments], {
    stdio: 'inherit',
    // tsx follows `paths`. Without them, 'formwright' is the built package, found through its export conditions.
    env: { ...process.env, TSX_TSCONFIG_PATH: inBench('tsconfig.run.json') },
  });
  return status === 0;
}

const suites: string[] = readdirSync(inBench('.')).filter((name) => existsSync(inBench(`${name}/main.ts`)));
const given: string[] = process.argv.slice(2);
const named: string[] = given.filter((argument) => suites.includes(argument));
const rest: string[] = given.filter((argument) => !suites.includes(argument));

if (named.length === 0 && rest.length > 0) {
  console.error(`Name a suite before "${rest.join(' ')}". The suites are: ${suites.join(', ')}.`);
  process.exit(1);
}
for (const suite of named.length > 0 ? named : suites) {
  if (!runSuite(suite, rest)) process.exitCode = 1;
}
