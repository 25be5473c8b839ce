import { Marks } from '../../form/tree/marks';
import type { FieldNode } from '../../form/tree/node';
import type { Tree } from '../../form/tree/tree';

/** A place in a form that belongs to its row, and not to the row's index. */
export interface Anchor {
  node: FieldNode;
}

/** The anchors of one form. */
export class Anchors extends Marks<Anchor> {
  constructor(tree: Tree) {
    super(tree.dispatcher, { isSame: Object.is });
    tree.followRows(this);
    tree.observe({
      moved: (array): void => {
        for (const [node, anchor] of this.within(array)) anchor.node = node;
      },
    });
  }

  /** The anchor of whatever is at a node now. */
  at(node: FieldNode): Anchor {
    const anchor = this.get(node) ?? { node };
    this.set(node, anchor);
    return anchor;
  }

  /** Where an anchor is now. Undefined once its row has been removed. */
  locate(anchor: Anchor): FieldNode | undefined {
    return this.get(anchor.node) === anchor ? anchor.node : undefined;
  }

  /** Anchors below a node are no news to whoever listens to the node. */
  override read(node: FieldNode): unknown {
    return this.get(node);
  }
}

const anchorsByTree: WeakMap<Tree, Anchors> = /* @__PURE__ */ new WeakMap();

export function anchorsOf(tree: Tree): Anchors {
  const anchors = anchorsByTree.get(tree) ?? new Anchors(tree);
  anchorsByTree.set(tree, anchors);
  return anchors;
}
