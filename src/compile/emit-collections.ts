import { writeKey } from '../schema/seam/path';
import { type Entries, readEntryKey } from '../schema/structures/entries';
import type { Items } from '../schema/structures/items';
import type { Plan } from '../schema/traversal/plan';
import { emitKeyLoop } from './emit-fields';
import { unlessWasted } from './emit-issue';
import { childSite, declare, type Job, keyExpression, placeOf, type Site, type SiteKey, stopIfDone } from './site';

/** Casts and checks the items of the array or tuple at `site`. The array is copied when the first item changes. */
export function emitItems(site: Site, job: Job): string {
  const { program } = job;
  const { plans, isTuple } = site.plan.structure as Items;
  const [items, index] = [program.name('items'), program.name('index')];

  const emitItem = (plan: Plan, key: SiteKey): string => {
    const child = childSite(plan, { site, key, parent: items }, job);
    const position = keyExpression(key);
    const start = declare(child, `${items}[${position}]`, job);
    if (!job.casts) return start + job.emit(child, job);
    child.afterCast = `if (${unlessWasted(`${child.value} !== ${child.raw}`, site, job)}) {
      if (${site.value} === ${items}) ${site.value} = ${items}.slice();
      ${site.value}[${position}] = ${child.value};
    }`;
    const work = job.emit(child, job);
    if (isTuple) return start + work;
    const checkHole = job.checks ? job.emit(child, { ...job, casts: false, isAbsent: true }) : '';
    return `${start} if (${child.raw} === undefined && !(${position} in ${items})) ${program.rarely(checkHole)} else { ${work} }`;
  };

  const body = isTuple
    ? plans.map((plan, known) => emitItem(plan, { known })).join('\n')
    : `for (let ${index} = 0; ${index} < ${items}.length; ${index}++) { ${emitItem(plans[0] as Plan, { index })} }`;
  return `const ${items} = ${site.value}; ${body}`;
}

/** Casts and checks the entries of the record at `site`. The record is copied when the first value changes. */
export function emitEntries(site: Site, job: Job): string {
  const { program } = job;
  const { keyPlan, valuePlan } = site.plan.structure as Entries;
  const [entries, entry] = [program.name('entries'), program.name('key')];
  const within = { site, key: { entry }, parent: entries };
  const [key, child] = [childSite(keyPlan, within, job), childSite(valuePlan, within, job)];
  const readKey =
    keyPlan.schema.type === 'number' ? program.call(readEntryKey, entry, program.constant(keyPlan)) : entry;
  let checkKey = '';
  if (job.single) checkKey = job.checks ? declare(key, readKey, job) + job.emit(key, { ...job, casts: false }) : '';
  else if (job.checks)
    checkKey = `${program.constant(site.plan.structure)}.checkKey(${placeOf(site, job)}, ${entry}, run); ${stopIfDone}`;
  child.afterCast = `if (${unlessWasted(`${child.value} !== ${child.raw}`, site, job)}) {
    if (${site.value} === ${entries}) ${site.value} = { ...${entries} };
    ${program.call(writeKey, site.value, entry, child.value)};
  }`;
  const body = `${checkKey}\n${declare(child, `${entries}[${entry}]`, job)}\n${job.emit(child, job)}`;
  return `const ${entries} = ${site.value}; ${emitKeyLoop(entries, entry, body, job)}`;
}
