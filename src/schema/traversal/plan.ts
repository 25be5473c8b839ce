import { printValue } from '../messages/print-value';
import type { Reference } from '../reference';
import type { Gates } from '../rules/gates';
import type { Rule } from '../rules/rule';
import type { AnySchema } from '../schema';
import type { Segment } from '../seam/path';
import type { State } from '../state';
import type { Transform } from '../transforms/transform';
import type { TypeCheck } from '../type-checks';
import type { ISchema } from '../typing/contract';
import type { SchemaSpec } from '../typing/options';
import type { Accepter, Reporter } from './accelerator';
import type { Place } from './place';
import type { Run } from './run';
import { createSieve, type Sieve } from './sieve';

/** How a container reaches what is in it. */
export interface Structure {
  readonly kind: 'fields' | 'items' | 'entries' | 'union' | 'tagged' | 'foreign';
  /** Set on a wrapper, which has no children but hands its own value to other schemas: whether it hands on `value`. */
  wraps?(value: unknown): boolean;
  /** Casts the contents of `value`, which has the container's type. Returns `value` itself if nothing changed. */
  cast(value: any, place: Place, run: Run): unknown;
  /** Checks the contents of `place.value`, which has the container's type. */
  check(place: Place, run: Run): void;
  /** As for a plan, of every child. Such a structure casts its children with `castChild`, in the order of their issues. */
  readonly isSelfContained?: boolean;
  /** The schema of the child at `key`, if there is one. */
  fieldAt?(key: Segment, place: Place): ISchema<unknown> | Reference | undefined;
}

const none: never[] = [];
let generation = 0;

/**
 * A schema laid out for running. All plans have one shape, whatever the schema's class, which keeps the traversal
 * monomorphic. A plan is made when its schema is first used.
 */
export class Plan {
  readonly generation: number = generation;
  declare readonly schema: AnySchema;
  declare readonly spec: SchemaSpec<unknown> & { noUnknown?: boolean };
  /** A lazy or conditional schema: the rest of this plan is empty, and the plan of what it resolves to applies. */
  declare readonly isDynamic: boolean;
  declare readonly hasType: (value: unknown) => boolean;
  declare readonly transforms: readonly Transform[];
  declare readonly rules: readonly Rule[];
  declare readonly gates: Gates;
  declare readonly hasChoices: boolean;
  /** A subclass has its own `_cast`. */
  declare readonly castsItself: boolean;
  readonly structure: Structure | undefined = undefined;
  /** Casting returns a value of the right type as it is, but for what is in it. */
  readonly keepsTyped: boolean = false;
  /** Where the value alone decides, all that a present value of the right type must pass of its own. */
  readonly sieve: Sieve | undefined = undefined;
  /** The sieve of a scalar that casting only coerces. What comes through it needs no more work. */
  readonly shortCut: Sieve | undefined = undefined;
  /** Nothing in it calls the program or reads another value, so each value can be checked as soon as it is cast. */
  readonly isSelfContained: boolean = false;
  /** A conditional schema without its conditions, where the accelerator has made one that is safe to share. */
  unconditional: AnySchema | undefined = undefined;
  /** What the accelerator has made for a call with no options, which then need not ask it. */
  accept: Accepter | undefined = undefined;
  report: Reporter | undefined = undefined;
  /** The accelerator's notes on this plan. */
  compiled: unknown = undefined;

  constructor(schema: AnySchema, state: State, overridesCast: boolean) {
    const { gates } = state;
    const spec: Plan['spec'] = state.spec;
    this.schema = schema;
    this.spec = spec;
    this.gates = gates;
    this.isDynamic = state.conditions?.length !== 0;
    // A user's check may be a method.
    const check = schema._typeCheck;
    this.hasType = (check as TypeCheck | undefined)?.isBuiltIn ? check : check?.bind(schema);
    this.transforms = this.isDynamic ? none : state.transforms;
    this.rules = this.isDynamic ? none : state.tests;
    this.hasChoices = !this.isDynamic && !!(gates.oneOf ?? gates.notOneOf);
    this.castsItself = overridesCast;
    // Stored before the children's plans are made, since a schema can be made to contain itself.
    state.memory(this);
    if (this.isDynamic) return;
    this.structure = schema.createStructure();
    if (!(this.hasType as TypeCheck).isBuiltIn) return;
    const castsAsUsual = !overridesCast && !spec.reader && !spec.strip;
    this.keepsTyped = castsAsUsual && this.transforms.every(isCoercion);
    const rules = this.hasChoices
      ? ([gates.oneOf, gates.notOneOf, ...this.rules].filter(Boolean) as Rule[])
      : this.rules;
    if (!rules.every(isPure)) return;
    this.sieve = createSieve(rules, this);
    if (this.keepsTyped && !this.structure) this.shortCut = this.sieve;
    const isPlain = this.structure
      ? this.keepsTyped && spec.recursive && this.structure.isSelfContained
      : castsAsUsual && this.transforms.every(isBuiltIn);
    this.isSelfContained = !!isPlain && !spec.strict && typeof spec.default !== 'function';
  }

  /** Whether the structure applies to `value`. */
  canEnter(value: unknown): boolean {
    return this.structure?.wraps ? this.structure.wraps(value) : value != null && this.hasType(value);
  }
}

function isBuiltIn(transform: Transform): boolean {
  return !!transform.role;
}

function isPure(rule: Rule): boolean {
  return rule.isPure;
}

function isCoercion(transform: Transform): boolean {
  return transform.role === 'coercion';
}

function createPlan(schema: unknown): Plan {
  const plan = (schema as AnySchema | undefined)?.createPlan?.();
  if (plan) return plan;
  throw new TypeError(`Expected a schema, but got ${printValue(schema, true)}`);
}

/** The plan of one of our schemas. */
export function planOf(schema: unknown): Plan {
  const plan = (schema as AnySchema | undefined)?._state?.memory();
  return plan !== undefined && plan.generation === generation ? plan : createPlan(schema);
}

/** Drops every plan, since the schemas that contain a changed one cannot be found from it. */
export function forgetPlans(): void {
  generation++;
}
