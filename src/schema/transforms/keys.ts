import { parsePath, readKey, readPath, writeKey } from '../seam/path';
import { isObject } from '../type-checks';
import { pure, type Transform } from './transform';

/** Moves the value at the path `from` to the key `to`. An alias, or a path into a child, is copied. */
export function moveKey(from: string, to: string, isAlias: boolean | undefined): Transform {
  const segments = parsePath(from);
  return pure((input: unknown): unknown => {
    const holder = readPath(input, segments.slice(0, -1));
    const last = segments.at(-1) ?? '';
    const exists = readKey(holder, last) !== undefined || (isObject(holder) && Object.hasOwn(holder, last));
    if (!isObject(input) || !exists) return input;
    const output = { ...input };
    if (!isAlias) delete output[from];
    writeKey(output, to, readKey(holder, last));
    return output;
  });
}

/** A copy of an object with each key renamed. Any other value is left for the type check. */
export function renameKeys(input: unknown, rename: (key: string) => string): unknown {
  return isObject(input)
    ? Object.fromEntries(Object.entries(input).map(([key, value]) => [rename(key), value]))
    : input;
}
