import { fieldAt, publicRef } from '../inputs/field';
import { Marks, type ReadonlyMarks } from '../tree/marks';
import type { FieldNode } from '../tree/node';
import type { Tree } from '../tree/tree';
import type { FieldError } from '../types';
import type { Findings } from './docket';

/** An error with the input that it belongs to. */
export function withRef(slot: FieldNode, error: FieldError): FieldError {
  const field = fieldAt(slot);
  return field && !error.ref ? { ...error, ref: publicRef(field) } : error;
}

/** The errors that are shown. */
export class Board {
  readonly errors: ReadonlyMarks<FieldError>;
  readonly #errors: Marks<FieldError>;
  /** Slots given an error by the program since the last check. They keep `isValid` false. */
  readonly #imposed = new Set<FieldNode>();

  constructor(tree: Tree, listsArrayErrors: () => unknown) {
    const isList = (node: FieldNode): unknown => node.tenant?.isArray && listsArrayErrors();
    this.errors = this.#errors = tree.followRows(new Marks(tree.dispatcher, { isList }));
  }

  /** Whether an error that no check found is shown, and has not been overtaken by a change or a check. */
  get hasImposed(): boolean {
    return this.#imposed.size > 0 && [...this.#imposed].some((slot) => this.#errors.has(slot));
  }

  set(slot: FieldNode, error: FieldError | undefined): void {
    this.#errors.set(slot, error);
  }

  /** Makes `findings` the only errors at and below a node. */
  replace(node: FieldNode, findings?: Findings): void {
    this.#errors.replace(node, findings);
  }

  /** Shows an error that no check found. It keeps `isValid` false until it is cleared or the form is checked again. */
  impose(slot: FieldNode, error: FieldError): void {
    this.#errors.set(slot, error);
    this.#imposed.add(slot);
  }

  /** The imposed errors stay on the screen, and `isValid` goes by the checks again. */
  overtake(): void {
    if (this.#imposed.size > 0) this.#imposed.clear();
  }
}
