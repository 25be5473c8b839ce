import type { Message } from '../messages/message-types';
import { textOf } from '../messages/print-value';
import type { AnySchema } from '../schema';
import { pure } from '../transforms/transform';
import { BooleanSchema } from './boolean';
import { MixedSchema } from './mixed';
import { NumberSchema } from './number';
import { StringSchema } from './string';

type Choice = string | number | boolean | null;

/** The schema of the choices' own type, so that casting, `fromText` and plug-ins treat them as any other such value. */
type ChoiceSchema<T extends Choice> = [T] extends [string]
  ? StringSchema<T | undefined>
  : [T] extends [number]
    ? NumberSchema<T | undefined>
    : [T] extends [boolean]
      ? BooleanSchema<T | undefined>
      : MixedSchema<T | undefined>;

function baseFor(choices: readonly Choice[]): AnySchema {
  const areAll = (type: string): boolean => choices.every((choice) => typeof choice === type);
  if (areAll('string')) return new StringSchema();
  if (areAll('number')) return new NumberSchema();
  if (areAll('boolean')) return new BooleanSchema();
  const byText = new Map<unknown, Choice>(
    choices.filter((choice) => choice !== null).map((choice) => [String(choice), choice]),
  );
  const toChoice = (value: any): unknown =>
    typeof value === 'object' || choices.includes(value) ? value : (byText.get(textOf(value)) ?? value);
  return new MixedSchema().clone({ nullable: choices.includes(null) }).transform(pure(toChoice));
}

/** A numeric TypeScript enum also maps each number back to its name; those entries are not members. */
function membersOf(source: Record<string, string | number>): Choice[] {
  const isReverse = ([key, name]: [string, string | number]): boolean =>
    typeof source[name] === 'number' && String(source[name]) === key && typeof name === 'string';
  return Object.entries(source)
    .filter((entry) => !isReverse(entry))
    .map(([, member]) => member);
}

/**
 * A schema for the values of an array or of a TypeScript enum.
 *
 * @example
 * enumOf(['video', 'phone']).required();
 */
export function enumOf<const T extends Choice>(
  choices: readonly T[],
  message?: Message<{ values: any }>,
): ChoiceSchema<T>;
export function enumOf<const TEnum extends Record<string, string | number>>(
  choices: TEnum,
  message?: Message<{ values: any }>,
): ChoiceSchema<TEnum[keyof TEnum & string]>;
export function enumOf(source: readonly Choice[] | Record<string, string | number>, message?: Message): AnySchema {
  const choices = Array.isArray(source) ? source : membersOf((source ?? {}) as Record<string, string | number>);
  if (!choices.length) throw new TypeError('enumOf() needs an array or an enum with one or more values');
  return baseFor(choices).oneOf(choices, message);
}

/** A schema for exactly one value. */
export function literal<const T extends Choice>(value: T, message?: Message<{ values: any }>): ChoiceSchema<T> {
  return enumOf([value], message);
}
