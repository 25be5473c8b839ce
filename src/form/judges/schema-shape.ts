/** Finds the part of a schema that applies at a path, given the values there. It runs no test and no transform. */
import { allowedValuesOf } from '../../schema/seam/choices';
import { readKey, type Segment } from '../../schema/seam/path';
import type { AnySchema } from '../../schema/seam/reader';
import type { FieldNode } from '../tree/node';
import { type Container, isContainer } from '../tree/plain-data';

/** What the containers among the schemas have. */
export type Shape = AnySchema & {
  fields?: Record<string, Shape>;
  innerType?: Shape;
  spec: { types?: Shape[]; valueType?: Shape; discriminator?: string };
};

/** What conditions and lazies look at. */
export interface Surroundings {
  value: unknown;
  parent?: unknown;
  context: unknown;
}

/** The schema with its conditions or its lazy resolved. Undefined for a `ref`, and where a callback throws. */
export function resolveShape(declared: Shape | undefined, surroundings: Surroundings): Shape | undefined {
  if (declared?.conditions?.length === 0) return declared;
  try {
    return declared?.spec && declared.resolve(surroundings);
  } catch {
    // The check reports it.
    return undefined;
  }
}

/** The schema that a container declares for a child. */
export function childOf({ fields, spec, innerType }: Shape, key: Segment): Shape | undefined {
  return (readKey(fields ?? spec?.types, key) as Shape | undefined) ?? innerType ?? spec?.valueType;
}

/** A schema, or for a union its branches, resolved. */
export function branchesOf(shape: Shape | undefined, surroundings: Surroundings): Shape[] {
  if (shape?.type !== 'union') return shape ? [shape] : [];
  return (shape.spec.types ?? []).flatMap((branch) => branchesOf(resolveShape(branch, surroundings), surroundings));
}

/** Whether a value has the tags of a branch. Without a discriminator, every field with one choice counts as a tag. */
function hasTags(union: Shape, { fields = {} }: Shape, value: unknown): boolean {
  const { discriminator } = union.spec;
  const keys = discriminator
    ? [discriminator]
    : Object.keys(fields).filter((key) => allowedValuesOf(fields[key])?.length === 1);
  return keys.every((key) => {
    const tag = readKey(value, key) ?? '';
    if (tag === '') return !discriminator || fields[key]?.spec.default !== undefined;
    return allowedValuesOf(fields[key])?.some((choice) => `${choice}` === `${tag}`);
  });
}

/** The branches of a union that a value may be meant for. */
function possibleBranches(union: Shape, surroundings: Surroundings): Shape[] {
  const { value } = surroundings;
  return branchesOf(union, surroundings).filter(
    (branch) => (!isContainer(value) || branch.isType(value)) && hasTags(union, branch, value),
  );
}

/** The schema itself, or for a union the one branch that the value's tags leave. */
export function chosenShape(shape: Shape | undefined, surroundings: Surroundings): Shape | undefined {
  if (shape?.type !== 'union') return shape;
  const [only, second] = possibleBranches(shape, surroundings);
  return second ? undefined : only;
}

/** The schema that is declared for a child. A union speaks by its chosen branch, or else by the first that has the key. */
export function declaredChild(shape: Shape | undefined, key: Segment, surroundings: Surroundings): Shape | undefined {
  if (!shape) return undefined;
  if (shape.type !== 'union') return childOf(shape, key);
  const branches = [...possibleBranches(shape, surroundings), ...branchesOf(shape, surroundings)];
  return branches.reduce<Shape | undefined>(
    (found, branch) => found ?? declaredChild(branch, key, surroundings),
    undefined,
  );
}

const dependants: WeakMap<object, Map<string, string[]>> = /* @__PURE__ */ new WeakMap();

/** The keys of an object's fields whose conditions name this one. */
export function dependantsOf({ fields }: Shape, key: Segment): string[] {
  if (!fields) return [];
  let byKey = dependants.get(fields);
  if (!byKey) {
    byKey = new Map();
    for (const [name, { deps = [] }] of Object.entries(fields))
      for (const dep of deps) byKey.set(dep, [...(byKey.get(dep) ?? []), name]);
    dependants.set(fields, byKey);
  }
  return byKey.get(`${key}`) ?? [];
}

/** The schema at a node, were its value `value`. */
export function shapeAt(
  root: Shape,
  node: FieldNode,
  data: unknown,
  given: Omit<Surroundings, 'parent'>,
): Shape | undefined {
  if (!node.parent) return resolveShape(root, given);
  const above = { value: node.parent.valueIn(data), context: given.context };
  const declared = declaredChild(shapeAt(root, node.parent, data, above), node.key, above);
  return declared?.conditions?.length === 0 ? declared : resolveShape(declared, { ...given, parent: above.value });
}

function withoutKeysOf(others: Shape[], chosen: Shape | undefined, { value, context }: Surroundings): unknown {
  if (!chosen?.fields || others.length === 0 || !isContainer(value)) return value;
  let kept: Container = value;
  for (const [key, item] of Object.entries(value)) {
    const own = readKey(chosen.fields, key) as Shape | undefined;
    const theirs = others.flatMap(({ fields }) => (readKey(fields, key) as Shape | undefined) ?? []);
    const within = { value: item, parent: value, context };
    const branches = isContainer(item)
      ? theirs.flatMap((other) => branchesOf(resolveShape(other, within), within))
      : [];
    const part =
      branches.length > 0 ? withoutKeysOf(branches, chosenShape(resolveShape(own, within), within), within) : item;
    if (part !== item) kept = { ...kept, [key]: part };
    else if (!own && theirs.length > 0) {
      kept = { ...kept };
      delete kept[key];
    }
  }
  return kept;
}

/** A union's value without the keys that only the other branches declare. Keys that no branch declares stay. */
export function withoutAbandoned(union: Shape, surroundings: Surroundings): unknown {
  const { value } = surroundings;
  return isContainer(value)
    ? withoutKeysOf(branchesOf(union, surroundings), chosenShape(union, surroundings), surroundings)
    : value;
}
