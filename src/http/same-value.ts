import { readKey } from '../schema/seam/path';

function isPlain(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether two values hold the same data. A key that holds undefined counts as absent. */
export function isSameValue(left: unknown, right: unknown): boolean {
  if (left instanceof Date && right instanceof Date) return left.getTime() === right.getTime();
  if (!isPlain(left) || !isPlain(right)) return Object.is(left, right);
  if (Array.isArray(left) !== Array.isArray(right)) return false;
  if (Array.isArray(left) && left.length !== (right as unknown[]).length) return false;
  return Object.keys({ ...left, ...right }).every((key) => isSameValue(readKey(left, key), readKey(right, key)));
}
