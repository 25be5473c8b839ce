import type { Rule } from '../schema/rules/rule';
import { passesAtOnce } from '../schema/traversal/quick';
import { isAnything, isNumber } from '../schema/type-checks';
import { changesTyped, emitOwnCast } from './emit-cast';
import { emitTypedChecks, emitUntypedChecks } from './emit-rules';
import { ruleExpression, typeExpression, usualTypeExpression } from './expressions';
import { emitAfterCast, type Job, type Site } from './site';

/** NaN meets no limit, so where there is one it needs no test of its own. */
function typeGuard(site: Site, job: Job): string {
  const { plan, value } = site;
  const kinds = plan.hasType === isNumber ? plan.rules.map(({ constraint }) => constraint?.kind) : [];
  if (kinds.includes('integer')) return `Number.isInteger(${value})`;
  return kinds.includes('bound') ? `typeof ${value} === 'number'` : usualTypeExpression(site, job);
}

/** One condition that holds of the usual valid values. It leaves each pattern's result in its variable of `matches`. */
function guardExpression(site: Site, matches: Map<Rule, string>, job: Job): string {
  const { plan, value } = site;
  const conditions = [plan.gates.oneOf, plan.gates.notOneOf, ...plan.rules].flatMap((rule) => {
    if (!rule) return [];
    const condition = ruleExpression(rule, site, job);
    return matches.has(rule) ? `(${matches.get(rule)} = ${condition})` : condition;
  });
  return [typeGuard(site, job), ...conditions].join(' && ') + (passesAtOnce(plan, null) ? ` || ${value} === null` : '');
}

function emitChecks(site: Site, job: Job): string {
  return `if (${typeExpression(site, job)}) { ${emitTypedChecks(site, job)} } else { ${emitUntypedChecks(site, job)} }`;
}

/** Whether the value at `site` has nothing in it, and is checked by built-in rules that read nothing else. */
export function isPlainScalar({ plan }: Site, { checks }: Job): boolean {
  return checks && !!plan.sieve && !plan.structure;
}

/** Code that lets a valid scalar through on one condition, and hands any other to functions that cast and check it in full. */
export function emitScalar(site: Site, job: Job): string {
  const { program, casts } = job;
  const { plan, raw, value } = site;
  const patterns = plan.rules.filter(({ constraint }) => constraint?.kind === 'pattern');
  const matches = new Map(patterns.map((rule) => [rule, program.name('isMatch')]));
  const afterCast = emitAfterCast(site, job);
  // `mixed()` takes NaN, which differs from itself, and so has its container copied as in Yup.
  const castsFirst = casts && (changesTyped(site) || plan.hasType === isAnything);
  const castsLate = casts && !castsFirst;
  const cast = (): string => program.outline([raw, value], `${emitOwnCast(site, job)} return ${value};`);
  const inFull = `${castsLate ? `${value} = ${cast()}; ${afterCast}` : ''}
    ${job.apart({ ...site, matches }, job, emitChecks)}`;
  const mayBeMissing = passesAtOnce(plan, undefined) && !(castsLate && plan.spec.default !== undefined);
  return `${castsFirst ? emitOwnCast(site, job) + afterCast : ''}
    ${[...matches.values()].map((name) => `let ${name};`).join(' ')}
    if (!(${guardExpression(site, matches, job)})) {
      ${mayBeMissing ? `if (${value} === undefined) { ${castsLate ? afterCast : ''} } else` : ''} { ${inFull} }
    }`;
}
