import type { Field } from './field';

/**
 * The fields whose rules must run before their last result can be trusted. A field that has been checked stays in
 * the set until all have, because deleting and adding one key of a large Set again and again costs its size in V8.
 */
export class StaleFields {
  size = 0;
  readonly #candidates = new Set<Field>();

  add(field: Field): void {
    if (!field.isStale) this.size++;
    field.isStale = true;
    this.#candidates.add(field);
  }

  markChecked(field: Field): void {
    if (field.isStale && --this.size === 0) this.#candidates.clear();
    field.isStale = false;
  }

  forget(field: Field): void {
    this.markChecked(field);
    this.#candidates.delete(field);
  }

  list(): Field[] {
    return [...this.#candidates].filter(({ isStale }) => isStale);
  }
}
