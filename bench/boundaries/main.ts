import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

function runPart(file: string, flags: string[]): void {
  const script = fileURLToPath(new URL(file, import.meta.url));
  const { status } = spawnSync(process.execPath, [...process.execArgv, ...flags, script], { stdio: 'inherit' });
  if (status !== 0) throw new Error(`${file} did not finish.`);
}

// A young generation this large lets one call finish with no collection, so that what it allocates can be read.
runPart('./growth.ts', ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128']);
runPart('./past-limits.ts', ['--max-old-space-size=128']);
