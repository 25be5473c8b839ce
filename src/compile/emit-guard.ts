import type { Rule } from '../schema/rules/rule';
import { passesAtOnce } from '../schema/traversal/quick';
import { isAnything, isNumber } from '../schema/type-checks';
import { changesTyped } from './emit-cast';
import { ruleExpression, usualTypeExpression } from './expressions';
import type { Job, Site } from './site';

/** NaN meets no limit, so where there is one it needs no test of its own. */
function typeGuard(site: Site, job: Job): string {
  const { plan, value } = site;
  const kinds = plan.hasType === isNumber ? plan.rules.map(({ constraint }) => constraint?.kind) : [];
  if (kinds.includes('integer')) return `Number.isInteger(${value})`;
  return kinds.includes('bound') ? `typeof ${value} === 'number'` : usualTypeExpression(site, job);
}

/** Whether one condition can tell that the value at `site` needs no casting and breaks no rule. */
export function isGuardable(site: Site, { casts, checks }: Job): boolean {
  const { sieve, structure, hasType } = site.plan;
  return checks && !!sieve && !structure && !(casts && (changesTyped(site) || hasType === isAnything));
}

/**
 * Code that lets a valid scalar through on one condition, which engines turn into a run of branches that are not taken.
 * Any other value gets the code of `emitInFull`, which does not try a pattern a second time.
 */
export function emitGuarded(site: Site, job: Job, emitInFull: (site: Site, job: Job) => string): string {
  const { program, casts } = job;
  const { plan, value } = site;
  const matches = new Map<Rule, string>();
  const conditions = [plan.gates.oneOf, plan.gates.notOneOf, ...plan.rules].flatMap((rule) => {
    if (!rule) return [];
    const condition = ruleExpression(rule, site, job);
    if (rule.constraint?.kind !== 'pattern') return [condition];
    matches.set(rule, program.name('isMatch'));
    return [`(${matches.get(rule)} = ${condition})`];
  });
  const isNull = passesAtOnce(plan, null) ? ` || ${value} === null` : '';
  const mayBeMissing = passesAtOnce(plan, undefined) && !(casts && plan.spec.default !== undefined);
  const ifMissing = mayBeMissing ? `if (${value} === undefined) { ${(casts && site.afterCast) || ''} } else` : '';
  return `${[...matches.values()].map((name) => `let ${name};`).join(' ')}
    if (!(${[typeGuard(site, job), ...conditions].join(' && ')}${isNull})) {
      ${ifMissing} ${program.rarely(emitInFull({ ...site, matches }, job))}
    }`;
}
