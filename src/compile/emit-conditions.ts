import type { Condition } from '../schema/condition';
import type { AnySchema } from '../schema/schema';
import type { Segment } from '../schema/seam/path';
import type { Place } from '../schema/traversal/place';
import { planOf } from '../schema/traversal/plan';
import { seesBeyond } from './analysis';
import { siblingExpression } from './expressions';
import { holderPlace, type Job, keyExpression, type Site } from './site';

/** A callback may return a lazy, or a schema with conditions of its own. */
function settle(schema: AnySchema, holder: Place, key: Segment, value: unknown, isCast: boolean): AnySchema {
  const plan = planOf(schema);
  return plan.isDynamic ? (isCast ? holder.toCheck(plan, key, value) : holder.toCast(plan, key, value)).schema : schema;
}

function seesOptions({ rule }: Condition): boolean {
  return typeof rule === 'function' && seesBeyond(rule, 2);
}

/**
 * An expression for the plan that applies at `site`. Conditions whose callbacks cannot see their options are resolved
 * here, with no Place; any other plan is returned as it is, for the interpreter to resolve.
 */
export function resolvedPlanExpression(site: Site, job: Job): string {
  const { program } = job;
  const { plan, within, raw } = site;
  if (!plan.unconditional || !within || plan.schema.conditions.some(seesOptions)) return program.constant(plan);
  const holder = holderPlace(site, job);
  const position = [holder, keyExpression(within.key, program), raw, String(!job.casts)];
  const resolved = plan.schema.conditions.reduce(
    (base, condition) => {
      const values = condition.references.map(
        (reference) =>
          siblingExpression(reference, site, job) ??
          `${program.constant(reference)}.getValue(${raw}, ${within.parent}, ${holder}.options.context)`,
      );
      return program.call(
        settle,
        `${program.constant(condition)}.derive(${base}, [${values.join(', ')}])`,
        ...position,
      );
    },
    `${program.constant(plan.schema)}.withoutConditions()`,
  );
  return program.call(planOf, resolved);
}
