import { Reference } from '../reference';
import { parsePath, readKey, type Segment, writeKey } from '../seam/path';
import { refused } from '../traversal/accelerator';
import { applyTransform, castPlace } from '../traversal/cast';
import { checkChild } from '../traversal/check';
import { Place } from '../traversal/place';
import { type Plan, planOf, type Structure } from '../traversal/plan';
import { isCopyWasted, needsNoCast } from '../traversal/quick';
import type { Run } from '../traversal/run';
import { sift } from '../traversal/sieve';
import type { ObjectShape } from '../typing/shape';
import { orderFields } from './field-order';

/** One key of an object: a field with a schema, a `ref`, or an undeclared key that a condition names. */
export interface Field {
  readonly key: string;
  /** Its position among the declared fields; -1 for an undeclared key. */
  readonly index: number;
  readonly plan: Plan | undefined;
  readonly reference: Reference | undefined;
  /** Every object inherits this key, so only an own property counts. */
  readonly isInherited: boolean;
}

/** Pairs of fields whose dependency, of the first on the second, is ignored. */
export type ExcludedEdges = readonly (readonly [string, string])[];

function createField(key: string, index: number, member?: ObjectShape[string]): Field {
  const isReference = Reference.isRef(member);
  return {
    key,
    index,
    plan: member && !isReference ? planOf(member) : undefined,
    reference: isReference ? member : undefined,
    isInherited: key in Object.prototype,
  };
}

/** The siblings that a field's `ref` or conditions name. */
function namedBy({ plan, reference }: Field): string[] {
  const paths = reference?.isSibling ? [reference.path] : plan?.isDynamic ? (plan.schema.deps ?? []) : [];
  return paths.map((path) => String(parsePath(path)[0]));
}

/** Whether casting a field calls something that may look at its siblings. */
function readsSiblings({ plan }: Field): boolean {
  if (!plan || plan.isDynamic || plan.castsItself || plan.structure?.wraps) return true;
  // As in Yup, the conditions in an object that is missing are resolved against its siblings.
  if ((plan.structure as Fields | undefined)?.readsSiblings) return true;
  return typeof plan.spec.default === 'function' || plan.transforms.some((transform) => !transform.role);
}

/** What `source` holds for a field. */
function readField(source: object, { key, isInherited }: Field): unknown {
  return isInherited ? readKey(source, key) : (source as Record<string, unknown>)[key];
}

/** The fields of an object. */
export class Fields implements Structure {
  readonly kind = 'fields';
  declare readonly shape: ObjectShape;
  readonly declared: Field[] = [];
  /** The order of casting, and of checking with `abortEarly`. */
  declare readonly ordered: Field[];
  /** Fields in a cycle of conditions, which their partners read before they are cast. */
  readonly cyclic: Field[] = [];
  declare readonly readsSiblings: boolean;
  declare readonly isSelfContained: boolean;
  #byKey: Map<string, Field> | undefined;

  constructor(shape: ObjectShape, excluded: ExcludedEdges) {
    this.shape = shape;
    const { declared } = this;
    for (const key of Object.keys(shape)) if (shape[key]) declared.push(createField(key, declared.length, shape[key]));
    this.isSelfContained = declared.every(({ plan }) => plan?.isSelfContained);
    this.readsSiblings = !this.isSelfContained && declared.some(readsSiblings);
    this.ordered = this.readsSiblings ? this.orderByDependencies(excluded) : declared.slice().reverse();
  }

  private orderByDependencies(excluded: ExcludedEdges): Field[] {
    const dependencies = new Map<string, string[]>();
    for (const field of this.declared) {
      const named = namedBy(field);
      const isAwaited = (key: string): boolean => !excluded.some(([from, to]) => from === field.key && to === key);
      dependencies.set(field.key, named.filter(isAwaited));
      // As in Yup, being named gives a key its turn in the order, even where nothing waits for it.
      for (const key of named) if (!dependencies.has(key)) dependencies.set(key, []);
    }
    const { keys, cyclic } = orderFields(dependencies);
    for (const key of cyclic) this.cyclic.push(this.find(key) as Field);
    return keys.map((key) => this.find(key) ?? createField(key, -1));
  }

  /** The declared field with this key. */
  find(key: string): Field | undefined {
    this.#byKey ??= new Map(this.declared.map((field) => [field.key, field]));
    return this.#byKey.get(key);
  }

  fieldAt(key: Segment): ObjectShape[string] | undefined {
    return Object.hasOwn(this.shape, key) ? this.shape[key] : undefined;
  }

  /** What its partners in a cycle see of a field: its input, read and coerced, but with none of its conditions applied. */
  preview({ plan, key }: Field, input: unknown, place: Place): unknown {
    if (!plan?.gates) return input;
    const base = new Place(planOf(plan.schema.withoutConditions()), input, input, place.options, place, key);
    const read = base.reader ? base.reader.read(input, base.schema) : input;
    const [first] = base.plan.transforms;
    return first?.role === 'coercion' ? applyTransform(first, read, base) : read;
  }

  /** Casts one field of the object at `place`, whose value is the siblings that have been cast so far. `plan` may be the field's, resolved. */
  castField(field: Field, input: unknown, place: Place, run: Run, plan: Plan | undefined = field.plan): unknown {
    const { key, reference } = field;
    if (reference) return reference.getValue(input, place.value as {}, place.options.context);
    if (!plan) return (place.options.stripUnknown ?? place.plan.spec.noUnknown) ? undefined : input;
    if (needsNoCast(plan, input, place, run)) return input;
    const child = place.toCast(plan, key, input);
    const { strip, strict } = child.plan.spec;
    if (strip) return undefined;
    // Text has to be read even for a strict schema, or none of it could pass.
    if (strict && run.manner.honoursStrict) return child.reader ? child.reader.read(input, child.schema) : input;
    return castPlace(child, run);
  }

  cast(input: object, place: Place, run: Run): object {
    const siblings = this.readsSiblings ? {} : undefined;
    place.value = siblings;
    if (siblings)
      for (const field of this.cyclic)
        writeKey(siblings, field.key, this.preview(field, readField(input, field), place));
    const { checksAsItCasts } = run;
    const fields = checksAsItCasts ? this.declared : this.ordered;
    let changes: unknown[] | undefined;
    for (let turn = 0; turn < fields.length; turn++) {
      const field = fields[turn] as Field;
      const raw = readField(input, field);
      const shortCut = checksAsItCasts ? field.plan?.shortCut : undefined;
      let value = shortCut === undefined ? refused : sift(shortCut, raw);
      if (value === raw) continue;
      if (value === refused) value = this.castField(field, raw, place, run);
      if (siblings && (value !== undefined || this.cyclic.length)) writeKey(siblings, field.key, value);
      if (field.index < 0 || !this.differs(input, field, raw, value)) continue;
      changes ??= new Array(this.declared.length);
      changes[field.index] = value;
    }
    if (isCopyWasted(place, run)) return input;
    return this.assemble(input, changes, place.options.stripUnknown ?? place.plan.spec.noUnknown);
  }

  /** Whether casting changed a field. A key that holds undefined is dropped, which is a change too. */
  differs(input: object, { key, isInherited }: Field, raw: unknown, value: unknown): boolean {
    return value !== raw || (value === undefined && (isInherited ? Object.hasOwn(input, key) : key in input));
  }

  /** `input` with the values that casting has changed, which are listed by their fields' indexes. */
  assemble(input: object, changes: readonly unknown[] | undefined, stripsUnknown: boolean | undefined): object {
    if (!changes && !(stripsUnknown && this.unknownKeys(input).length)) return input;
    const output = {};
    for (const field of this.declared) {
      const value = changes && field.index in changes ? changes[field.index] : readField(input, field);
      if (value !== undefined) writeKey(output, field.key, value);
    }
    if (!stripsUnknown) for (const key of this.unknownKeys(input)) writeKey(output, key, readKey(input, key));
    return output;
  }

  /** The keys of `source` that are not declared. */
  unknownKeys(source: object): string[] {
    const unknown: string[] = [];
    let field: Field | undefined;
    for (const key in source) {
      // A key mostly follows the one that it was declared after, which spares looking it up.
      const next = this.declared[field ? field.index + 1 : 0];
      field = next?.key === key ? next : this.find(key);
      if (!field && Object.hasOwn(source, key)) unknown.push(key);
    }
    return unknown;
  }

  check(place: Place, run: Run): void {
    const value = place.value as object;
    for (const field of run.manner.abortEarly === true ? this.ordered : this.declared) {
      if (field.plan) checkChild(place, field.plan, field.key, readField(value, field), run);
      if (run.isDone) return;
    }
  }
}
