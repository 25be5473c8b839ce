import { choicesOf } from '../schema/rules/gates';
import { readKey, writeKey } from '../schema/seam/path';
import type { Field, Fields } from '../schema/structures/fields';
import { passesAtOnce } from '../schema/traversal/quick';
import { isOpaque } from './analysis';
import { seesBeyond } from './callback-source';
import { emitRead } from './emit-cast';
import { emitResolved } from './emit-conditions';
import { unlessWasted } from './emit-issue';
import { stringLiteral } from './literal';
import { childSite, declare, holderPlace, type Job, type Site } from './site';

const mostComparedKeys = 16;

function hasOwn(source: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: engines drop this form, and not Object.hasOwn, inside for-in.
  return Object.prototype.hasOwnProperty.call(source, key);
}

/** Runs `body` for each of an object's own keys, which is in the variable `key`. */
export function emitKeyLoop(source: string, key: string, body: string, { program }: Job): string {
  return `for (const ${key} in ${source}) if (${program.call(hasOwn, source, key)}) { ${body} }`;
}

function emitWrite(target: string, { key }: Field, value: string, { program }: Job): string {
  const name = stringLiteral(key);
  return key === '__proto__' ? `${program.call(writeKey, target, name, value)};` : `${target}[${name}] = ${value};`;
}

/** Whether casting a field runs code that may look at `parent`. */
function seesSiblings({ plan }: Field): boolean {
  if (!plan || isOpaque(plan) || typeof plan.spec.default === 'function') return true;
  return (
    plan.structure?.kind === 'fields' ||
    plan.transforms.some((transform) => !transform.role && seesBeyond(transform, 3))
  );
}

/** A tag that chose its branch has passed its `oneOf`, and may have nothing else to pass. */
function isSettledTag({ key, plan }: Field, { tag }: Site): boolean {
  if (key !== tag?.key || !plan?.keepsTyped || plan.structure) return false;
  return choicesOf(plan.gates.oneOf).every((choice) => passesAtOnce(plan, choice));
}

function emitField(field: Field, child: Site, job: Job): string {
  const { plan } = field;
  if (!job.casts) return plan ? job.emit(child, job) : '';
  if (!job.single && (!plan || isOpaque(plan))) {
    const structure = job.program.constant(child.within?.site.plan.structure);
    const resolved = job.program.name('plan');
    return `${plan ? emitResolved(child, resolved, job) : ''} ${child.value} = ${structure}.castField(${job.program.constant(field)}, ${child.raw}, ${holderPlace(child, job)}, run, ${plan && resolved});
${child.afterCast ?? ''}`;
  }
  const { strip, strict } = child.plan.spec;
  if (!strip && !(strict && job.settings.honoursStrict)) return job.emit(child, job);
  const uncast = strip ? `${child.value} = undefined;` : emitRead(child, job);
  return uncast + child.afterCast + (job.checks ? job.emit(child, { ...job, casts: false }) : '');
}

/** Replaces the object by a copy with the cast values, if any of them changed or an unknown key must go. */
function emitRebuild(site: Site, children: Map<Field, Site>, isChanged: string, job: Job): string {
  const { program } = job;
  const { declared } = site.plan.structure as Fields;
  const [key, output] = [program.name('key'), program.name('output')];
  const isUnknown =
    declared.length > mostComparedKeys
      ? `!${program.constant(new Set(declared.map((field) => field.key)))}.has(${key})`
      : declared.map((field) => `${key} !== ${stringLiteral(field.key)}`).join(' && ') || 'true';
  const forUnknown = (body: string): string => emitKeyLoop(site.value, key, `if (${isUnknown}) { ${body} }`, job);
  const writes = declared.map((field) => {
    const { value } = children.get(field) as Site;
    return `if (${value} !== undefined) ${emitWrite(output, field, value, job)}`;
  });
  const strips = job.settings.stripUnknown ?? site.plan.spec.noUnknown;
  const copy = `const ${output} = {};
    ${writes.join('\n')}
    ${strips ? '' : forUnknown(`${program.call(writeKey, output, key, `${site.value}[${key}]`)};`)}
    ${site.value} = ${output};
    ${site.afterCast ?? ''}`;
  return `${strips ? `if (!${isChanged}) ${forUnknown(`${isChanged} = true; break;`)}` : ''}
    if (${unlessWasted(isChanged, site, job)}) ${program.rarely(copy)}`;
}

/** Casts and checks the fields of the object at `site`. */
export function emitFields(site: Site, job: Job): string {
  const { program } = job;
  const structure = site.plan.structure as Fields;
  const followsDependencies = !job.single && (job.casts || job.settings.abortEarly === true);
  const keepsSiblings = job.casts && !job.single && structure.readsSiblings && structure.ordered.some(seesSiblings);
  const [isChanged, siblings] = [program.name('isChanged'), program.name('siblings')];
  const parent = job.casts ? (keepsSiblings ? siblings : 'undefined') : site.value;
  const children = new Map<Field, Site>();

  const steps = (followsDependencies ? structure.ordered : structure.declared).map((field) => {
    const child = childSite(field.plan ?? site.plan, { site, key: { known: field.key }, parent }, job);
    children.set(field, child);
    const key = stringLiteral(field.key);
    const found = field.isInherited ? program.call(readKey, site.value, key) : `${site.value}[${key}]`;
    const exists = field.isInherited ? program.call(hasOwn, site.value, key) : `${key} in ${site.value}`;
    if (field.index >= 0)
      child.afterCast = `if (${child.value} !== ${child.raw} || ${child.value} === undefined && ${exists}) ${isChanged} = true;`;
    if (isSettledTag(field, site)) return declare(child, site.tag?.variable as string, job);
    return `${declare(child, found, job)}
      ${emitField(field, child, job)}
      ${keepsSiblings ? `if (${child.value} !== undefined) ${emitWrite(siblings, field, child.value, job)}` : ''}`;
  });

  if (!job.casts) return steps.join('\n');
  return `let ${isChanged} = false; ${keepsSiblings ? `const ${siblings} = {};` : ''}
    ${steps.join('\n')}
    ${emitRebuild(site, children, isChanged, job)}`;
}
