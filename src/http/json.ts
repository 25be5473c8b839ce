import type { Limits } from './limits';
import { Refusal } from './refusal';

function isEscaped(text: string, position: number): boolean {
  let start = position;
  while (text[start - 1] === '\\') start--;
  return (position - start) % 2 === 1;
}

function endOfString(text: string, opening: number): number {
  let closing = text.indexOf('"', opening + 1);
  while (closing !== -1 && isEscaped(text, closing)) closing = text.indexOf('"', closing + 1);
  return closing === -1 ? text.length : closing;
}

/** Measures JSON before it is built: `[{},{},…]` takes about twenty times its own size in memory. */
function assertWithinLimits(text: string, limits: Limits): void {
  let depth = 0;
  let keys = 0;
  let isJustOpened = false;
  for (let position = 0; position < text.length; position++) {
    const character = text[position] as string;
    if (character <= ' ') continue;
    const closes = character === '}' || character === ']';
    if ((character === ',' || (isJustOpened && !closes)) && ++keys > limits.keys) {
      throw new Refusal('keys', { limit: limits.keys });
    }
    isJustOpened = character === '{' || character === '[';
    if (isJustOpened && ++depth > limits.depth) throw new Refusal('depth', { limit: limits.depth });
    if (closes) depth--;
    if (character === '"') position = endOfString(text, position);
  }
}

/** The value of a JSON body. */
export function parseJson(text: string, limits: Limits): unknown {
  if (!text.trim()) throw new Refusal('emptyBody');
  assertWithinLimits(text, limits);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The platform's own message quotes the body, so only the position is taken from it.
    const position = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec((error as Error).message)?.[1];
    throw new Refusal('json', position ? { position: Number(position) } : undefined);
  }
}
