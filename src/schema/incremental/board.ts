import type { CheckListener } from '../seam/incremental';
import type { Segment } from '../seam/path';
import type { Issue } from '../seam/result';
import type { Cell } from './cell';

function inGatheredOrder(left: Cell, right: Cell): number {
  const [ours, theirs] = [left.position, right.position];
  const level = ours.findIndex((order, index) => order !== theirs[index]);
  return level < 0 ? 1 : (ours[level] as number) - (theirs[level] ?? Number.POSITIVE_INFINITY);
}

/** The issues at one path, by the cell that found them. */
interface Pin {
  path: Segment[];
  byCell: Map<Cell, Issue[]>;
  isChanged: boolean;
}

/** Sorts the cells' issues by path. A test may put an issue anywhere, so several cells can speak of one path. */
export class Board {
  readonly #listener: CheckListener;
  readonly #pins = new Map<string, Pin>();
  #changed: Pin[] = [];

  constructor(listener: CheckListener) {
    this.#listener = listener;
  }

  #entriesAt(path: Segment[]): Map<Cell, Issue[]> {
    const name = JSON.stringify(path.map(String));
    const pin = this.#pins.get(name) ?? { path, byCell: new Map(), isChanged: false };
    this.#pins.set(name, pin);
    if (!pin.isChanged) this.#changed.push(pin);
    pin.isChanged = true;
    return pin.byCell;
  }

  /** Replaces a cell's issues. */
  post(cell: Cell, issues: readonly Issue[]): void {
    for (const { path } of cell.issues) this.#entriesAt(path).delete(cell);
    cell.issues = issues;
    for (const issue of issues) {
      const entries = this.#entriesAt(issue.path);
      if (!entries.get(cell)?.push(issue)) entries.set(cell, [issue]);
    }
  }

  /** Tells the listener of every path whose issues were replaced. */
  flush(): void {
    const changed = this.#changed;
    this.#changed = [];
    for (const pin of changed) {
      const issues: Issue[] = [];
      const cells = pin.byCell.size > 1 ? [...pin.byCell.keys()].sort(inGatheredOrder) : pin.byCell.keys();
      for (const cell of cells) for (const issue of pin.byCell.get(cell) as Issue[]) issues.push(issue);
      pin.isChanged = false;
      this.#listener.onIssues(pin.path, issues);
    }
  }
}
