import { printValue } from '../messages/print-value';
import type { Reference } from '../reference';
import type { Rule } from '../rules/rule';
import type { AnySchema } from '../schema';
import type { Segment } from '../seam/path';
import type { Transform } from '../transforms/transform';
import type { ISchema } from '../typing/contract';
import type { SchemaSpec } from '../typing/options';
import type { Place } from './place';
import type { Run } from './run';

/** How a container reaches what is in it. */
export interface Structure {
  readonly kind: 'fields' | 'items' | 'entries' | 'union' | 'tagged' | 'foreign';
  /** Set on a wrapper, which has no children but hands its own value to other schemas: whether it hands on `value`. */
  wraps?(value: unknown): boolean;
  /** Casts the contents of `value`, which has the container's type. Returns `value` itself if nothing changed. */
  cast(value: any, place: Place, run: Run): unknown;
  /** Checks the contents of `place.value`, which has the container's type. */
  check(place: Place, run: Run): void;
  /** The schema of the child at `key`, if there is one. */
  fieldAt?(key: Segment, place: Place): ISchema<unknown> | Reference | undefined;
}

/** Where a schema keeps its plan. A symbol, so that `JSON.stringify(schema)` does not see it. */
export const planKey: unique symbol = Symbol();

const none: never[] = [];
let generation = 0;

/**
 * A schema laid out for running. All plans have one shape, whatever the schema's class, which keeps the traversal
 * monomorphic. A plan is made when its schema is first used.
 */
export class Plan {
  readonly generation: number = generation;
  readonly schema: AnySchema;
  readonly spec: SchemaSpec<unknown> & { noUnknown?: boolean };
  /** A lazy or conditional schema: the rest of this plan is empty, and the plan of what it resolves to applies. */
  readonly isDynamic: boolean;
  readonly hasType: (value: unknown) => boolean;
  readonly transforms: readonly Transform[];
  readonly rules: readonly Rule[];
  readonly hasChoices: boolean;
  /** A subclass has its own `_cast`. */
  readonly castsItself: boolean;
  readonly structure: Structure | undefined = undefined;
  /** Casting returns a value of the right type as it is. */
  readonly keepsTyped: boolean = false;
  /** Where the value alone decides, every rule that a present value of the right type must pass. */
  readonly pureRules: readonly Rule[] | undefined = undefined;
  /** A conditional schema without its conditions, once it has been needed. */
  unconditional: AnySchema | undefined = undefined;
  /** The accelerator's notes on this plan. */
  compiled: unknown = undefined;

  constructor(schema: AnySchema, overridesCast: boolean) {
    this.schema = schema;
    this.spec = schema.spec;
    this.isDynamic = schema.conditions?.length !== 0;
    this.hasType = schema._typeCheck;
    this.transforms = this.isDynamic ? none : schema.transforms;
    this.rules = this.isDynamic ? none : (schema.tests as Rule[]);
    this.hasChoices = !this.isDynamic && !!(schema.gates.oneOf ?? schema.gates.notOneOf);
    this.castsItself = overridesCast;
    // Stored before the children's plans are made, since a schema can be made to contain itself.
    if (Object.isExtensible(schema)) schema[planKey] = this;
    if (this.isDynamic) return;
    this.structure = schema.createStructure();
    if (this.structure) return;
    this.keepsTyped = !overridesCast && !this.spec.reader && !this.spec.strip && this.transforms.every(isCoercion);
    const { oneOf, notOneOf } = schema.gates;
    const rules = this.hasChoices ? [oneOf ?? [], notOneOf ?? [], this.rules].flat() : this.rules;
    if (rules.every(isPure)) this.pureRules = rules;
  }
}

function isPure(rule: Rule): boolean {
  return rule.isPure;
}

function isCoercion(transform: Transform): boolean {
  return transform.role === 'coercion';
}

/** The plan of one of our schemas. */
export function planOf(schema: unknown): Plan {
  const plan = (schema as AnySchema | undefined)?.[planKey];
  if (plan?.generation === generation) return plan;
  const created = (schema as AnySchema | undefined)?.createPlan?.();
  if (created) return created;
  throw new TypeError(`Expected a schema, but got ${printValue(schema, true)}`);
}

/** Drops every plan, since the schemas that contain a changed one cannot be found from it. */
export function forgetPlans(): void {
  generation++;
}
