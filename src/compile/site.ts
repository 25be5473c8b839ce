import type { Rule } from '../schema/rules/rule';
import type { Segment } from '../schema/seam/path';
import type { Reader } from '../schema/seam/reader';
import type { Plan } from '../schema/traversal/plan';
import { stringLiteral } from './literal';
import type { Program } from './program';

/** A key that is known when compiling, or the variable that holds an index or a record's key. */
export type SiteKey = { known: Segment } | { index: string } | { entry: string };

/** A spot in the schema, and the names by which generated code knows the value there. */
export interface Site {
  plan: Plan;
  reader: Reader | undefined;
  /** The variable that holds the value as it was found. */
  raw: string;
  /** The variable that starts as the raw value and ends as the cast one. */
  value: string;
  /** The container's site, the key in it, and the variable with what a callback sees as `parent`. */
  within?: { site: Site; key: SiteKey; parent: string };
  /** The variable for this site's Place, which is made when it is first needed. */
  place: string;
  /** Code for after the value has been cast, which tells its container if it changed. */
  afterCast?: string;
  /** For each pattern, the variable with its result, which is undefined until it has been tried. */
  matches?: Map<Rule, string>;
  /** The tag by which this branch of a union was chosen. */
  tag?: { key: string; variable: string };
}

/** What generated code is specialised for. */
export interface Settings {
  abortEarly: boolean | 'field';
  stripUnknown: boolean | undefined;
  honoursStrict: boolean;
  casts: boolean;
  hasMessages: boolean;
  hasMaxIssues: boolean;
  /** In a container with more values than this, each container gets a function of its own. */
  mostValuesInLine: number;
}

/** What is being generated. */
export interface Job {
  program: Program;
  settings: Settings;
  casts: boolean;
  checks: boolean;
  /** The value is known to be undefined: it is a hole in an array. */
  isAbsent?: boolean;
  /** Set where both passes are one, which leaves no Place and no Run for the code to use. */
  single?: {
    /** Code that has the interpreter cast and check the value at `site`. */
    interpret(site: Site, job: Job): string;
    /** An expression that is true once something has failed, where the pass goes on after that. */
    hasFailed?: string;
  };
  /** Code for when `rule` has failed at `site`. */
  fail(rule: Rule, site: Site): string;
  /** Code that runs the checks of `emitChecks` in a function of their own, with the same effect as in line. */
  apart(site: Site, job: Job, emitChecks: (site: Site, job: Job) => string): string;
  /** Code that does all of `emit` for a container, but for its `afterCast`, in a function of its own. */
  delegate: ((site: Site, job: Job) => string) | undefined;
  /** Whether the containers that it meets next are delegated. */
  splits?: boolean;
  /** Code that casts and checks the value at a site, as far as the given job does either. */
  emit(site: Site, job: Job): string;
}

/** Code that ends the check pass once enough has failed. */
export const stopIfDone = 'if (run.isDone) return;';

/** The site of a child. */
export function childSite(plan: Plan, within: NonNullable<Site['within']>, { program }: Job): Site {
  const [raw, value, place] = [program.name('raw'), program.name('value'), program.name('place')];
  return { plan, reader: plan.spec.reader ?? within.site.reader, raw, value, within, place };
}

/** Declares a site's variables. */
export function declare({ raw, value, place }: Site, found: string, job: Job): string {
  return `const ${raw} = ${found}; let ${value} = ${raw}${job.single ? '' : `, ${place}`};`;
}

/** The site's `afterCast`, if the job casts. */
export function emitAfterCast({ afterCast = '' }: Site, { casts }: Job): string {
  return casts ? afterCast : '';
}

/** The variables that the code for `site` may use and does not declare: its own, and those of the containers on the way. */
export function variablesOf(site: Site, { single }: Job): string[] {
  const variables = [site.value, ...(site.matches?.values() ?? []), ...(site.tag ? [site.tag.variable] : [])];
  for (let step: Site | undefined = site; step; step = step.within?.site) {
    const { key, parent = 'undefined' } = step.within ?? {};
    variables.push(step.raw);
    if (key && !('known' in key)) variables.push(keyExpression(key));
    if (!single) variables.push(step.place, ...(parent === 'undefined' ? [] : [parent]));
  }
  return variables;
}

/** The part of a job that runs `giveUp` at the first failure, whatever that is. */
export function givingUp(giveUp: string): Pick<Job, 'fail' | 'apart' | 'delegate'> {
  return {
    delegate: undefined,
    fail: (): string => giveUp,
    apart(site, job, emitChecks): string {
      const body = `${emitChecks(site, { ...job, fail: () => 'return false;' })} return true;`;
      return `if (!${job.program.outline([site.value, ...(site.matches?.values() ?? [])], body)}) ${giveUp}`;
    },
  };
}

/** A key as an expression. */
export function keyExpression(key: SiteKey): string {
  if ('known' in key) return typeof key.known === 'number' ? String(key.known) : stringLiteral(key.known);
  return 'index' in key ? key.index : key.entry;
}

function holding<TPlace extends { value: unknown }>(place: TPlace, parent: unknown): TPlace {
  place.value = parent;
  return place;
}

/** The Place of the container of `site`. While casting, its value is what the children see as their parent. */
export function holderPlace({ within }: Site, job: Job): string {
  const { site, parent } = within as NonNullable<Site['within']>;
  return job.casts ? job.program.call(holding, placeOf(site, job), parent) : placeOf(site, job);
}

/** An expression for the Place of `site`. */
export function placeOf(site: Site, job: Job): string {
  if (!site.within) return site.place;
  const { program } = job;
  const parameters = [program.constant(site.plan), keyExpression(site.within.key), site.raw].join(', ');
  return `(${site.place} ??= ${holderPlace(site, job)}.${job.casts ? 'toCast' : 'toCheck'}(${parameters}))`;
}
