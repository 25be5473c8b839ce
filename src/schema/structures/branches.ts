import type { Reference } from '../reference';
import type { Segment } from '../seam/path';
import { readKey } from '../seam/path';
import { castPlace } from '../traversal/cast';
import { checkPlace, passesAtOnce } from '../traversal/check';
import type { Place } from '../traversal/place';
import { type Plan, planOf, type Structure } from '../traversal/plan';
import { type Eventual, type Failure, type Manner, Run } from '../traversal/run';
import type { ISchema } from '../typing/contract';
import type { Fields } from './fields';

/** One branch's casting of a value, and what its built-in rules make of the result. */
interface Attempt {
  plan: Plan;
  value: unknown;
  failures: Failure[];
  hasCustomTests: boolean;
}

function isChoice({ schema }: Plan, value: unknown, place: Place): boolean {
  return !schema.gates.oneOf || !!schema.gates.oneOf.test(value, place);
}

/** Whether a branch is an object with a literal field that the value contradicts. Spares casting all that is in it. */
function hasOtherTag({ plan, value, reader }: Place): boolean {
  if (plan.structure?.kind !== 'fields' || plan.transforms.length || reader) return false;
  return (plan.structure as Fields).declared.some(({ key, plan: field }) => {
    const tag = field?.hasChoices && field.keepsTyped && field.pureRules ? readKey(value, key) : undefined;
    return tag != null && field?.hasType(tag) && !passesAtOnce(field, tag);
  });
}

/** How far a value is from a branch. A wrong type or tag counts for more than a missing field, and that than a failed rule. */
function distance(failures: readonly Failure[], depth: number): number {
  let sum = 0;
  for (const { rule, place } of failures) {
    const level = place.depth - depth;
    if (rule.name === 'typeError' && level === 0) sum += 1e9;
    else if (rule.name === 'oneOf' && level <= 1) sum += 1e6;
    else sum += rule.name === 'optionality' ? 2 : 1;
  }
  return sum;
}

function closest<T extends { failures: Failure[] }>(attempts: readonly T[], { depth }: Place): T {
  return attempts.reduce((best, each) =>
    distance(each.failures, depth) < distance(best.failures, depth) ? each : best,
  );
}

/** What fails now. Casting cannot wait, so an async check counts as passed. */
function probe(place: Place, run: Run, changes: Partial<Manner>): Failure[] {
  let known: Failure[] = [];
  const manner: Manner = { ...run.manner, abortEarly: false, maxIssues: undefined, ...changes };
  const all = run.fork((trial) => {
    checkPlace(place, trial);
    known = trial.entries.filter((entry) => !(entry instanceof Promise)) as Failure[];
  }, manner);
  run.abandon(all);
  return known;
}

/** The branches of a union. */
export class Branches implements Structure {
  readonly kind = 'union';
  readonly plans: readonly Plan[];

  constructor(branches: readonly ISchema<unknown>[]) {
    this.plans = branches.map(planOf);
  }

  wraps(value: unknown): boolean {
    return value != null;
  }

  /** The branches whose type the value has already or, if there is none, all of them. */
  private candidates(place: Place, value: unknown): Place[] {
    const all = this.plans.map((plan) => place.alternative(plan, value));
    const typed = all.filter((branch) => branch.plan.hasType(value) && isChoice(branch.plan, value, branch));
    // These take any type, so they say nothing against coercion.
    const isUndecided = typed.every(({ plan }) => plan.structure?.kind === 'foreign' || plan.schema.type === 'mixed');
    if (isUndecided) return [...new Set([...typed, ...all])];
    const tagged = typed.length > 1 ? typed.filter((branch) => !hasOtherTag(branch)) : typed;
    return tagged.length ? tagged : typed;
  }

  fieldAt(key: Segment, place: Place): ISchema<unknown> | Reference | undefined {
    const fields = this.candidates(place, place.value).map((branch) => branch.plan.structure?.fieldAt?.(key, branch));
    return fields.find(Boolean);
  }

  cast(input: unknown, place: Place, run: Run): unknown {
    const candidates = this.candidates(place, input);
    if (candidates.length === 1) return castPlace(candidates[0] as Place, run);
    const attempts: Attempt[] = [];
    const passing: Attempt[] = [];
    let uncoerced = 0;
    for (const branch of candidates) {
      const attempt = this.attempt(branch, place, run);
      attempts.push(attempt);
      if (attempt.failures.length) continue;
      const isCoerced = attempt.value !== input && this.needsCoercion(attempt.plan, input, place, run);
      passing.splice(isCoerced ? passing.length : uncoerced++, 0, attempt);
      if (!isCoerced && !attempt.hasCustomTests) break;
    }
    const chosen = this.choose(passing, place, run) ?? closest(attempts, place);
    // Casting the closest branch again throws the error that names the field.
    if (run.manner.asserts && chosen.failures.length) return castPlace(place.alternative(chosen.plan, input), run);
    return chosen.value == null || chosen.plan.hasType(chosen.value) ? chosen.value : input;
  }

  private attempt(branch: Place, place: Place, run: Run): Attempt {
    const { plan } = branch;
    const value = castPlace(branch, new Run({ ...run.manner, asserts: false }));
    const attempt: Attempt = { plan, value, failures: [], hasCustomTests: false };

    const onCustomTest = (): void => {
      attempt.hasCustomTests = true;
    };
    attempt.failures = probe(place.alternative(plan, attempt.value), run, { onCustomTest });
    return attempt;
  }

  private needsCoercion(plan: Plan, input: unknown, place: Place, run: Run): boolean {
    if (plan.structure?.kind === 'foreign') return false;
    return probe(place.alternative(plan, input), run, { onCustomTest() {} }).some(
      ({ rule }) => rule.name === 'typeError',
    );
  }

  /** Custom tests run while casting only where they decide between different results. */
  private choose(passing: readonly Attempt[], place: Place, run: Run): Attempt | undefined {
    const [first] = passing;
    if (!first?.hasCustomTests || passing.every(({ value }) => value === first.value)) return first;
    return (
      passing.find(({ plan, value }) => !probe(place.alternative(plan, value), run, { isSync: false }).length) ?? first
    );
  }

  check(place: Place, run: Run): void {
    const candidates = this.candidates(place, place.value);
    if (candidates.length === 1) {
      checkPlace(candidates[0] as Place, run);
      return;
    }
    // The closest branch is only known from all of its failures.
    const manner: Manner = { ...run.manner, abortEarly: run.manner.abortEarly && 'field' };
    const failed: { failures: Failure[] }[] = [];
    const tryNext = (failures?: Failure[]): Eventual<Failure[]> => {
      if (failures?.length === 0) return failures;
      if (failures) failed.push({ failures });
      const branch = candidates[failed.length];
      if (!branch) return closest(failed, place).failures;
      const outcome = run.fork((trial) => checkPlace(branch, trial), manner);
      return Array.isArray(outcome) ? tryNext(outcome) : outcome.then(tryNext);
    };
    run.add(tryNext());
  }
}
