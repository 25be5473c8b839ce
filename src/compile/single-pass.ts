import type { Segment } from '../schema/seam/path';
import type { Issue } from '../schema/seam/result';
import { type Accepter, type Reporter, refused } from '../schema/traversal/accelerator';
import { castPlace } from '../schema/traversal/cast';
import { checkPlace } from '../schema/traversal/check';
import type { Place } from '../schema/traversal/place';
import type { Plan } from '../schema/traversal/plan';
import { toIssues } from '../schema/traversal/report';
import { type Failure, Run } from '../schema/traversal/run';
import { detachedPlaceExpression, issueExpression, segmentsExpression } from './emit-issue';
import { emitValue } from './emit-value';
import { Program } from './program';
import { givingUp, type Job, type Settings, type Site, variablesOf } from './site';

/** Leaves the cast value in `place.value`. Nothing in a self-contained schema is async. */
function interpret(
  place: Place,
  casts: boolean,
  checks: boolean,
  { abortEarly, honoursStrict }: Settings,
  room?: number,
): Failure[] {
  const run = new Run({ abortEarly, honoursStrict, isSync: true, maxIssues: room, notes: {} });
  if (casts) place.value = castPlace(place, run);
  if (checks) checkPlace(place, run);
  return run.finish() as Failure[];
}

function addIssues(issues: Issue[] | undefined, failures: Failure[], above: Segment[]): Issue[] {
  const all = issues ?? [];
  for (const issue of toIssues(failures)) all.push({ ...issue, path: [...above, ...issue.path] });
  return all;
}

/** Code that runs the interpreter at `site`, and then `onFailures`, which finds them in the variable `failures`. */
function emitInterpreted(site: Site, job: Job, room: string, onFailures: string): string {
  const { program } = job;
  const call = program.call(
    interpret,
    'place',
    String(job.casts),
    String(job.checks),
    program.constant(job.settings),
    room,
  );
  return `{
    const place = ${detachedPlaceExpression(site, program)}, failures = ${call};
    ${site.value} = place.value;
    if (failures.length) { ${onFailures} }
  }`;
}

function compile<TFunction>(plan: Plan, job: Omit<Job, 'casts' | 'checks' | 'emit'>, ending: string): TFunction {
  const root: Site = { plan, reader: plan.spec.reader, raw: 'input', value: 'value', place: 'undefined' };
  const body = emitValue(root, { ...job, casts: job.settings.casts, checks: true, emit: emitValue });
  return job.program.finish('input, options', `let value = input, issues;\n${body}\n${ending}`);
}

/** A function that returns the cast value, or gives up at the first failure. */
export function compileAccepter(plan: Plan, settings: Settings): Accepter {
  const program = new Program();
  const refuse = `return ${program.constant(refused)};`;
  const single = { interpret: (site: Site, job: Job): string => emitInterpreted(site, job, '1', refuse) };
  return compile(plan, { program, settings, single, ...givingUp(refuse) }, 'return value;');
}

/** A function that returns the cast value or every issue. */
export function compileReporter(plan: Plan, settings: Settings): Reporter {
  const program = new Program();
  const failure = 'return { success: false, issues };';
  const ifFull = (stop: string): string =>
    settings.hasMaxIssues ? `if (issues?.length >= options.maxIssues) ${stop}` : '';
  const failWith =
    (stop: string): Job['fail'] =>
    (rule, site) =>
      `{ const issue = ${issueExpression(rule, site, job)}; if (issues) issues.push(issue); else issues = [issue]; ${ifFull(stop)} }`;
  const room = settings.hasMaxIssues ? 'options.maxIssues - (issues?.length ?? 0)' : 'undefined';
  const job: Omit<Job, 'casts' | 'checks' | 'emit'> = {
    program,
    settings,
    single: {
      hasFailed: 'issues',
      interpret: (site, inner) =>
        emitInterpreted(
          site,
          inner,
          room,
          `issues = ${program.call(addIssues, 'issues', 'failures', segmentsExpression(site))}; ${ifFull(failure)}`,
        ),
    },
    fail: failWith(failure),
    apart(site, inner, emitChecks): string {
      const body = `${emitChecks(site, { ...inner, fail: failWith('return issues;') })} return issues;`;
      return `issues = ${program.outline(['issues', 'options', ...variablesOf(site, inner)], body)}; ${ifFull(failure)}`;
    },
  };
  return compile(plan, job, `if (issues) ${failure}\nreturn { success: true, data: value };`);
}
