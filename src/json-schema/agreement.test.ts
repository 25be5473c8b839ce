import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { type JSONSchemaTarget, toJSONSchema } from 'formwright/json-schema';
import { describe, expect, test } from 'vitest';
import { drawings } from './tests/drawings';

const numRuns = Number(process.env.AGREEMENT_RUNS ?? 200);

/** OpenAPI 3.0 writes an exclusive bound as draft 4 did, which Ajv no longer reads. */
function withNumericBounds(json: object) {
  return JSON.parse(JSON.stringify(json), (_key, node) => {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (node?.[flag] === true) node[flag] = node[bound];
    }
    return node;
  });
}

describe.each<JSONSchemaTarget>(['draft-2020-12', 'draft-07', 'openapi-3.0'])('%s', (target) => {
  const settings = {
    strict: false,
    validateFormats: false,
    ownProperties: true,
    code: { optimize: false },
  };
  const ajv = target === 'draft-2020-12' ? new Ajv2020(settings) : new Ajv(settings);

  function compile(schema: any, io: 'input' | 'output') {
    let isExact = true;
    const json = toJSONSchema(schema, {
      target,
      io,
      unsupported: () => {
        isExact = false;
      },
    });
    return { isExact, accepts: ajv.compile(withNumericBounds(json)), json: JSON.stringify(json) };
  }

  test('Ajv and strict validation agree, and what is left out only lets more through', () => {
    const seen = { valid: 0, invalid: 0, loosened: 0 };
    fc.assert(
      fc.property(drawings({ withDefaults: false }), ({ schema, values }) => {
        const { isExact, accepts, json } = compile(schema, 'input');
        for (const value of values) {
          const isValid = schema.isValidSync(value, { strict: true });
          if (isExact || isValid) expect(accepts(value), `${JSON.stringify(value)} in ${json}`).toBe(isValid);
          seen[isExact ? (isValid ? 'valid' : 'invalid') : 'loosened']++;
        }
      }),
      { seed: 1, numRuns, endOnFailure: true },
    );
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(numRuns);
  });

  test('Ajv accepts, as output, whatever validation returns', () => {
    let checked = 0;
    fc.assert(
      fc.property(drawings({ withDefaults: true }), ({ schema, values }) => {
        const { accepts, json } = compile(schema, 'output');
        for (const value of values) {
          const result = schema.safeValidateSync(value);
          if (!result.success) continue;
          const output = JSON.stringify(result.data);
          expect(accepts(JSON.parse(output)), `${output} from ${JSON.stringify(value)} in ${json}`).toBe(true);
          checked++;
        }
      }),
      { seed: 2, numRuns, endOnFailure: true },
    );
    expect(checked).toBeGreaterThan(numRuns);
  });
});
