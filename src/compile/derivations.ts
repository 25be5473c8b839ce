/**
 * A `when` callback runs on every validation, and nearly always derives the same schema as last time, as in
 * `(schema) => schema.required().max(60)`. The schema that it is given here remembers such calls, so that the result,
 * and its plan, are made once. One that a program may have changed (`isExposed`) is not handed out again.
 */
import { BooleanSchema } from '../schema/kinds/boolean';
import { DateSchema } from '../schema/kinds/date';
import { MixedSchema } from '../schema/kinds/mixed';
import { NumberSchema } from '../schema/kinds/number';
import { StringSchema } from '../schema/kinds/string';
import { localeVersion } from '../schema/messages/locale';
import type { AnySchema } from '../schema/schema';

type Method = (this: AnySchema, ...parameters: unknown[]) => AnySchema;
type Methods = Record<string, Method>;

interface Derivation {
  method: Method;
  first: unknown;
  second: unknown;
  version: number;
  result: AnySchema;
}

const memoryKey: unique symbol = Symbol();

/** `room` is shared by all that derive from one schema: limits that vary with the data would otherwise pile up. */
type Remembering = AnySchema & { [memoryKey]?: { derivations: Derivation[]; budget: { room: number } } };

const mostDerivations = 32;

/** Given the same primitive arguments, of which they take two at most, these return an equal schema. */
const methodNames: string[] = [
  ...['required', 'notRequired', 'optional', 'defined', 'nullable', 'nonNullable', 'label', 'strip', 'typeError'],
  ...['min', 'max', 'length', 'moreThan', 'lessThan', 'positive', 'negative', 'integer'],
  ...['email', 'url', 'uuid', 'trim', 'isTrue', 'isFalse'],
];

function isPrimitive(value: unknown): boolean {
  return typeof value !== 'object' && typeof value !== 'function';
}

function rememberCalls(original: Methods, name: string): Method {
  const method = original[name] as Method;
  return function (this: Remembering, ...parameters: unknown[]): AnySchema {
    const memory = this[memoryKey];
    const current = original[name] as Method;
    if (!memory || current !== method || this._state.isExposed) return current.apply(this, parameters);
    const [first, second] = parameters;
    for (const each of memory.derivations) {
      const isSameCall = each.method === method && Object.is(each.first, first) && each.second === second;
      if (isSameCall && each.version === localeVersion && !each.result._state.isExposed) return each.result;
    }
    const result: Remembering = method.apply(this, parameters);
    if (isPrimitive(first) && isPrimitive(second) && memory.budget.room-- > 0) {
      result[memoryKey] = { derivations: [], budget: memory.budget };
      memory.derivations.push({ method, first, second, version: localeVersion, result });
    }
    return result;
  };
}

/** A prototype that stands in for `original`. Methods that `addMethod` has replaced, which are enumerable, are left out. */
function rememberingPrototype(original: object): object {
  const prototype = Object.create(original);
  const added: string[] = [];
  for (const name in original) added.push(name);
  for (const name of methodNames) {
    if (name in original && !added.includes(name))
      Object.defineProperty(prototype, name, { value: rememberCalls(original as Methods, name), writable: true });
  }
  return prototype;
}

const standIns = new Map<object, object>(
  [StringSchema, NumberSchema, BooleanSchema, DateSchema, MixedSchema].map(({ prototype }) => [
    prototype,
    rememberingPrototype(prototype),
  ]),
);

/** An equal schema that remembers what is derived from it, if `schema` is of a built-in class with no children. */
export function remembering(schema: AnySchema): AnySchema | undefined {
  const prototype = standIns.get(Object.getPrototypeOf(schema));
  if (!prototype) return undefined;
  return Object.assign(Object.create(prototype), {
    _state: schema.clone()._state,
    [memoryKey]: { derivations: [], budget: { room: mostDerivations } },
  });
}
