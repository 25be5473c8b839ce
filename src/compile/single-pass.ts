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

/** How a pass deals with failures. */
type Failing = Pick<Job, 'single' | 'fail' | 'apart' | 'delegate'>;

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
  const failing: Failing = {
    ...givingUp(refuse),
    single: { interpret: (site, job) => emitInterpreted(site, job, '1', refuse) },
    delegate(site, job): string {
      const call = program.outline(
        ['options', ...variablesOf(site, job)],
        `${emitValue(site, job)} return ${site.value};`,
      );
      return `if ((${site.value} = ${call}) === ${program.constant(refused)}) ${refuse}`;
    },
  };
  return compile(plan, { program, settings, ...failing }, 'return value;');
}

/** What a container's own function returns in place of its value, once anything has failed. */
class WithIssues {
  constructor(
    readonly value: unknown,
    readonly issues: Issue[],
  ) {}
}

/** Adds each failure to the variable `issues`, and runs `stop` once there are enough. */
function gathering(program: Program, settings: Settings, stop: string): Failing {
  const stopIfFull = settings.hasMaxIssues ? `if (issues?.length >= options.maxIssues) ${stop}` : '';
  const room = settings.hasMaxIssues ? 'options.maxIssues - (issues?.length ?? 0)' : 'undefined';
  const outline = (site: Site, job: Job, body: string): string =>
    program.outline(['issues', 'options', ...variablesOf(site, job)], body);
  return {
    single: {
      hasFailed: 'issues',
      interpret(site, job): string {
        const add = program.call(addIssues, 'issues', 'failures', segmentsExpression(site));
        return emitInterpreted(site, job, room, `issues = ${add}; ${stopIfFull}`);
      },
    },
    fail(rule, site): string {
      const issue = issueExpression(rule, site, { program, settings });
      return `{ const issue = ${issue}; if (issues) issues.push(issue); else issues = [issue]; ${stopIfFull} }`;
    },
    apart(site, job, emitChecks): string {
      const checks = emitChecks(site, { ...job, ...gathering(program, settings, 'return issues;') });
      return `issues = ${outline(site, job, `${checks} return issues;`)}; ${stopIfFull}`;
    },
    delegate(site, job): string {
      const { value } = site;
      const ending = `return issues ? new ${program.constant(WithIssues)}(${value}, issues) : ${value};`;
      const work = emitValue(site, { ...job, ...gathering(program, settings, ending) });
      const unpack = `if (result instanceof ${program.constant(WithIssues)}) {
          issues = result.issues; ${value} = result.value; ${stopIfFull}
        } else ${value} = result;`;
      return `{ const result = ${outline(site, job, work + ending)}; if (result !== ${value}) ${program.rarely(unpack)} }`;
    },
  };
}

/** A function that returns the cast value or every issue. */
export function compileReporter(plan: Plan, settings: Settings): Reporter {
  const program = new Program();
  const failure = 'return { success: false, issues };';
  const job = { program, settings, ...gathering(program, settings, failure) };
  return compile(plan, job, `if (issues) ${failure}\nreturn { success: true, data: value };`);
}
