import { isSchema } from '../is-schema';
import type { AnySchema, Schema } from '../schema';
import type { State } from '../state';
import { Plan } from '../traversal/plan';
import type { AnyObject } from '../typing/contract';
import type { SchemaFieldDescription, SchemaLazyDescription } from '../typing/description';
import type { Flags, Maybe } from '../typing/flags';
import type { ResolveOptions } from '../typing/options';
import type { Member, OutputOf } from '../typing/shape';
import { Validator } from '../validator';
import { adopt } from './standard';

interface LazySpec {
  meta: Record<string, unknown> | undefined;
  optional: boolean;
}

type Builder<TContext> = (value: any, options: ResolveOptions<TContext>) => unknown;

/** A schema that is chosen anew for each value. */
export class Lazy<T, TContext = AnyObject, TFlags extends Flags = any> extends Validator<T, T, TContext> {
  declare readonly __flags: TFlags;
  declare readonly __default: undefined;
  readonly type: 'lazy' = 'lazy';
  spec: LazySpec = { meta: undefined, optional: false };
  private readonly builder: Builder<any>;
  /** @internal It holds only the plan and the spec. */
  readonly _state = {} as State;

  constructor(builder: any) {
    super();
    this.builder = builder;
  }

  /** A copy, with some of its settings changed. */
  clone(spec?: Partial<LazySpec>): Lazy<T, TContext, TFlags> {
    const next = new Lazy<T, TContext, TFlags>(this.builder);
    next.spec = { ...this.spec, ...spec };
    return next;
  }

  /** Allows `undefined`, whatever the chosen schema says. */
  optional(): Lazy<T | undefined, TContext, TFlags> {
    return this.clone({ optional: true });
  }

  /** Reads the metadata, or adds to it. */
  meta(): Record<string, unknown> | undefined;
  meta(additions: Record<string, unknown>): Lazy<T, TContext, TFlags>;
  meta(...additions: Record<string, unknown>[]): unknown {
    return additions.length ? this.clone({ meta: { ...this.spec.meta, ...additions[0] } }) : this.spec.meta;
  }

  /** The schema for `options.value`. */
  resolve(options: ResolveOptions<TContext>): Schema<T, TContext, undefined, TFlags> {
    const schema = adopt(this.builder(options.value, options));
    if (!isSchema(schema)) throw new TypeError('lazy() functions must return a valid schema');
    return (this.spec.optional ? (schema as AnySchema).optional() : schema).resolve(options);
  }

  /** The description of the chosen schema or, with no `options`, of the lazy itself. */
  describe(options?: ResolveOptions<TContext>): SchemaLazyDescription | SchemaFieldDescription {
    return options ? this.resolve(options).describe(options) : { type: 'lazy', meta: this.spec.meta, label: undefined };
  }

  /** @internal */
  createPlan(): Plan {
    this._state.spec = this.spec as never;
    return new Plan(this as unknown as AnySchema, this._state, false);
  }
}

/**
 * A schema that is chosen for each value, or one that contains itself.
 *
 * @example
 * const tree = object({ name: string(), children: array(lazy(() => tree)) });
 */
export function lazy<TSchema extends Member, TContext extends Maybe<AnyObject> = AnyObject>(
  builder: (value: any, options: ResolveOptions<TContext>) => TSchema,
): Lazy<TSchema extends { __outputType: unknown } ? TSchema['__outputType'] : OutputOf<TSchema>, TContext, any> {
  return new Lazy(builder);
}
