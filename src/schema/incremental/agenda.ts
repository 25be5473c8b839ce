import type { Cell } from './cell';

/** The cells that are due for one kind of work, in the order in which they became so. Cheaper than a Set. */
export class Agenda {
  readonly #flag: number;
  readonly #cells: Cell[] = [];

  /** @param flag This agenda's bit in a cell's `due`. */
  constructor(flag: number) {
    this.#flag = flag;
  }

  add(cell: Cell): void {
    if (!(cell.due & this.#flag)) this.#cells.push(cell);
    cell.due |= this.#flag;
  }

  /** Returns whether the cell was due. */
  delete(cell: Cell): boolean {
    const wasDue = !!(cell.due & this.#flag);
    cell.due &= ~this.#flag;
    return wasDue;
  }

  /** Calls `work`, which deletes its cell, for each that is due or becomes so meanwhile. */
  drain(work: (cell: Cell) => void): void {
    for (const cell of this.#cells) if (cell.due & this.#flag) work(cell);
    this.#cells.length = 0;
  }
}
