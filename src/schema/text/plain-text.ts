const digit = /\p{Nd}/u;

// Unicode lays out each script's digits as a run from zero to nine, and some runs are adjacent.
function toAsciiDigit(character: string): string {
  const code = character.codePointAt(0) as number;
  let offset = 0;
  while (digit.test(String.fromCodePoint(code - offset - 1))) offset++;
  return String(offset % 10);
}

/**
 * Takes the typography out of typed text: direction marks, full-width forms, other scripts' digits, the true minus
 * sign, curly apostrophes and special spaces. NFKC on the whole text would go too far, and read `10²` as `102`.
 */
export function toPlainText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (character) => character.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit)
    .replace(/−/g, '-')
    .replace(/’/g, "'")
    .replace(/\s/g, ' ')
    .trim();
}
