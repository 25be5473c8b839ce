import { type Field, fieldAt, setMounted } from '../../form/fields/field';
import { sweepDetached } from '../../form/fields/unregister';
import type { FormStore } from '../../form/store';
import type { FieldNode } from '../../form/tree/node';
import { StateReader } from './state-reader';

/**
 * A reader that keeps a field registered while its component is mounted. Rendering registers nothing: that waits
 * for the commit. StrictMode and Activity disconnect a component that is staying, and only `leave` tells them
 * from a real unmount, because they spare insertion effects.
 */
export abstract class FieldHolder extends StateReader {
  protected field: Field | undefined;
  #isHolding = false;
  #hasLeft = false;

  constructor(
    store: FormStore,
    readonly node: FieldNode,
  ) {
    super(store, { nodes: [node] });
    store.enrol(node);
  }

  /** The clean-up of the insertion effect. It runs before each later commit too, which `hold` then undoes. */
  readonly leave = (): void => {
    this.#hasLeft = true;
    if (!this.isConnected) this.#release();
  };

  /** Sets up a field that this reader did not hold before. */
  protected abstract adopt(field: Field, previous: Field | undefined): void;

  /** Holds the field that is at the node now. That may be another one after rows moved or `unregister` was called. */
  protected hold(): Field {
    const field = fieldAt(this.store, this.node);
    const previous = this.field;
    this.#hasLeft = false;
    if (field !== previous) this.#release();
    this.field = field;
    if (!this.#isHolding) field.holders++;
    this.#isHolding = true;
    setMounted(this.store, field, true);
    if (field !== previous) this.adopt(field, previous);
    return field;
  }

  protected override connect(): void {
    super.connect();
    this.store.values.topic(this.node).listeners.add(this);
    if (this.field) this.hold();
  }

  protected override disconnect(): void {
    const { store } = this;
    super.disconnect();
    store.values.topic(this.node).listeners.delete(this);
    this.#release();
    if (!this.#hasLeft) return;
    sweepDetached(store);
    store.dispatcher.flush();
  }

  #release(): void {
    const { store, field } = this;
    if (!field) return;
    if (this.#isHolding) field.holders--;
    this.#isHolding = false;
    if (field.holders === 0) setMounted(store, field, false);
    if (this.#hasLeft) store.detached.add(field);
    store.schedule();
  }
}
