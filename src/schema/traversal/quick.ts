/** Short cuts for values whose outcome takes no Place to know. Each gives up where it would take more. */
import type { Place } from './place';
import type { Plan } from './plan';
import type { Run } from './run';
import { sift } from './sieve';

function allowsAbsent({ spec, gates }: Plan, value: unknown): boolean {
  return (value === null ? spec.nullable : spec.optional) && !gates.notOneOf;
}

/** Whether casting is sure to leave a value as it is and, where that checks it too, has nothing to check. */
export function needsNoCast(plan: Plan, input: unknown, place: Place, run: Run): boolean {
  if (!plan.keepsTyped || plan.structure || place.reader) return false;
  if (input == null) return plan.spec.default === undefined && allowsAbsent(plan, input);
  return !run.checksAsItCasts && plan.hasType(input);
}

function isTestedWhole({ plan, up }: Place): boolean {
  return plan.rules.length > 0 || plan.hasChoices || (!!up && isTestedWhole(up));
}

/** Whether something has failed, so that neither the caller nor a rule will see the cast container at `place`. */
export function isCopyWasted(place: Place, run: Run): boolean {
  return run.dropsInvalid && run.entries.length > 0 && !isTestedWhole(place);
}

/** Whether a value that has been cast is sure to pass its schema's own rules. What is in it is not looked at. */
export function passesAtOnce(plan: Plan, value: unknown): boolean {
  return !!plan.sieve && (value == null ? allowsAbsent(plan, value) : sift(plan.sieve, value) === value);
}
