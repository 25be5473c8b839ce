/** Short cuts for values whose outcome takes no Place to know. Each gives up where it would take more. */
import type { Rule } from '../rules/rule';
import { refused } from './accelerator';
import type { Plan } from './plan';

/** A present value after coercion, if its plan does no more than that to it and it then has the right type. */
export function coerceAtOnce({ keepsTyped, hasType, spec, transforms }: Plan, value: unknown): unknown {
  if (!keepsTyped || value == null) return undefined;
  if (hasType(value)) return value;
  const coerced = spec.coerce && !spec.strict ? (transforms[0] as (value: unknown) => unknown)?.(value) : undefined;
  return coerced != null && hasType(coerced) ? coerced : undefined;
}

function meets(plan: Plan, rules: readonly Rule[], value: unknown): boolean {
  for (let position = 0; position < rules.length; position++) {
    if (!(rules[position] as Rule).test(value, plan)) return false;
  }
  return true;
}

function allowsAbsent({ spec, gates }: Plan, value: unknown): boolean {
  return (value === null ? spec.nullable : spec.optional) && !gates.notOneOf;
}

/** Casts and checks in one light pass, which does for most valid data. Returns the cast value, or {@link refused}. */
export function acceptAtOnce(plan: Plan, input: unknown): unknown {
  const { structure, spec } = plan;
  if (!plan.isQuick) return refused;
  if (input == null) {
    const hasDefault =
      input === undefined && (spec.default !== undefined || (structure?.kind === 'fields' && !('default' in spec)));
    return !hasDefault && allowsAbsent(plan, input) ? input : refused;
  }
  let value = coerceAtOnce(plan, input);
  if (value !== undefined && structure) value = structure.acceptAtOnce?.(value);
  if (value === undefined || value === refused || (spec.strict && value !== input)) return refused;
  return meets(plan, plan.pureRules as Rule[], value) ? value : refused;
}

/** Whether a value that has been cast is sure to pass. */
export function passesAtOnce(plan: Plan, value: unknown): boolean {
  const { pureRules } = plan;
  if (plan.structure) return acceptAtOnce(plan, value) === value;
  if (!pureRules) return false;
  return value == null ? allowsAbsent(plan, value) : plan.hasType(value) && meets(plan, pureRules, value);
}
