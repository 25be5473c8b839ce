import type { Branches } from '../schema/structures/branches';
import type { TaggedBranches } from '../schema/structures/tagged-branches';
import type { Plan } from '../schema/traversal/plan';
import { usualTypeExpression } from './expressions';
import { stringLiteral } from './literal';
import { childSite, declare, emitAfterCast, givingUp, type Job, type Site } from './site';

/** Tuples and arrays can take the same values, and so can objects and records. */
function familyOf({ structure, schema, hasType }: Plan): unknown {
  return structure?.kind === 'items' || schema.type === 'array' ? Array.isArray : hasType;
}

/** A branch that alone takes its type is simply run. One among several is tried, and wins if it passes and changes nothing. */
function emitBranches(site: Site, done: string, job: Job): string {
  const { program } = job;
  const { plans } = site.plan.structure as Branches;
  const attempts = plans.map((plan) => {
    const hasType = usualTypeExpression({ ...site, plan }, job);
    if (!plan.gates.oneOf && plans.every((other) => other === plan || familyOf(other) !== familyOf(plan))) {
      return `if (${hasType}) { ${job.emit({ ...site, plan }, job)} break ${done}; }`;
    }
    const [next, value] = [program.name('attempt'), program.name('value')];
    // Where a union inside this branch needs the interpreter, so does this one.
    // Rules choose the branch even where, under `recursive: false`, their failures are not reported.
    const trial: Job = {
      ...job,
      ...givingUp(`break ${next};`),
      checks: true,
      single: { interpret: () => `break ${done}Quickly;` },
    };
    return `if (${hasType}) ${next}: {
      let ${value} = ${site.value};
      ${job.emit({ ...site, plan, value, afterCast: undefined }, trial)}
      if (${value} === ${site.value}) break ${done};
      break ${done}Quickly;
    }`;
  });
  return attempts.join('\n');
}

/**
 * The full type check waits until the branch is known, and is made on a variable of that branch's own: engines keep what
 * they learn by variable, and so see one shape of object there and not all of them.
 */
function emitTaggedBranches(site: Site, done: string, job: Job): string {
  const { program } = job;
  const { key, plans, byTag, unknownTag, tagPlan } = site.plan.structure as TaggedBranches;
  const tag = childSite(tagPlan, { site, key: { known: key }, parent: site.value }, job);
  const cases = plans.map((plan) => {
    const labels = [...byTag]
      .filter(([, branch]) => branch === plan)
      .map(([value]) => `case ${program.constant(value)}:`);
    const value = program.name('value');
    const afterCast = `${site.value} = ${value}; ${site.afterCast ?? ''}`;
    const branch: Site = { ...site, plan, tag: { key, variable: tag.value }, value, afterCast };
    return `${labels.join(' ')} {
      let ${branch.value} = ${site.value};
      if (!(${usualTypeExpression(branch, job)})) break;
      ${job.emit(branch, job)}
      break ${done};
    }`;
  });
  // Another value might stand for a tag that is no string, but a string can only stand for itself.
  const hasOnlyTexts = [...byTag.keys()].every((value) => typeof value === 'string');
  const unknown = `if (typeof ${tag.value} === 'string' && ${usualTypeExpression(site, job)}) { ${job.checks ? job.fail(unknownTag, tag) : ''} break ${done}; }`;
  return `if (${site.value} !== undefined && ${site.value} !== null) {
    ${declare(tag, `${site.value}[${stringLiteral(key)}]`, job)}
    switch (${tag.value}) { ${cases.join('\n')} default: ${hasOnlyTexts ? unknown : ''} }
  }`;
}

/** A union in a single pass. Coercion between branches, and the search for the closest one, are the interpreter's. */
export function emitUnion(site: Site, job: Job): string {
  const { structure, spec } = site.plan;
  const done = job.program.name('union');
  const emitQuickWays = structure?.kind === 'tagged' ? emitTaggedBranches : emitBranches;
  // A key that holds undefined is dropped, which its object has to be told.
  const allowed = [spec.optional && spec.default === undefined && 'undefined', spec.nullable && 'null'].filter(Boolean);
  return `${done}: {
    ${done}Quickly: { ${emitQuickWays(site, done, job)} }
    ${allowed.map((absent) => `if (${site.value} === ${absent}) { ${emitAfterCast(site, job)} break ${done}; }`).join('\n')}
    ${job.program.rarely(`${job.single?.interpret(site, job)} ${emitAfterCast(site, job)}`)}
  }`;
}
