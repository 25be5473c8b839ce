import type { Reference } from '../reference';
import { readKey, type Segment } from '../seam/path';
import { castPlace } from '../traversal/cast';
import { checkPlace } from '../traversal/check';
import { findNote, leaveNote, type Notes, settleLate } from '../traversal/notes';
import type { Place } from '../traversal/place';
import { type Plan, planOf, type Structure } from '../traversal/plan';
import { passesAtOnce } from '../traversal/quick';
import { type Eventual, type Failure, Run } from '../traversal/run';
import type { ISchema } from '../typing/contract';
import type { Fields } from './fields';

/** A branch, as it was declared, the value that it is to check, and what casting that value has noted. */
interface Contender {
  plan: Plan;
  value: unknown;
  notes: Notes;
}

/** What a branch's built-in rules make of a value. Custom tests have to wait until the siblings are cast. */
interface Trial {
  failures: Failure[];
  hasCustomTests: boolean;
}

function hasTypeAlready(branch: Place): boolean {
  const { plan, value, schema } = branch;
  return plan.hasType(value) && (!schema.gates.oneOf || !!schema.gates.oneOf.test(value, branch));
}

/** Whether a branch is an object with a literal field that the value contradicts. Spares casting all that is in it. */
function hasOtherTag({ plan, value, reader }: Place): boolean {
  if (plan.structure?.kind !== 'fields' || plan.transforms.length || reader) return false;
  return (plan.structure as Fields).declared.some(({ key, plan: field }) => {
    const tag = field?.hasChoices && field.isQuick && !field.structure ? readKey(value, key) : undefined;
    return tag != null && field?.hasType(tag) && !passesAtOnce(field, tag);
  });
}

/** A wrong type or tag puts a value further from a branch than a missing field, and that further than a failed rule. */
function distance(failures: readonly Failure[], depth: number): number {
  let sum = 0;
  for (const { rule, place, error } of failures) {
    const level = place.depth - depth;
    if (rule.name === 'typeError' && level === 0 && !error) sum += 1e9;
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

function tryOn(place: Place, run: Run, { byPath }: Notes): Trial {
  const trial: Trial = { failures: [], hasCustomTests: false };
  const onCustomTest = (): void => {
    trial.hasCustomTests = true;
  };
  const manner = { ...run.manner, abortEarly: false, maxIssues: undefined, onCustomTest, notes: { byPath } };
  trial.failures = run.fork((apart) => checkPlace(place, apart), manner) as Failure[];
  return trial;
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

  /** The branches whose type the value has already or, if there is none, all of them; each with its resolved place. */
  private candidates(place: Place, value: unknown): [Plan, Place][] {
    const all = this.plans.map((plan): [Plan, Place] => [plan, place.alternative(plan, value)]);
    const typed = all.filter(([, branch]) => hasTypeAlready(branch));
    // These take any type, so they say nothing against coercion.
    const isUndecided = typed.every(([, { schema }]) => schema.type === 'standard' || schema.type === 'mixed');
    if (isUndecided) return [...new Set([...typed, ...all])];
    const tagged = typed.length > 1 ? typed.filter(([, branch]) => !hasOtherTag(branch)) : typed;
    return tagged.length ? tagged : typed;
  }

  fieldAt(key: Segment, place: Place): ISchema<unknown> | Reference | undefined {
    const fields = this.candidates(place, place.value).map(([, branch]) =>
      branch.plan.structure?.fieldAt?.(key, branch),
    );
    return fields.find(Boolean);
  }

  /** Casts by the best branch, and notes the others that its custom tests could yet make way for. */
  cast(input: unknown, place: Place, run: Run): unknown {
    const candidates = this.candidates(place, input);
    const [only] = candidates;
    if (only && candidates.length === 1 && !only[1].plan.structure?.wraps) return castPlace(only[1], run);
    const failing: (Contender & Trial)[] = [];
    const passing: Contender[] = [];
    let uncoerced = 0;
    for (const [plan, branch] of candidates) {
      const notes: Notes = {};
      const value = castPlace(branch, new Run({ ...run.manner, asserts: false, notes }));
      const trial = tryOn(place.alternative(plan, value), run, notes);
      if (trial.failures.length) {
        failing.push({ plan, value, notes, ...trial });
        continue;
      }
      const isCoerced = value !== input && this.needsCoercion(place.alternative(plan, input), run);
      passing.splice(isCoerced ? passing.length : uncoerced++, 0, { plan, value, notes });
      if (!isCoerced && !trial.hasCustomTests) break;
    }
    const contenders = passing.length ? passing : [closest(failing, place)];
    const best = contenders[0] as Contender;
    // Casting the closest branch again throws the error that names the field.
    if (run.manner.asserts && !passing.length) return castPlace(place.alternative(best.plan, input), run);
    // What fits no branch's type stays as it was, for the union's own type error to quote.
    const value = best.value == null || place.plan.hasType(best.value) ? best.value : input;
    leaveNote(run.manner.notes, place, value, contenders);
    return value;
  }

  private needsCoercion(uncast: Place, run: Run): boolean {
    if (uncast.schema.type === 'standard') return false;
    return tryOn(uncast, run, {}).failures.some(({ rule, error }) => rule.name === 'typeError' && !error);
  }

  check(place: Place, run: Run): void {
    const { notes, abortEarly } = run.manner;
    const noted = findNote(notes, place) as Contender[] | undefined;
    const contenders =
      noted ?? this.candidates(place, place.value).map(([plan]) => ({ plan, value: place.value, notes }));
    const failed: { failures: Failure[] }[] = [];

    const attempt = (): Eventual<Failure[]> => {
      const contender = contenders[failed.length];
      if (!contender) return closest(failed, place).failures;
      const own: Notes = { byPath: contender.notes.byPath };
      const conclude = (failures: Failure[]): Eventual<Failure[]> => {
        if (failures.length) {
          failed.push({ failures });
          return attempt();
        }
        if (contender.value !== place.value) settleLate(notes, place, contender.value);
        for (const late of own.late ?? []) settleLate(notes, ...late);
        return failures;
      };
      // The closest of several branches is only known from the failures of all its fields.
      const manner = {
        ...run.manner,
        notes: own,
        abortEarly: contenders.length > 1 && abortEarly ? ('field' as const) : abortEarly,
      };
      const outcome = run.fork(
        (apart) => checkPlace(place.alternative(contender.plan, contender.value), apart),
        manner,
      );
      return Array.isArray(outcome) ? conclude(outcome) : outcome.then(conclude);
    };
    run.add(attempt());
  }
}
