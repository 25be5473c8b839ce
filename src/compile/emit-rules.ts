import type { Rule } from '../schema/rules/rule';
import { checkOwn, checkRules } from '../schema/traversal/check';
import { emitCustomTest } from './emit-custom-test';
import { ruleExpression } from './expressions';
import { type Job, placeOf, type Site, stopIfDone } from './site';

/** A condition under which a rule fails, and the code for that case. */
type Verdict = [fails: string, consequence: string];

/** With `abortEarly: 'field'`, only the first failure counts. */
function joinVerdicts(verdicts: Verdict[], { settings, program }: Job): string {
  const statements = verdicts.map(([fails, consequence]) => `if (${fails}) ${program.rarely(consequence)}`);
  return statements.join(settings.abortEarly === 'field' ? ' else ' : '\n');
}

function emitRules(site: Site, job: Job): string {
  const { rules } = site.plan;
  const verdictOf = (rule: Rule): Verdict => [`!(${ruleExpression(rule, site, job)})`, job.fail(rule, site)];
  if (rules.every(({ constraint }) => constraint)) return joinVerdicts(rules.map(verdictOf), job);
  // Taking turns may mean waiting for a promise, which straight-line code cannot do.
  if (job.settings.abortEarly === 'field')
    return `${job.program.call(checkRules, placeOf(site, job), 'run')}; ${stopIfDone}`;
  return rules
    .map((rule) => (rule.constraint ? joinVerdicts([verdictOf(rule)], job) : emitCustomTest(rule, site, job)))
    .join('\n');
}

/** Checks a value that is known to be present and of the right type: `oneOf` and `notOneOf`, then the other rules. */
export function emitTypedChecks(site: Site, job: Job): string {
  const choices = Object.values(site.plan.gates).filter(({ name }) => name === 'oneOf' || name === 'notOneOf');
  if (!choices.length) return emitRules(site, job);
  const isOpen = job.program.name('isOpen');
  const verdicts = choices.map(
    (rule): Verdict => [`!(${ruleExpression(rule, site, job)})`, `${isOpen} = false; ${job.fail(rule, site)}`],
  );
  return `let ${isOpen} = true; ${joinVerdicts(verdicts, job)}\nif (${isOpen}) { ${emitRules(site, job)} }`;
}

function gateFailure(gate: Rule, site: Site, job: Job): string | undefined {
  const { value, plan } = site;
  switch (gate.constraint?.kind) {
    case 'type':
      return `${value} != null`;
    case 'nullable':
      return plan.spec.nullable ? undefined : `${value} === null`;
    case 'optional':
      return plan.spec.optional ? undefined : `${value} === undefined`;
    default:
      return `${gate.skipAbsent ? `${value} != null && ` : ''}!(${ruleExpression(gate, site, job)})`;
  }
}

/** Checks a value that is absent or of the wrong type. */
export function emitUntypedChecks(site: Site, job: Job): string {
  const { rules, gates } = site.plan;
  if (rules.some(({ skipAbsent }) => !skipAbsent))
    return `${job.program.call(checkOwn, placeOf(site, job), 'run')}; ${stopIfDone}`;
  const verdicts = Object.values(gates).flatMap((gate): Verdict[] => {
    const fails = gateFailure(gate, site, job);
    return fails ? [[fails, job.fail(gate, site)]] : [];
  });
  return joinVerdicts(verdicts, job);
}
