import type { Rule } from '../schema/rules/rule';
import type { Passes } from '../schema/traversal/accelerator';
import type { Plan } from '../schema/traversal/plan';
import { childrenOf } from './analysis';
import { remembering } from './derivations';
import { emitValue } from './emit-value';
import { Program } from './program';
import { type Job, placeOf, type Settings, type Site, stopIfDone, variablesOf } from './site';

function compilePass<TPass extends keyof Passes>(pass: TPass, plan: Plan, settings: Settings): Passes[TPass] {
  const program = new Program();
  const job: Job = {
    program,
    settings,
    casts: pass === 'cast',
    checks: pass === 'check',
    emit: emitValue,
    fail: (rule: Rule, site: Site): string =>
      `run.fail({ place: ${placeOf(site, job)}, rule: ${program.constant(rule)} }); ${stopIfDone}`,
    delegate(site, inner): string {
      const body = `${emitValue(site, inner)} return ${site.value};`;
      const call = program.outline(['place', 'run', ...variablesOf(site, inner)], body);
      return inner.casts ? `${site.value} = ${call};` : `${call}; ${stopIfDone}`;
    },
    apart: (site, inner, emitChecks): string =>
      `${program.outline(['run', ...variablesOf(site, inner)], emitChecks(site, inner))}; ${stopIfDone}`,
  };
  const body = emitValue({ plan, reader: plan.spec.reader, raw: 'input', value: 'value', place: 'place' }, job);
  return program.finish('place, run', `const input = place.value; let value = input;\n${body}\nreturn value;`);
}

function shareConditionalBases(plan: Plan): void {
  // A lazy has no gates.
  if (plan.isDynamic && plan.gates) plan.unconditional ??= remembering(plan.schema.withoutConditions());
  childrenOf(plan).forEach(shareConditionalBases);
}

/** The interpreter's two passes as straight-line code, which calls the user's callbacks as often and in the same order. */
export function compilePasses(plan: Plan, settings: Settings): Passes {
  shareConditionalBases(plan);
  return { cast: compilePass('cast', plan, settings), check: compilePass('check', plan, settings) };
}
