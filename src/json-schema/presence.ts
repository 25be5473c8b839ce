import { Reference } from '../schema/reference';
import { choicesOf } from '../schema/rules/gates';
import type { Rule } from '../schema/rules/rule';
import type { AnySchema } from '../schema/schema';
import { foreignAbsence } from './foreign';
import type { Site } from './site';

export function allowsNull({ spec, gates }: AnySchema): boolean {
  return spec.nullable && !choicesOf(gates.notOneOf).includes(null);
}

export function allowsUndefined({ spec, gates }: AnySchema): boolean {
  return spec.optional && !choicesOf(gates.notOneOf).includes(undefined);
}

/** Whether a missing value is replaced by a default that was written on the schema. */
export function hasDefault({ spec }: AnySchema, site: Site): boolean {
  return spec.default !== undefined && !site.isStrict && !spec.strict;
}

function holdsRef(rule: Rule): boolean {
  return [...Object.values(rule.params ?? {}), ...choicesOf(rule)].some(Reference.isRef);
}

/**
 * Forms often start from a default that is not yet valid, such as `required().default('')`. One that could be judged
 * only by running the user's functions, or by knowing other values, counts as valid.
 */
function hasValidDefault(schema: AnySchema, site: Site): boolean {
  if (!hasDefault(schema, site)) return false;
  if (typeof schema.spec.default === 'function' || schema.type === 'union') return true;
  if (Object.values(schema.gates).some(holdsRef)) return true;
  const tests = (schema.tests as Rule[]).filter((rule) => rule.constraint && !holdsRef(rule));
  return Object.assign(schema.clone(), { tests }).isValidSync(undefined, { recursive: false, context: site.context });
}

/** The default as JSON, if it is valid and fixed. A function's result may be different the next time. */
export function describedDefault(schema: AnySchema, site: Site): unknown {
  const value: unknown = schema.spec.default;
  if (typeof value === 'function' || !hasValidDefault(schema, site)) return undefined;
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    // A default is only a hint to the reader, and one such as a bigint has no JSON form.
    return undefined;
  }
}

/** A missing object is built from its fields, unless it has been given a default of `undefined`. */
function isBuiltWhenMissing(schema: AnySchema, site: Site): boolean {
  const { fields = {} } = schema as { fields?: object };
  return Object.keys(fields).length > 0 && !('default' in schema.spec) && !site.isStrict && !schema.spec.strict;
}

/** Whether an object must have the field that `schema` describes. */
export function isRequired(schema: AnySchema, site: Site): boolean {
  if (schema.type === 'standard') return foreignAbsence(schema, site) === 'required';
  if (site.io === 'output') {
    return !allowsUndefined(schema) || hasDefault(schema, site) || isBuiltWhenMissing(schema, site);
  }
  return hasDefault(schema, site) ? !hasValidDefault(schema, site) : !allowsUndefined(schema);
}
