import type { CheckListener } from '../seam/incremental';
import type { Segment } from '../seam/path';
import type { Issue } from '../seam/result';
import type { Cell } from './cell';

function inGatheredOrder(left: Cell, right: Cell): number {
  const [ours, theirs] = [left.position, right.position];
  const level = ours.findIndex((order, index) => order !== theirs[index]);
  return level < 0 ? 1 : (ours[level] as number) - (theirs[level] ?? Number.POSITIVE_INFINITY);
}

/** Sorts the cells' issues by path. A test may put an issue anywhere, so several cells can speak of one path. */
export class Board {
  private readonly listener: CheckListener;
  private readonly byPath = new Map<string, Map<Cell, Issue[]>>();
  private readonly changed = new Map<string, Segment[]>();

  constructor(listener: CheckListener) {
    this.listener = listener;
  }

  private entriesAt(path: Segment[]): Map<Cell, Issue[]> {
    const name = JSON.stringify(path.map(String));
    const entries = this.byPath.get(name) ?? new Map();
    this.byPath.set(name, entries);
    this.changed.set(name, path);
    return entries;
  }

  /** Replaces a cell's issues. */
  post(cell: Cell, issues: readonly Issue[]): void {
    for (const { path } of cell.issues) this.entriesAt(path).delete(cell);
    cell.issues = issues;
    for (const issue of issues) {
      const entries = this.entriesAt(issue.path);
      entries.set(cell, [...(entries.get(cell) ?? []), issue]);
    }
  }

  /** Tells the listener of every path whose issues were replaced. */
  flush(): void {
    for (const [name, path] of this.changed) {
      const entries = [...(this.byPath.get(name) ?? [])].sort(([left], [right]) => inGatheredOrder(left, right));
      if (!entries.length) this.byPath.delete(name);
      this.changed.delete(name);
      this.listener.onIssues(
        path,
        entries.flatMap(([, issues]) => issues),
      );
    }
  }
}
