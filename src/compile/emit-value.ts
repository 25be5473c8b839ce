import { castChild } from '../schema/traversal/cast';
import { checkChild, deferContents } from '../schema/traversal/check';
import { isAnything } from '../schema/type-checks';
import { fitsIn, isOpaque } from './analysis';
import { changesTyped, emitOwnCast } from './emit-cast';
import { emitEntries, emitItems } from './emit-collections';
import { emitResolved } from './emit-conditions';
import { emitFields } from './emit-fields';
import { emitTypedChecks, emitUntypedChecks } from './emit-rules';
import { emitScalar, isPlainScalar } from './emit-scalar';
import { emitUnion } from './emit-unions';
import { typeExpression, usualTypeExpression } from './expressions';
import { emitAfterCast, holderPlace, type Job, keyExpression, placeOf, type Site, stopIfDone } from './site';

/** Hands a child that cannot be compiled to the interpreter. */
function emitOpaque(site: Site, job: Job): string {
  const { program } = job;
  const key = keyExpression(site.within?.key ?? { known: '' });
  const resolved = program.name('plan');
  const parameters = [holderPlace(site, job), resolved, key, site.raw, 'run'];
  if (job.casts)
    return `${emitResolved(site, resolved, job)} ${site.value} = ${program.call(castChild, ...parameters)};`;
  return `${emitResolved(site, resolved, job)} ${program.call(checkChild, ...parameters)}; ${stopIfDone}`;
}

function emitContents(site: Site, job: Job): string {
  const { structure, spec, schema } = site.plan;
  const inner: Job = { ...job, checks: job.checks && (!!spec.recursive || schema.type === 'tuple') };
  if (!structure || !(inner.casts || inner.checks)) return '';
  const emit = structure.kind === 'fields' ? emitFields : structure.kind === 'items' ? emitItems : emitEntries;
  return `{ ${emit(site, inner)} }`;
}

/** For a value of the right type. As in the interpreter, its own rules come last, but with `abortEarly` first. */
function emitTyped(site: Site, job: Job): string {
  const contents = emitContents(site, job);
  const own = job.checks ? `{ ${emitTypedChecks(site, job)} }` : '';
  if (job.single || job.settings.abortEarly !== true) return contents + own;
  if (!job.checks || !contents || site.plan.rules.every(({ constraint }) => constraint)) return own + contents;
  const since = job.program.name('since');
  const isDeferred = job.program.call(deferContents, placeOf(site, job), 'run', since);
  return `const ${since} = run.entries.length; ${own} if (run.entries.length === ${since} || !${isDeferred}) ${contents}`;
}

/** The usual case, a value of the right type, runs straight through. */
function emitInFull(site: Site, job: Job): string {
  const afterCast = emitAfterCast(site, job);
  // Only checks that read nothing but the value can be moved.
  const emitUntyped = (): string =>
    site.plan.sieve ? job.apart(site, job, emitUntypedChecks) : emitUntypedChecks(site, job);
  const untyped = job.checks ? emitUntyped() : '';
  const cast = job.casts ? emitOwnCast(site, job) : '';
  // A scalar changes in its own casting or not at all, and an object says when it is rebuilt, so the usual case need
  // not compare. But `mixed()` takes NaN, which differs from itself, and so has its container copied as in Yup.
  const { structure, hasType } = site.plan;
  const comparesAlways = structure ? structure.kind !== 'fields' : hasType === isAnything;
  const [steps, ending] = comparesAlways ? [cast, afterCast] : [cast + afterCast, ''];
  const [always, ifUnusual] = changesTyped(site) ? [steps, ''] : ['', steps];
  const done = job.program.name('done');
  const unusual = `${ifUnusual} if (!${typeExpression(site, job)}) { ${untyped} break ${done}; }`;
  return `${done}: {
    ${always}
    ${site.tag && !always ? '' : `if (!(${usualTypeExpression(site, job)})) ${job.program.rarely(unusual)}`}
    ${emitTyped(site, job)}
  }
  ${ending}`;
}

/** Code that casts the value at `site`, checks it, or both. */
export function emitValue(site: Site, job: Job): string {
  const { plan } = site;
  const afterCast = emitAfterCast(site, job);
  const isUnion = job.single && plan.structure?.wraps;
  if (!isUnion && isOpaque(plan)) return emitOpaque(site, job) + afterCast;
  if (job.isAbsent && isUnion) return job.single?.interpret(site, job) as string;
  if (job.isAbsent) return job.checks ? emitUntypedChecks(site, job) : '';
  if (!plan.structure) return isPlainScalar(site, job) ? emitScalar(site, job) : emitInFull(site, job);
  if (job.splits && job.delegate)
    return job.delegate({ ...site, afterCast: undefined }, { ...job, splits: false }) + afterCast;
  return (isUnion ? emitUnion : emitInFull)(site, { ...job, splits: !fitsIn(plan, job.settings.mostValuesInLine) });
}
