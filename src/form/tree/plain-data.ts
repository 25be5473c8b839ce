import { readKey, writeKey } from '../../schema/seam/path';

/** A plain object or an array. Anything else (a File, a class instance, a React element) is one opaque value. */
export type Container = Record<string, unknown>;

const deepestComparison = 64;
const circular: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

export function isContainer(value: unknown): value is Container {
  if (!isObject(value) || circular.has(value)) return false;
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  return !value.$$typeof && (!prototype || !Object.getPrototypeOf(prototype));
}

export function isRecord(value: unknown): value is Container {
  return isContainer(value) && !Array.isArray(value);
}

export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return isObject(value) && typeof value.then === 'function';
}

export function toList<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T];
}

/** Whether two lists hold the very same items. */
export function isSameList(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => Object.is(item, second[index]));
}

/** Compares by content. Built-in objects that hide theirs (a File, a Map, an element) equal only themselves. */
export function isEqual(left: unknown, right: unknown, depth = 0): boolean {
  if (left === right || Object.is(left, right)) return true;
  if (!isObject(left) || !isObject(right) || depth > deepestComparison) return false;
  const tag = Object.prototype.toString.call(left);
  if (tag !== Object.prototype.toString.call(right)) return false;
  if (tag === '[object Date]') return Object.is(+left, +right);
  if (tag === '[object RegExp]') return `${left}` === `${right}`;
  const keys = Object.keys(left);
  const isComparable = Array.isArray(left)
    ? left.length === right.length
    : tag === '[object Object]' && (keys.length > 0 || isContainer(left));
  return (
    isComparable &&
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && isEqual(left[key], right[key], depth + 1))
  );
}

/** A container of the same kind, with each object in it passed through `convert`. Holes stay holes. */
export function copyContainer(source: Container, convert: (item: object, key: string) => unknown): Container {
  const isList = Array.isArray(source);
  // A spread and `for…in` take the engine's fast paths, and copy a wide object fifty times faster than a loop does.
  const copy = (isList ? new Array(source.length) : { ...source }) as Container;
  for (const key in source) {
    const item = source[key];
    if ((isList || isObject(item)) && Object.hasOwn(source, key))
      writeKey(copy, key, isObject(item) ? convert(item, key) : item);
  }
  return copy;
}

/** An object with the same keys, and each item passed through `convert`. */
export function mapContainer(source: Container, convert: (item: unknown, key: string) => unknown): Container {
  return Object.fromEntries(Object.entries(source).map(([key, item]) => [key, convert(item, key)]));
}

function hasSameItems(first: Container, second: Container): boolean {
  return Object.keys(first).every((key) => Object.is(first[key], readKey(second, key))) && isEqual(first, second);
}

export function isPlainDate(value: unknown): value is Date {
  return isObject(value) && value.constructor === Date;
}

/**
 * A deep copy of `next` in which every part that equals the same part of `previous` is that part itself.
 * So the result is `previous` exactly when nothing differs. An object that contains itself is kept as it is.
 */
export function copyData(next: unknown, previous?: unknown, ancestors: unknown[] = []): unknown {
  if (isPlainDate(next)) return isEqual(next, previous) ? previous : new Date(next);
  if (!isContainer(next)) return next;
  if (ancestors.includes(next)) {
    circular.add(next);
    return next;
  }
  const earlier = isContainer(previous) ? previous : undefined;
  ancestors.push(next);
  const copy = copyContainer(next, (item, key) => copyData(item, readKey(earlier, key), ancestors));
  ancestors.pop();
  if (circular.has(next)) return next;
  return earlier && hasSameItems(copy, earlier) ? earlier : copy;
}

export type Eventually<T> = T | PromiseLike<T>;

/** Goes on at once with a value, and waits only for a promise. */
export function andThen<From, To>(value: Eventually<From>, next: (value: From) => Eventually<To>): Eventually<To> {
  return isPromise(value) ? value.then(next) : next(value);
}
