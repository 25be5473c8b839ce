import { readKey, type Segment, writeKey } from '../seam/path';
import type { Place } from './place';

interface Note {
  kind: string | undefined;
  value: unknown;
  content: unknown;
}

/** What the two passes of one validation tell each other. Only unions and other libraries' schemas need that. */
export interface Notes {
  /** What casting found out, by path. Each branch that a union tries has notes of its own. */
  byPath?: Map<string, Note>;
  /** Values that were only settled by checking, such as the output of an async schema. */
  late?: [Place, unknown][];
}

/** Notes that casting has given `value` at `place`, and what the check will need to know of it. */
export function leaveNote(notes: Notes, place: Place, value: unknown, content: unknown): void {
  notes.byPath ??= new Map();
  notes.byPath.set(place.path, { kind: place.plan.structure?.kind, value, content });
}

/** The content of the note that goes with the value at `place`. It goes by path, since a lazy may build its schema anew. */
export function findNote(notes: Notes, place: Place): unknown {
  const note = notes.byPath?.get(place.path);
  return note && note.kind === place.plan.structure?.kind && Object.is(note.value, place.value)
    ? note.content
    : undefined;
}

/** Replaces the cast value at `place` in the final result. */
export function settleLate(notes: Notes, place: Place, value: unknown): void {
  notes.late ??= [];
  notes.late.push([place, value]);
}

/** The value at `root` with the late values put in. What holds them is copied, never changed. */
export function finalValue(root: Place, { late }: Notes): unknown {
  if (!late) return root.value;
  const top: Record<Segment, unknown> = { root: root.value };
  const copies = new Set<unknown>();
  for (const [place, value] of late) {
    let [holder, key]: [object, Segment] = [top, 'root'];
    for (const next of place.segments.slice(root.segments.length)) {
      const child = readKey(holder, key) as object;
      const copy = copies.has(child) ? child : Array.isArray(child) ? child.slice() : { ...child };
      copies.add(copy);
      writeKey(holder, key, copy);
      [holder, key] = [copy, next];
    }
    writeKey(holder, key, value);
  }
  return top.root;
}
