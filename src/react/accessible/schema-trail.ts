/** Finds the schema of a field as it is for the current values, and has the component follow the values that decide it. */
import { resolverSchemas } from '../../form/judges/resolver-schemas';
import { childOf, chosenShape, type Shape } from '../../form/judges/schema-shape';
import type { Core } from '../../form/methods/core';
import type { FieldNode } from '../../form/tree/node';
import type { Segment } from '../../schema/seam/path';
import type { Reader } from '../binding/reader';

/** The schema at one node, as it was declared and as the values make it. */
export interface Stop {
  declared: Shape;
  shape: Shape;
  /** Whether other values could make it another. */
  isVariable: boolean;
}

/** The form's schema, if it is Formwright's or Yup's. The two have in common all that is read here. */
export function schemaOf(core: Core): Shape | undefined {
  const checker = core.mode.checker?.();
  const root = checker && (resolverSchemas.get(checker)?.schema ?? checker);
  return root && '__isYupSchema__' in root ? (root as Shape) : undefined;
}

function sureChildOf(shape: Shape | undefined, key: Segment): Shape | undefined {
  return shape && shape.type !== 'union' ? childOf(shape, key) : undefined;
}

function stopAt(reader: Reader, declared: Shape, node: FieldNode, holder: Shape | undefined): Stop {
  const { tree, options } = reader.core;
  const { context } = options;
  const stop = { declared, shape: declared, isVariable: false };
  const follow = (at: FieldNode): unknown => {
    stop.isVariable = true;
    return reader.track(tree.values.topic(at));
  };
  const readSibling = (_: object, key: string | symbol): unknown => {
    if (typeof key !== 'string' || !node.parent) return undefined;
    const value = follow(node.parent.child(key));
    const sibling = sureChildOf(holder, key);
    return sibling ? sibling.cast(value, { assert: false, context }) : value;
  };
  if (declared.type === 'lazy' || declared.conditions?.length) {
    const value = declared.type === 'lazy' ? follow(node) : tree.values.read(node);
    stop.shape = declared.resolve({ value, parent: node.parent && new Proxy({}, { get: readSibling }), context });
  }
  const tag = stop.shape.spec?.discriminator;
  if (tag) stop.shape = chosenShape(stop.shape, { value: { [tag]: follow(node.child(tag)) }, context }) ?? stop.shape;
  return stop;
}

/** The schemas from the root down to a node. Undefined where the schema has none there. */
export function trailTo(reader: Reader, root: Shape, node: FieldNode): Stop[] | undefined {
  const above = node.parent ? trailTo(reader, root, node.parent) : [];
  const holder = above?.at(-1)?.shape;
  const declared = node.parent ? sureChildOf(holder, node.key) : root;
  try {
    return above && declared && [...above, stopAt(reader, declared, node, holder)];
  } catch {
    // A callback that throws is reported by validation, and must not take the page down with it.
    return undefined;
  }
}
