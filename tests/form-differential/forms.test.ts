import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare } from './compare';
import { scenarios } from './scenario';

// A long run: FORM_CASES=1500 FORM_SEED=2 npx vitest run --project forms tests/form-differential
const numRuns = Number(process.env.FORM_CASES ?? 40);
const seed = Number(process.env.FORM_SEED ?? 1);

test('any sequence of steps gives the values, state and DOM of React Hook Form, in no more renders', {
  timeout: 60_000 + numRuns * 2000,
}, async () => {
  let played = 0;
  let compared = 0;
  const corrections: Record<string, number> = {};
  await fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const { steps, correction, difference } = await compare(scenario);
      expect(difference).toBeUndefined();
      played += scenario.steps.length;
      compared += steps;
      if (correction) corrections[correction] = (corrections[correction] ?? 0) + 1;
    }),
    { numRuns, seed },
  );
  if (process.env.FORM_CASES) console.info(`${compared} of ${played} steps compared. Ended early:`, corrections);
  // A correction that ended every scenario at once would let anything pass.
  expect(compared / played).toBeGreaterThan(0.5);
});
