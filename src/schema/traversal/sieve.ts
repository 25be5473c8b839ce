import type { Rule } from '../rules/rule';
import { isNumber, isString } from '../type-checks';
import { refused } from './accelerator';
import type { Plan } from './plan';

/**
 * Rules that depend on the value alone, laid out to pass a value quickly. Most rules of strings and numbers are limits,
 * which come to one range. It is data and not a closure, so that engines can inline the one function that reads it.
 */
export interface Sieve {
  plan: Plan;
  /** What turns text into the schema's type. */
  coerce: ((text: string) => unknown) | undefined;
  least: number;
  most: number;
  others: Rule[];
}

export function createSieve(rules: readonly Rule[], plan: Plan): Sieve {
  const { hasType } = plan;
  const coerces = plan.keepsTyped && plan.spec.coerce && hasType !== isString;
  const coerce = coerces ? (plan.transforms[0] as Sieve['coerce']) : undefined;
  const sieve: Sieve = { plan, coerce, least: -Infinity, most: Infinity, others: [] };
  for (const rule of rules) {
    const { operator, limit } = rule.constraint as { operator?: string; limit?: unknown };
    const isLimit = typeof limit === 'number' && (hasType === isString || hasType === isNumber);
    if (isLimit && operator === '>=') sieve.least = Math.max(sieve.least, limit);
    else if (isLimit && operator === '<=') sieve.most = Math.min(sieve.most, limit);
    else sieve.others.push(rule);
  }
  return sieve;
}

/** Returns a present value, coerced if need be, if it is sure to pass; else {@link refused}. */
export function sift({ plan, coerce, least, most, others }: Sieve, input: unknown): unknown {
  const { hasType } = plan;
  const isCoerced = typeof input === 'string' && coerce !== undefined && (hasType === isNumber || !hasType(input));
  const value = isCoerced ? coerce(input) : input;
  if (hasType === isString) {
    if (!(typeof value === 'string' && value.length >= least && value.length <= most)) return refused;
  } else if (hasType === isNumber) {
    if (!(typeof value === 'number' && value >= least && value <= most)) return refused;
  } else if (value == null || !hasType(value)) return refused;
  for (let position = 0; position < others.length; position++) {
    if (!(others[position] as Rule).test(value, plan)) return refused;
  }
  return value;
}
