/** The attributes that tell a browser what a field takes. None may refuse what the schema accepts. */

import { asOwnSchema } from '../../form/judges/own-schema';
import { readRule } from '../../form/judges/rules';
import type { Shape } from '../../form/judges/schema-shape';
import type { FieldNode } from '../../form/tree/node';
import { toList } from '../../form/tree/plain-data';
import type { RegisterOptions, UseFormProps } from '../../form/types';
import { allowedValuesOf } from '../../schema/seam/choices';
import type { Reader } from '../binding/reader';
import type { Constraints } from './field-types';
import { dayLimits, decimalsOf, lengthLimits, numberAt, numberLimits, ruleOf } from './limits';
import { type Stop, schemaOf, trailTo } from './schema-trail';

/** What is known of an input beside its schema. */
export interface Setting {
  /** The type that the program chose. */
  type: string | undefined;
  rules: RegisterOptions | undefined;
  /** The value in the markup. */
  initial: unknown;
  /** Whether scripts run, so that the attributes can follow the values. */
  isInteractive: boolean;
}

const textTypes = /^(?:text|search|tel|email|url|password)$/;
const typesByKind: Record<string, string> = { boolean: 'checkbox', date: 'date', plainDate: 'date', file: 'file' };

/** Whether a schema may take text that its rules would refuse: it replaces that, drops it or rewrites it. */
function isLenient(shape: Shape): boolean {
  return (
    '_fallback' in shape || !!shape.spec.strip || shape._state.transforms.some(({ role }) => !role || shape.fields)
  );
}

/** Such a schema is known only for the text that is in the input already, and the limits would keep the user from any other. */
function dependsOnItself({ declared }: Stop): boolean {
  if (declared.type === 'lazy') return true;
  return declared.conditions.some(
    ({ references, rule }) =>
      references.some(({ isValue }) => isValue) || (typeof rule === 'function' && rule.length > 2),
  );
}

/** A phone's keypads have no minus sign. */
function keyboardOf(shape: Shape): Constraints['inputMode'] {
  if (shape.type === 'string') return (['email', 'url'] as const).find((name) => ruleOf(shape, name));
  if (shape.type !== 'number' || (numberAt(shape, 'min') ?? -1) < 0) return undefined;
  return decimalsOf(shape) === 0 ? 'numeric' : 'decimal';
}

/**
 * A number input reads by the browser's language and not by the form's, and drops what it does not know, such as a
 * currency sign. So it is for forms with no locale, and for whole numbers too small to have a separator.
 */
function takesNumberInput(shape: Shape, locale: string | undefined): boolean {
  if ('currency' in shape.spec) return false;
  const isSmall = (name: 'min' | 'max'): boolean => Math.abs(numberAt(shape, name) ?? 1000) < 1000;
  return !locale || (decimalsOf(shape) === 0 && isSmall('min') && isSmall('max'));
}

/** The type `url` is never given, because it refuses some of what `url()` accepts, such as `//example.com`. */
function typeOf(shape: Shape, locale: string | undefined): string | undefined {
  if (shape.type === 'array') return shape.innerType?.type === 'file' ? 'file' : undefined;
  // A field with choices is a select or a group, and one that is only ticked may be `oneOf([true])`.
  if (allowedValuesOf(shape) && shape.type !== 'boolean') return undefined;
  if (shape.type === 'number') return takesNumberInput(shape, locale) ? 'number' : undefined;
  return shape.type === 'string' && ruleOf(shape, 'email') ? 'email' : typesByKind[shape.type];
}

function mustBeTicked(shape: Shape): boolean {
  const isTrue = shape._state.tests.some(({ name, params }) => name === 'is-value' && params?.value === 'true');
  return shape.type === 'boolean' && (isTrue || `${allowedValuesOf(shape)}` === 'true');
}

function refusesNothingEntered(trail: Stop[], shape: Shape, type: string | undefined): boolean {
  // An object with a default of its own may be left out as a whole.
  if (trail.some((stop) => stop.shape.fields && 'default' in stop.shape.spec)) return false;
  if (type === 'checkbox' && shape.type !== 'string') return mustBeTicked(shape);
  const { optional, nullable, default: fallback } = shape.spec;
  if (optional || nullable) return false;
  if (shape.type === 'string') return !!ruleOf(shape, 'required') && (fallback === undefined || fallback === '');
  return fallback === undefined && (shape.type !== 'array' || (numberAt(shape, 'min') ?? 0) > 0);
}

function acceptOf(shape: Shape): string | undefined {
  const item = shape.type === 'array' ? shape.innerType : shape;
  if (item?.type !== 'file' || item.conditions.length > 0 || isLenient(item)) return undefined;
  return (ruleOf(item, 'accept')?.params?.accept as string | undefined)?.replaceAll(' ', '');
}

function limitsOf(shape: Shape, type: string | undefined, setting: Setting): Constraints {
  if (type === 'file') return { accept: acceptOf(shape) };
  if (shape.type === 'string')
    return textTypes.test(type ?? 'text') && !allowedValuesOf(shape) ? lengthLimits(shape) : {};
  // `round` and `truncate` bring in numbers from beyond the limits.
  if (shape._state.transforms.some(({ role }) => role === 'pure')) return {};
  if (shape.type === 'number') return type === 'number' || type === 'range' ? numberLimits(shape, setting.initial) : {};
  return type === 'date' && !setting.rules?.valueAsDate ? dayLimits(shape, setting) : {};
}

function fromTrail(reader: Reader, node: FieldNode, trail: Stop[], setting: Setting): Constraints {
  const { tree, options } = reader.core;
  const { declared, shape } = trail.at(-1) as Stop;
  const isSettled = setting.isInteractive || trail.every(({ isVariable }) => !isVariable);
  const isStrict = !setting.rules?.setValueAs && !trail.some((stop) => isLenient(stop.shape));
  // The type goes by what holds under every condition, since changing it would disturb the user.
  const isAlike = declared.type === shape.type && (!ruleOf(declared, 'email') || !!ruleOf(shape, 'email'));
  const ownType = isAlike ? typeOf(declared, (options as UseFormProps).locale) : undefined;
  const isChosenFrom = ownType === 'file' || ownType === 'checkbox';
  const type = setting.type ?? (isStrict || isChosenFrom ? ownType : undefined);
  const kind: Constraints = {
    type,
    inputMode:
      /^(?:text|search|number)$/.test(type ?? 'text') && !allowedValuesOf(shape) ? keyboardOf(shape) : undefined,
    // A number input's own step is 1.
    step: type === 'number' ? 'any' : undefined,
    multiple: (type === 'file' && shape.type === 'array') || undefined,
  };
  if (!isStrict || !isSettled || type === 'hidden') return kind;
  // A file input is empty even while its field has a file from the defaults.
  const hasFile = type === 'file' && toList(reader.track(tree.values.topic(node)) ?? []).length > 0;
  const required = type !== 'range' && !hasFile && refusesNothingEntered(trail, shape, type);
  return { ...kind, required: required || undefined, ...limitsOf(shape, type, setting) };
}

/** The attributes for a field, by the form's Formwright schema and by a `required` rule. */
export function findConstraints(reader: Reader, node: FieldNode, setting: Setting): Constraints {
  const root = asOwnSchema(schemaOf(reader.core));
  const trail = root && trailTo(reader, root, node);
  const own = trail?.at(-1);
  const isKnown = trail && own?.declared.spec && !dependsOnItself(own);
  const found = isKnown ? fromTrail(reader, node, trail, setting) : {};
  if (readRule(setting.rules?.required).value) found.required = true;
  return Object.fromEntries(Object.entries(found).filter(([, value]) => value !== undefined));
}
