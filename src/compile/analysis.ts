import { choicesOf } from '../schema/rules/gates';
import type { Branches } from '../schema/structures/branches';
import type { Entries } from '../schema/structures/entries';
import type { Fields } from '../schema/structures/fields';
import type { Items } from '../schema/structures/items';
import type { TaggedBranches } from '../schema/structures/tagged-branches';
import type { Plan } from '../schema/traversal/plan';
import { isAnything, type TypeCheck } from '../schema/type-checks';

/** Past these, compiling takes longer than it is likely to save. */
const mostValues = 2000;
const mostLevels = 64;

/** V8 does not optimise a function with the code of many more values, which is then slower than the interpreter. */
const mostChildren = 200;

/** The plans in a container or a union. */
export function childrenOf({ structure }: Plan): readonly Plan[] {
  if (!structure || structure.kind === 'foreign') return [];
  if (structure.kind === 'fields') return (structure as Fields).declared.flatMap(({ plan }) => plan ?? []);
  if (structure.kind === 'entries') return [(structure as Entries).keyPlan, (structure as Entries).valuePlan];
  return (structure as Items | Branches | TaggedBranches).plans;
}

/** Whether a schema unfolds into so many values at most. One that was made to contain itself does not. */
export function fitsIn(root: Plan, values: number): boolean {
  let room = values;
  function fits(plan: Plan, level: number): boolean {
    const children = childrenOf(plan);
    if (--room < 0 || level >= mostLevels || children.length > mostChildren) return false;
    return children.every((child) => fits(child, level + 1));
  }
  return fits(root, 0);
}

export function isSmallEnough(plan: Plan): boolean {
  return fitsIn(plan, mostValues);
}

/** Whether only the interpreter can run `plan`, so that a user's type guard, for one, is called as often as it is there. */
export function isOpaque(plan: Plan): boolean {
  const { structure } = plan;
  if (plan.isDynamic || plan.castsItself || structure?.wraps) return true;
  if (structure?.kind === 'fields' && (structure as Fields).cyclic.length) return true;
  return !(plan.hasType as TypeCheck).isBuiltIn;
}

function isPlainUnion(plan: Plan): boolean {
  const { structure } = plan;
  if (plan.hasChoices || plan.transforms.length) return false;
  const branches = childrenOf(plan);
  if (
    branches.some(
      (branch) => branch.isDynamic || branch.structure?.wraps || branch.hasType === isAnything || branch.spec.reader,
    )
  )
    return false;
  if (structure?.kind === 'union') return true;
  // The branch is picked again for checking, so casting must leave the tag as it is.
  const { key } = structure as TaggedBranches;
  const tagOf = (branch: Plan): Plan | undefined =>
    (branch.structure as Fields).declared.find((field) => field.key === key)?.plan;
  return (
    structure?.kind === 'tagged' &&
    branches.every(
      (branch) => tagOf(branch)?.keepsTyped && !choicesOf(tagOf(branch)?.schema.gates.oneOf).includes(undefined),
    )
  );
}

/**
 * Whether nothing in `plan` calls the user's code or reads another value. The order of work cannot be seen then, so
 * casting and checking can be one pass, and an invalid value can be gone over twice.
 */
export function isSelfContained(plan: Plan, hasReader = false): boolean {
  const { structure, spec } = plan;
  const isRead = hasReader || !!spec.reader;
  if (plan.isDynamic || structure?.kind === 'foreign') return false;
  if (structure?.wraps ? isRead || plan.castsItself || !isPlainUnion(plan) : isOpaque(plan)) return false;
  if (typeof spec.default === 'function' || plan.transforms.some(({ role }) => !role || structure)) return false;
  if (structure?.kind === 'fields' && (structure as Fields).declared.some(({ reference }) => reference)) return false;
  const rules = [...Object.values(plan.gates), ...plan.rules];
  return rules.every(({ isPure }) => isPure) && childrenOf(plan).every((child) => isSelfContained(child, isRead));
}
