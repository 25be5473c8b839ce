/** Compares the compiled tier with the interpreter on random schemas. `CASES` and `SEED` make it a long run. */
import { inspect, isDeepStrictEqual } from 'node:util';
import * as formwright from 'formwright';
import { de } from 'formwright/locales/de';
import { expect, test } from 'vitest';
import { createAccelerator } from '../../src/compile/accelerator';
import { setAccelerator } from '../../src/schema/traversal/accelerator';
import { allTestsSettled } from '../schema-differential/callbacks';
import { normalise, observe } from '../schema-differential/observe';
import { createRandom, type Random } from '../schema-differential/random';
import { drawRecipe } from '../schema-differential/recipes';

const cases = Number(process.env.CASES ?? 6000);
const firstSeed = Number(process.env.SEED ?? 1);
const valuesPerSchema = 6;
const interpreter = createAccelerator({ threshold: Number.POSITIVE_INFINITY });
// The random schemas are small, so some are split into functions as a large one is.
const compilers = [undefined, 1, 4].map((mostValuesInLine) => createAccelerator({ threshold: 0, mostValuesInLine }));

function drawOptions(random: Random) {
  if (random.chance(0.25)) return undefined;
  return {
    abortEarly: random.pick([undefined, true, false, 'field']),
    strict: random.pick([undefined, undefined, undefined, true, false]),
    stripUnknown: random.pick([undefined, undefined, true, false]),
    messages: random.pick([undefined, undefined, de]),
    maxIssues: random.pick([undefined, undefined, 2]),
    context: { flag: random.chance(0.5), limit: random.below(4) },
  };
}

test(`both tiers give the same results and make the same calls in ${cases} random cases`, {
  timeout: 60_000 + cases * 20,
}, async () => {
  let passed = 0;
  for (let seed = firstSeed; seed < firstSeed + cases / valuesPerSchema; seed++) {
    const random = createRandom(seed);
    const isSelfContained = random.chance(0.5);
    const allowsAsync = !isSelfContained && random.chance(0.4);
    const recipe = drawRecipe(
      { random, siblings: [], allowsAsync, isSelfContained, goesBeyondYup: true, refuses: random.chance(0.2) },
      3,
    );
    const readsText = random.chance(0.15);
    const sides = [interpreter, compilers[seed % compilers.length]].map((tier) => {
      const calls: unknown[] = [];
      const schema = recipe.build({ library: formwright, trace: (...seen) => void calls.push(normalise(seen)) });
      return { tier, calls, schema: readsText ? formwright.fromText(schema) : schema };
    });
    for (let round = 0; round < valuesPerSchema; round++) {
      const [input, options] = [recipe.drawValue(), drawOptions(random)];
      const method = random.pick(['safeValidate', 'safeValidate', 'validate', 'isValid']) + (allowsAsync ? '' : 'Sync');
      const outcomes = [];
      for (const { tier, calls, schema } of sides) {
        setAccelerator(tier);
        let isDataInput = false;
        const outcome = await observe(input, async () => {
          const result = await schema[method](input, options);
          isDataInput = result?.success && Object.is(result.data, input);
          return result;
        });
        if (allowsAsync) await new Promise(setImmediate);
        await allTestsSettled();
        outcomes.push({ ...outcome, isDataInput, calls: calls.splice(0) });
      }
      const [interpreted, compiled] = outcomes;
      if (interpreted.isDataInput || interpreted.value?.success || interpreted.value === true) passed++;
      if (isDeepStrictEqual(compiled, interpreted)) continue;
      const about = inspect([method, input, { ...options, messages: !!options?.messages, readsText }], { depth: null });
      expect(compiled, `seed ${seed}: ${recipe.text}\n${about}`).toEqual(interpreted);
    }
  }
  expect(passed).toBeGreaterThan(cases / 8);
});
