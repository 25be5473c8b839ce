import { Reference } from '../schema/reference';
import type { Constraint } from '../schema/rules/constraint';
import type { Rule } from '../schema/rules/rule';
import type { Items } from '../schema/structures/items';
import { isAnything, isArray, isBoolean, isDate, isNumber, isObject, isString } from '../schema/type-checks';
import { stringLiteral } from './literal';
import { matchExpression } from './patterns';
import { type Job, placeOf, type Site } from './site';

const longestInlineList = 8;

/** True of the usual values of the site's type. A boxed primitive or a class instance is left to the full type check. */
export function usualTypeExpression({ plan, value }: Site, { program }: Job): string {
  const hasType: unknown = plan.hasType;
  if (hasType === isString) return `typeof ${value} === 'string'`;
  if (hasType === isNumber) return `typeof ${value} === 'number' && ${value} === ${value}`;
  if (hasType === isBoolean) return `typeof ${value} === 'boolean'`;
  if (hasType === isObject) return `${value} !== undefined && ${value} !== null && ${value}.constructor === Object`;
  if (hasType === isArray) return `Array.isArray(${value})`;
  const { isTuple, plans } = (plan.structure ?? {}) as Partial<Items>;
  if (isTuple) return `Array.isArray(${value}) && ${value}.length === ${plans?.length}`;
  return `${value} != null${hasType === isAnything ? '' : ` && ${program.call(plan.hasType, value)}`}`;
}

/** The full type check. */
export function typeExpression(site: Site, job: Job): string {
  const { plan, value } = site;
  // Only an object can pass the full check having failed the usual one.
  return `(${usualTypeExpression(site, job)} || typeof ${value} === 'object' && ${value} !== null && ${job.program.call(plan.hasType, value)})`;
}

/** What a `ref` to a plain sibling reads, as an expression. */
export function siblingExpression(item: unknown, { within }: Site): string | undefined {
  if (!Reference.isRef(item) || !within || !item.isSibling || item.map) return undefined;
  return /^[a-z_]\w*$/i.test(item.path) && !(item.path in Object.prototype)
    ? `${within.parent}[${stringLiteral(item.path)}]`
    : undefined;
}

function boundExpression(
  bound: Extract<Constraint, { kind: 'bound' }>,
  site: Site,
  job: Job,
  test: () => string,
): string {
  const { measure, operator, limit } = bound;
  const amount = measure === 'value' ? site.value : `${site.value}.${measure}`;
  if (limit instanceof Date && site.plan.hasType === isDate)
    return `${amount}.getTime() ${operator} ${job.program.constant(limit.getTime())}`;
  if (!Reference.isRef(limit)) return `${amount} ${operator} ${job.program.constant(limit)}`;
  const sibling = siblingExpression(limit, site);
  if (sibling && site.plan.hasType === isDate) {
    return `(${job.program.call(isDate, sibling)} ? ${amount}.getTime() ${operator} ${sibling}.getTime() : ${test()})`;
  }
  return sibling ? `(typeof ${sibling} === 'number' ? ${amount} ${operator} ${sibling} : ${test()})` : test();
}

function choiceExpression(
  { kind, values }: Extract<Constraint, { values: unknown }>,
  site: Site,
  job: Job,
  test: () => string,
): string {
  const isPrimitive = (choice: unknown): boolean => Object(choice) !== choice && !Number.isNaN(choice);
  if (values.length <= longestInlineList && values.every(isPrimitive)) {
    const isListed =
      values.map((choice) => `${site.value} === ${job.program.constant(choice)}`).join(' || ') || 'false';
    return kind === 'oneOf' ? `(${isListed})` : `!(${isListed})`;
  }
  const sibling = kind === 'oneOf' && values.length === 1 && siblingExpression(values[0], site);
  return sibling ? `(${site.value} === ${sibling} || ${test()})` : test();
}

/** An expression that is true if the value at `site` meets a built-in rule. What has no code of its own calls the rule's test. */
export function ruleExpression(rule: Rule, site: Site, job: Job): string {
  const { program } = job;
  const { value } = site;
  const test = (): string =>
    program.call(rule.test, value, rule.isPure ? program.constant({ schema: site.plan.schema }) : placeOf(site, job));
  const { constraint } = rule;
  switch (constraint?.kind) {
    case 'bound':
      return boundExpression(constraint, site, job, test);
    case 'oneOf':
    case 'notOneOf':
      return choiceExpression(constraint, site, job, test);
    case 'integer':
      return `Number.isInteger(${value})`;
    case 'pattern': {
      const { regex, allowsEmpty } = constraint;
      const matches = regex.global || regex.sticky ? test() : matchExpression(regex, value, test(), program);
      const passes = allowsEmpty ? `(${matches} || ${value} === '')` : matches;
      return site.matches?.has(rule) ? `(${site.matches.get(rule)} ?? ${passes})` : passes;
    }
    default:
      return test();
  }
}
