import { isSame } from '../is-same';
import type { Message, MessageKey } from '../messages/message-types';
import { textOf } from '../messages/print-value';
import { Reference } from '../reference';
import { type Check, Rule, type RuleOptions, type Scope } from './rule';

type Choice = 'oneOf' | 'notOneOf';

/** The rules that come before all others, in the order in which they were first set. If one fails, no other test runs. */
export type Gates = Readonly<{ typeError: Rule; nullable: Rule; optionality?: Rule } & { [TName in Choice]?: Rule }>;

const hasType: Check = {
  constraint: { kind: 'type' },
  test: (value: unknown, { schema }: Scope): boolean => schema._typeCheck(value),
};
const allowsNull: Check = {
  constraint: { kind: 'nullable' },
  test: (value: unknown, { schema }: Scope): boolean => value !== null || schema.spec.nullable,
};
const allowsUndefined: Check = {
  constraint: { kind: 'optional' },
  test: (value: unknown, { schema }: Scope): boolean => value !== undefined || schema.spec.optional,
};

/** The gate that refuses a value of another type. */
export function typeGate(type: string, options?: Partial<RuleOptions>): Rule {
  const key: MessageKey = [type === 'tuple' ? type : 'mixed', 'notType'];
  return new Rule(hasType, { name: 'typeError', key, params: { type }, ...options });
}

/** `gates` with a message written on the type error. */
export function withTypeMessage(gates: Gates, message: Message | undefined): Gates {
  const params = gates.typeError.params;
  return { ...gates, typeError: typeGate(params?.type as string, { message, params }) };
}

/** The gate that refuses `null` unless the schema is nullable. */
export function nullGate(messageName: 'notNull' | 'required', message?: Message): Rule {
  return new Rule(allowsNull, { name: 'nullable', key: ['mixed', messageName], message, skipAbsent: false });
}

/** The gate that refuses `undefined` unless the schema is optional. */
export function undefinedGate(messageName: 'defined' | 'required', message?: Message): Rule {
  return new Rule(allowsUndefined, { name: 'optionality', key: ['mixed', messageName], message, skipAbsent: false });
}

/** The values that a `oneOf` or `notOneOf` gate lists. */
export function choicesOf(gate: Rule | undefined): readonly unknown[] {
  return (gate?.constraint as { values: unknown[] } | undefined)?.values ?? [];
}

function choiceCheck(kind: Choice, values: readonly unknown[]): Check {
  const exact = new Set(values);
  const indirect = values.filter((choice) => choice instanceof Date || Reference.isRef(choice));
  return {
    constraint: { kind, values },
    hasReferences: indirect.some(Reference.isRef),
    test: (value: unknown, scope: Scope): boolean => {
      const matches = (choice: unknown): boolean =>
        isSame(Reference.isRef(choice) ? scope.resolve(choice) : choice, value);
      return (exact.has(value) || indirect.some(matches)) === (kind === 'oneOf');
    },
    details: (_value: unknown, scope: Scope): Record<string, unknown> => ({
      values: values.map((choice) => textOf(choice ?? '')).join(', '),
      resolved: values.map((choice) => scope.resolve(choice)),
    }),
  };
}

/** A gate like `model`, with its message, that lists other values. */
function relist(model: Rule, values: Iterable<unknown>): Rule {
  return Object.assign(choiceGate(model.name as Choice, values), { message: model.message, key: model.key });
}

/** A gate that lists `values`. `notOneOf` looks at absent values too; `oneOf` lets them through. */
export function choiceGate(kind: Choice, values: Iterable<unknown>, message?: Message): Rule {
  const check = choiceCheck(kind, [...new Set(values)]);
  return new Rule(check, { name: kind, key: ['mixed', kind], message, skipAbsent: kind === 'oneOf' });
}

/** Adds the values of a `oneOf` or `notOneOf` gate to those already listed, and takes them off the opposite list. */
export function withChoices(gates: Gates, added: Rule): Gates {
  const kind = added.name as Choice;
  const oppositeKind = kind === 'oneOf' ? 'notOneOf' : 'oneOf';
  const values = choicesOf(added);
  const { [kind]: earlier, [oppositeKind]: opposite } = gates;
  const next = { ...gates, [kind]: earlier ? relist(added, [...choicesOf(earlier), ...values]) : added };
  if (opposite) {
    next[oppositeKind] = relist(
      opposite,
      choicesOf(opposite).filter((choice) => !values.some((value) => isSame(value, choice))),
    );
  }
  return next;
}

/** The gates after `concat`: the right side's presence, the choices of both, and the last type error that was written. */
export function concatGates(left: Gates, right: Gates): Gates {
  const { oneOf, notOneOf, ...presence } = right;
  let gates: Gates = { ...left, ...presence };
  if (right.typeError.key && !left.typeError.key) gates = withTypeMessage(gates, left.typeError.message);
  for (const gate of Object.values(right)) if (gate === oneOf || gate === notOneOf) gates = withChoices(gates, gate);
  return gates;
}
