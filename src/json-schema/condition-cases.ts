import type { Condition } from '../schema/condition';
import type { Reference } from '../schema/reference';
import { choicesOf } from '../schema/rules/gates';
import { type AnySchema, Schema } from '../schema/schema';
import { parsePath, readKey } from '../schema/seam/path';
import { intersect, isScalar, type JSONSchema, type Scalar } from './json';
import { allowsNull, allowsUndefined, hasDefault } from './presence';
import type { Site } from './site';

/** Values that a condition may be given, and the test of the enclosing object that tells when. */
export type Case = { values: unknown[]; test: JSONSchema };

type Known = Scalar | undefined;

/** Each combination becomes a branch of the output. */
const mostCases = 256;
const anythingElse: unique symbol = /* @__PURE__ */ Symbol();

function isKnown(value: unknown): value is Known {
  return value === undefined || isScalar(value);
}

/** Every value that a field can have, if they are few. */
function valuesOf(field: AnySchema | undefined): Known[] | undefined {
  if (!field || field.conditions.length > 0 || !(field.gates.oneOf || field.type === 'boolean')) return undefined;
  const listed: unknown[] = field.gates.oneOf
    ? choicesOf(field.gates.oneOf).filter((value) => value != null)
    : [true, false];
  if (!listed.every(isKnown)) return undefined;
  return [...listed, ...(allowsNull(field) ? [null] : []), ...(allowsUndefined(field) ? [undefined] : [])];
}

/** Tests that a condition sees `value` for `key`, where `missing` is what it sees when the key is not there. */
function testFor(key: string, value: Known, missing: unknown, { dialect }: Site): JSONSchema {
  if (value === undefined) return missing === undefined ? { not: { required: [key] } } : { not: {} };
  const properties = { [key]: dialect.constant(value) };
  return value === missing ? { properties } : { properties, required: [key] };
}

function siblingCases({ rule }: Condition, reference: Reference, siblings: object, site: Site): Case[] | undefined {
  const [key, ...deeper] = parsePath(reference.path);
  if (key === undefined || deeper.length > 0 || reference.map) return undefined;
  const field = readKey(siblings, key) as AnySchema | undefined;
  if (field && (!(field instanceof Schema) || field.spec.strip)) return undefined;
  const missing: unknown = field && site.io === 'input' && hasDefault(field, site) ? field.spec.default : undefined;
  if (typeof missing === 'function') return undefined;

  const caseOf = (value: Known): Case => ({ values: [value], test: testFor(String(key), value, missing, site) });
  if (typeof rule === 'function' || typeof rule.is === 'function') return valuesOf(field)?.map(caseOf);
  if (!isKnown(rule.is)) return undefined;
  const met = caseOf(rule.is);
  return [met, { values: [anythingElse], test: { not: met.test } }];
}

/** The cases that a condition can meet, which exclude one another. Undefined if they cannot be listed. */
export function casesOf(condition: Condition, siblings: object | undefined, site: Site): Case[] | undefined {
  // A builder's third argument holds the value and its parent, in which it could look at anything.
  if (typeof condition.rule === 'function' && condition.rule.length > 2) return undefined;
  let cases: Case[] = [{ values: [], test: {} }];
  for (const reference of condition.references) {
    let own: Case[] | undefined;
    if (reference.isSibling && siblings) own = siblingCases(condition, reference, siblings, site);
    if (reference.isContext && site.context)
      own = [{ values: [reference.getValue(undefined, undefined, site.context)], test: {} }];
    if (!own || cases.length * own.length > mostCases) return undefined;
    cases = cases.flatMap((earlier) =>
      own.map(({ values, test }) => ({
        values: [...earlier.values, ...values],
        test: intersect([earlier.test, test]),
      })),
    );
  }
  return cases;
}
