/** One step of a path: an object's key or an array's index. */
export type Segment = string | number;

// A quoted key in brackets, or a run of characters up to the next dot or bracket.
const segmentPattern = /\[(["'])(.*?)\1\]|[^.[\]]+/gs;
const indexPattern = /^(?:0|[1-9]\d{0,14})$/;

/** Splits `pets[0].name`, `pets.0.name` or `a["b.c"]` into segments. Unquoted whole numbers become indexes. */
export function parsePath(path: string): Segment[] {
  return Array.from(path.matchAll(segmentPattern), ([text, , quoted]): Segment => {
    return quoted ?? (indexPattern.test(text) ? Number(text) : text);
  });
}

/** Adds a segment to a path written as Yup writes it: `pets[0].name`, `a["b.c"]`. */
export function appendSegment(path: string, segment: Segment): string {
  if (typeof segment === 'number') return `${path}[${segment}]`;
  if (segment.includes('.')) return `${path}["${segment}"]`;
  return path ? `${path}.${segment}` : segment;
}

/** Writes segments as Yup writes a path. */
export function formatPath(segments: readonly Segment[]): string {
  return segments.reduce<string>(appendSegment, '');
}

/** Reads a key as data: class getters count, but what every object inherits (`constructor`, `valueOf`) does not. */
export function readKey(source: unknown, key: Segment): unknown {
  const value = (source as Record<Segment, unknown> | undefined)?.[key];
  // All that objects inherit is a function, but for their prototype.
  const mayBeInherited = typeof value === 'function' || key === '__proto__';
  return mayBeInherited && key in Object.prototype && !(source && Object.hasOwn(source, key)) ? undefined : value;
}

/** Writes a key as data: `__proto__` becomes an own property and never changes a prototype. */
export function writeKey(target: object, key: Segment, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (target as Record<Segment, unknown>)[key] = value;
  }
}

/** The value at a path, or undefined where the path leads nowhere. */
export function readPath(source: unknown, segments: readonly Segment[]): unknown {
  let value = source;
  for (const segment of segments) value = readKey(value, segment);
  return value;
}

/** Writes a value at a path, in place, making the arrays and objects that are missing on the way. */
export function writePath(target: object, segments: readonly Segment[], value: unknown): void {
  let holder = target;
  for (const [position, segment] of segments.entries()) {
    const next = segments[position + 1];
    let child = next === undefined ? value : readKey(holder, segment);
    if (next !== undefined && (typeof child !== 'object' || child === null)) child = typeof next === 'number' ? [] : {};
    writeKey(holder, segment, child);
    holder = child as object;
  }
}
