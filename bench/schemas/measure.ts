/** Measures the one workload and data set named by its arguments, and prints the times as JSON. */
import { deepStrictEqual, ok } from 'node:assert/strict';
import { type Runner, race } from '../timing/race';
import { dataSets } from './random';
import type { Contender } from './workload';
import { workloads } from './workloads';

async function runnerFor(contender: Contender, index: number): Promise<Runner> {
  const { repeater }: typeof import('./repeat') = await import(`./repeat.ts?copy=${index}`);
  return { name: contender.name, repeat: repeater(contender) };
}

/** The timed loop only counts faults. This compares whole outputs, afterwards, when the optimised code is in use. */
async function verify({ name, check, samples, expected, identical }: Contender): Promise<void> {
  for (const { input, faults } of samples) {
    const result = await check(input);
    const wanted = faults > 0 ? faults : await expected(input);
    if (identical) ok(result === wanted, `${name} copied data that it did not change`);
    else deepStrictEqual({ [name]: result }, { [name]: wanted });
  }
}

const [name, setName, seconds] = process.argv.slice(2);
const workload = workloads.find((candidate) => candidate.name === name);
ok(workload, `There is no workload called "${name}".`);
const set = dataSets.find((candidate) => candidate.name === setName);
ok(set, `There is no data set called "${setName}".`);

const contenders: Contender[] = workload.contenders(set);
const secondsEach = Math.max(Number(seconds), workload.leastSeconds ?? 0);
const times = await race(await Promise.all(contenders.map(runnerFor)), { secondsEach });
for (const contender of contenders) await verify(contender);
console.log(JSON.stringify(times));
