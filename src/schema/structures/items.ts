import type { Segment } from '../seam/path';
import { castChild } from '../traversal/cast';
import { checkChild } from '../traversal/check';
import type { Place } from '../traversal/place';
import { type Plan, planOf, type Structure } from '../traversal/plan';
import type { Run } from '../traversal/run';
import { sift } from '../traversal/sieve';
import type { ISchema } from '../typing/contract';

/** The items of an array, which share one schema, or of a tuple, which have one each. */
export class Items implements Structure {
  readonly kind = 'items';
  declare readonly plans: readonly Plan[];
  declare readonly isTuple: boolean;
  declare readonly isSelfContained: boolean;

  constructor(types: ISchema<unknown> | readonly ISchema<unknown>[]) {
    this.isTuple = Array.isArray(types);
    this.plans = Array.isArray(types) ? types.map(planOf) : [planOf(types)];
    this.isSelfContained = this.plans.every((plan) => plan.isSelfContained);
  }

  private planAt(index: number): Plan {
    return this.plans[this.isTuple ? index : 0] as Plan;
  }

  fieldAt(key: Segment): ISchema<unknown> | undefined {
    return typeof key === 'number' ? this.planAt(key)?.schema : undefined;
  }

  cast(input: unknown[], place: Place, run: Run): unknown[] {
    place.value = input;
    let output = input;
    for (let index = 0; index < input.length; index++) {
      const raw = input[index];
      const plan = this.planAt(index);
      if (run.checksAsItCasts && plan.shortCut && sift(plan.shortCut, raw) === raw) continue;
      // A hole in an array stays a hole, as in Yup.
      if (raw === undefined && !this.isTuple && !(index in input)) {
        if (run.checksAsItCasts && !run.isDone) checkChild(place, plan, index, raw, run);
        continue;
      }
      const value = castChild(place, plan, index, raw, run);
      if (value === raw) continue;
      if (output === input) output = input.slice();
      output[index] = value;
    }
    return output;
  }

  check(place: Place, run: Run): void {
    const items = place.value as unknown[];
    for (let index = 0; index < items.length && !run.isDone; index++) {
      checkChild(place, this.planAt(index), index, items[index], run);
    }
  }
}
