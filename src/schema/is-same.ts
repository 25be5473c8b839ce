/** Equality for choices and conditions: Dates by their time, NaN equal to itself, all else by identity. */
export function isSame(left: unknown, right: unknown): boolean {
  if (left instanceof Date && right instanceof Date) return +left === +right;
  return left === right || Object.is(left, right);
}
