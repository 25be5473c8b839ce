/**
 * npm run bench -- forms                        every workload, in Chromium with production React
 * npm run bench -- forms mount keystroke/1000   those whose names hold these words
 *
 * --list                   print the names
 * --only bare,formwright   the libraries whose names hold these words
 * --seconds 2              time for each library on each workload: longer is steadier
 * --limit 30               seconds after which one step of a slow library is given up
 * --profile                also write a .cpuprofile for each library and workload
 */
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serveFixture } from '../../tests/support/browser-page';
import { Bench } from './measure';
import { printSummary, printWorkload, type Verdict } from './report';
import { type Workload, workloads } from './workloads';

const { values: options, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    list: { type: 'boolean' },
    only: { type: 'string', default: '' },
    seconds: { type: 'string', default: '0.4' },
    limit: { type: 'string', default: '4' },
    profile: { type: 'boolean', default: false },
  },
});

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

function hasWord({ name }: Workload, word: string): boolean {
  return `/${name}/`.includes(`/${word}/`);
}

function readSeconds(option: 'seconds' | 'limit'): number {
  const seconds = Number(options[option]);
  return seconds > 0 ? seconds : fail(`--${option} takes a positive number, not "${options[option]}".`);
}

function withChosenLibraries(workload: Workload): Workload {
  const wanted = options.only.toLowerCase().split(',');
  const lanes = Object.entries(workload.lanes).filter(([, { library }]) =>
    wanted.some((word) => library.toLowerCase().includes(word)),
  );
  return { ...workload, lanes: Object.fromEntries(lanes) };
}

async function run(): Promise<void> {
  const unknown = words.find((word) => !workloads.some((workload) => hasWord(workload, word)));
  if (unknown) fail(`No workload has "${unknown}" in its name. --list prints the names.`);
  const settings = { seconds: readSeconds('seconds'), limitSeconds: readSeconds('limit'), profile: options.profile };
  const chosen = workloads
    .filter((workload) => words.length === 0 || words.some((word) => hasWord(workload, word)))
    .map(withChosenLibraries)
    .filter(({ lanes }) => Object.keys(lanes).length > 0);
  if (chosen.length === 0) fail(`No library has "${options.only}" in its name.`);

  const site = await serveFixture({
    entry: fileURLToPath(new URL('page/index.ts', import.meta.url)),
    mode: 'production',
    // An isolated page has a clock that counts in 5 µs, and not in 100.
    headers: { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' },
  });
  try {
    console.log(`Forms: script time in Chromium, without layout and paint. ${cpus().length} × ${cpus()[0]?.model}`);
    const bench = new Bench(site, settings);
    const gaveUp = `given up: mounting or one step took over ${settings.limitSeconds} s`;
    const verdicts: Verdict[] = [];
    for (const workload of chosen) verdicts.push(...printWorkload(workload, await bench.measure(workload), gaveUp));
    printSummary(verdicts);
  } finally {
    await site.close();
  }
}

if (options.list) for (const { name, title } of workloads) console.log(name.padEnd(24), title);
else await run();
