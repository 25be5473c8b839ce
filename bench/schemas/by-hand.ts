/**
 * Parts of the hand-written checks. Those that race against compiled validators spell their comparisons out in one
 * function, since a call for each value would double their time.
 */

/** What a hand-written check reports. */
export type Problem = { path: (string | number)[]; message: string };

export type Fields = Record<string, unknown>;

const emailPattern: RegExp = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z\d]+(?:(?:-+|\.)[a-zA-Z\d]+)*$/;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isText(value: unknown, min: number, max: number): value is string {
  return typeof value === 'string' && value.length >= min && value.length <= max;
}

export function isEmail(value: unknown): value is string {
  return typeof value === 'string' && emailPattern.test(value);
}

/** Whether the characters from `start` to `end` all have codes from `low` to `high`: quicker than a short pattern. */
export function isRun(text: string, start: number, end: number, low: number, high: number): boolean {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < low || code > high) return false;
  }
  return true;
}

export function isNumber(value: unknown, min: number, max: number): value is number {
  return typeof value === 'number' && value >= min && value <= max;
}

export function isInteger(value: unknown, min: number, max: number): value is number {
  return isNumber(value, min, max) && Number.isInteger(value);
}

/** Adds a problem to a list that is made only when the first one is found. */
export function add(problems: Problem[] | undefined, path: Problem['path'], message: string): Problem[] {
  if (!problems) return [{ path, message }];
  problems.push({ path, message });
  return problems;
}

/** The outcome that a `Check` gives. */
export function outcome(data: unknown, problems: Problem[] | undefined): unknown {
  if (!problems) return data;
  let read = 0;
  for (const problem of problems) if (problem.message.length > 0) read++;
  return read;
}
