import { emailPattern } from '../schema/rules/email';
import type { Program } from './program';

/** Accepts what `emailPattern` accepts, in half the time, on a text too short to pass the limit on a label's length. */
const shortEmailPattern = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z\d]+(?:(?:-+|\.)[a-zA-Z\d]+)*$/;
const longestShortEmail = 65;

/** A longer text goes to the rule's own test, which survives the engine running out of stack. */
const longestSafeText = 10_000;

/** One character, a class of them or an escape, and how often it must repeat. */
const atomPattern = /(\[(?:[^\]\\]|\\.)+\]|\\[dw.\-/()+]|[\w :/@#,-])(?:\{(\d+)\})?/gy;
const longestUnrolled = 24;

/**
 * For a pattern such as `/^[A-Z]{2}-\d{4}$/`, a table for each position of the ASCII characters that may stand there.
 * Looking a few characters up takes less time than starting the regular expression engine.
 */
function fixedPositions({ source, flags }: RegExp): Uint8Array[] | undefined {
  if (!/^[iu]*$/.test(flags) || source[0] !== '^' || !source.endsWith('$')) return undefined;
  const body = source.slice(1, -1);
  const atoms = [...body.matchAll(atomPattern)];
  const length = atoms.reduce((sum, [, , count = '1']) => sum + Number(count), 0);
  if (atoms.map(([text]) => text).join('') !== body || length > longestUnrolled) return undefined;
  return atoms.flatMap(([, atom, count = '1']) => {
    const single = new RegExp(atom as string, flags);
    const table = Uint8Array.from({ length: 128 }, (_zero, code) => Number(single.test(String.fromCharCode(code))));
    return new Array<Uint8Array>(Number(count)).fill(table);
  });
}

/** Whether a pattern may take a character that the tables lack: by name, by an escape, by negation or by Unicode's case folding. */
function reachesBeyondAscii({ source, flags }: RegExp): boolean {
  return flags === 'iu' || /[^ -~]|\[\^|\\[^dw.\-/()+]/.test(source);
}

/** One unbroken range of characters, which most classes are, is quicker to compare with than to look up. */
function inTableExpression(table: Uint8Array, code: string, program: Program): string {
  const [first, last] = [table.indexOf(1), table.lastIndexOf(1)];
  if (first < 0 || table.slice(first, last).includes(0)) return `${program.constant(table)}[${code}] === 1`;
  return `${code} - ${program.constant(first)} >>> 0 <= ${program.constant(last - first)}`;
}

/** An expression that is true if the string in `value` matches a regular expression that keeps no state. */
export function matchExpression(regex: RegExp, value: string, ruleTest: string, program: Program): string {
  const test = `(${value}.length <= ${longestSafeText} ? ${program.constant(regex)}.test(${value}) : ${ruleTest})`;
  if (regex === emailPattern) {
    return `(${value}.length <= ${longestShortEmail} ? ${program.constant(shortEmailPattern)}.test(${value}) : ${test})`;
  }
  const tables = fixedPositions(regex);
  if (!tables) return test;
  const lookUps = tables.map((table, index) => ` && ${inTableExpression(table, `text.charCodeAt(${index})`, program)}`);
  const fits = `${program.define('text', `return text.length === ${tables.length}${lookUps.join('')};`)}(${value})`;
  return reachesBeyondAscii(regex) ? `(${fits} || ${test})` : fits;
}
