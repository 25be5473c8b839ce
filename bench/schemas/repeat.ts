/** The timed loops. Each contender imports a copy of this module, so that its call site sees one function only. */
import type { Runner } from '../timing/race';
import type { Contender } from './workload';

/** Holds the latest result, so that the optimiser cannot leave out the work of making it. */
export let latest: unknown;

export function repeater({ name, check, samples, awaited }: Contender): Runner['repeat'] {
  const inputs = samples.map((sample) => sample.input);
  const faults = samples.map((sample) => sample.faults);
  let next = 0;

  function accept(result: unknown): void {
    const found = typeof result === 'number' ? result : 0;
    if (found !== faults[next]) {
      throw new Error(`${name} found ${found} faults, not ${faults[next]}, in ${JSON.stringify(inputs[next])}`);
    }
    latest = result;
    next = next + 1 === inputs.length ? 0 : next + 1;
  }

  if (awaited) {
    return async (calls) => {
      for (let call = 0; call < calls; call++) accept(await check(inputs[next]));
    };
  }
  return (calls) => {
    for (let call = 0; call < calls; call++) accept(check(inputs[next]));
  };
}
