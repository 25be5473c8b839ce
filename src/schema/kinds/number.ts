import { factoryOf } from '../factory';
import type { Message } from '../messages/message-types';
import type { Reference } from '../reference';
import { bound } from '../rules/bound';
import type { Operator } from '../rules/constraint';
import { Rule } from '../rules/rule';
import { Schema } from '../schema';
import { toNumber } from '../transforms/number';
import { pure } from '../transforms/transform';
import { isNumber } from '../type-checks';
import type { AnyObject } from '../typing/contract';
import type { Concatenated, Defined, Flags, Maybe, NotNull, SetFlag, ToggleDefault, UnsetFlag } from '../typing/flags';
import type { DefaultThunk } from '../typing/options';

type Limit = number | Reference<number>;

const roundings = ['ceil', 'floor', 'round', 'trunc'] as const;

/** A number has one lower and one upper limit, so `min`, `moreThan` and `positive` replace one another. */
function limitRule(messageName: string, operator: Operator, params: Record<string, Limit>, message?: Message): Rule {
  const name = operator[0] === '>' ? 'min' : 'max';
  const check = bound('value', operator, Object.values(params)[0]);
  return new Rule(check, { name, key: ['number', messageName], message, params, exclusive: true });
}

export interface NumberSchema<
  TType extends Maybe<number> = number | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  default<TValue extends Maybe<TType>>(
    value: DefaultThunk<TValue, TContext>,
  ): NumberSchema<TType, TContext, TValue, ToggleDefault<TFlags, TValue>>;
  concat<TOther extends Maybe<number>, TOtherContext, TOtherFlags extends Flags, TOtherDefault>(
    schema: NumberSchema<TOther, TOtherContext, TOtherDefault, TOtherFlags>,
  ): NumberSchema<Concatenated<TType, TOther>, TContext & TOtherContext, TOtherDefault, TFlags | TOtherFlags>;
  concat(schema: this): this;
  defined(message?: Message): NumberSchema<Defined<TType>, TContext, TDefault, TFlags>;
  optional(): NumberSchema<TType | undefined, TContext, TDefault, TFlags>;
  required(message?: Message): NumberSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  notRequired(): NumberSchema<Maybe<TType>, TContext, TDefault, TFlags>;
  nullable(message?: Message): NumberSchema<TType | null, TContext, TDefault, TFlags>;
  nonNullable(message?: Message): NumberSchema<NotNull<TType>, TContext, TDefault, TFlags>;
  strip(enabled: false): NumberSchema<TType, TContext, TDefault, UnsetFlag<TFlags, 's'>>;
  strip(enabled?: true): NumberSchema<TType, TContext, TDefault, SetFlag<TFlags, 's'>>;
}

/** A schema for numbers. */
export class NumberSchema<
  TType extends Maybe<number> = number | undefined,
  TContext = AnyObject,
  TDefault = undefined,
  TFlags extends Flags = '',
> extends Schema<TType, TContext, TDefault, TFlags> {
  constructor() {
    super({ type: 'number', check: isNumber });
    this._state.transforms = [toNumber];
  }

  /** At least `min`. */
  min(min: Limit, message?: Message<{ min: number }>): this {
    return this.addRule(limitRule('min', '>=', { min }, message));
  }

  /** At most `max`. */
  max(max: Limit, message?: Message<{ max: number }>): this {
    return this.addRule(limitRule('max', '<=', { max }, message));
  }

  /** Below `less`. */
  lessThan(less: Limit, message?: Message<{ less: number }>): this {
    return this.addRule(limitRule('lessThan', '<', { less }, message));
  }

  /** Above `more`. */
  moreThan(more: Limit, message?: Message<{ more: number }>): this {
    return this.addRule(limitRule('moreThan', '>', { more }, message));
  }

  /** Above zero. */
  positive(message?: Message<{ more: number }>): this {
    return this.addRule(limitRule('positive', '>', { more: 0 }, message));
  }

  /** Below zero. */
  negative(message?: Message<{ less: number }>): this {
    return this.addRule(limitRule('negative', '<', { less: 0 }, message));
  }

  /** A whole number. */
  integer(message?: Message): this {
    const test = (value: unknown): boolean => Number.isInteger(value);
    return this.addRule(
      new Rule({ test, constraint: { kind: 'integer' } }, { name: 'integer', key: ['number', 'integer'], message }),
    );
  }

  /** Casts by dropping the fraction. */
  truncate(): this {
    // Adding zero turns the -0 that is left of -0.5 into 0.
    return this.transform(pure((value) => (isNumber(value) ? Math.trunc(value) + 0 : value)));
  }

  /** Casts by rounding, with the `Math` function of this name. */
  round(method?: (typeof roundings)[number]): this {
    const name = (method?.toLowerCase() || 'round') as (typeof roundings)[number];
    if (!roundings.includes(name)) throw new TypeError(`Only valid options for round() are: ${roundings.join(', ')}`);
    return name === 'trunc'
      ? this.truncate()
      : this.transform(pure((value) => (isNumber(value) ? Math[name](value) : value)));
  }
}

function createNumber(): NumberSchema;
function createNumber<T extends number, TContext extends Maybe<AnyObject> = AnyObject>(): NumberSchema<
  T | undefined,
  TContext
>;
function createNumber(): NumberSchema {
  return new NumberSchema();
}

/** A schema for numbers other than NaN. Text is cast loosely; `fromText` reads it strictly. */
export const number = /* @__PURE__ */ factoryOf(NumberSchema, createNumber);
