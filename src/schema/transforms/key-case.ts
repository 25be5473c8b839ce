// An ordinal, an acronym, a word with at most one capital, a number, or an emoji. Contractions stay whole.
const wordPattern =
  /\d*(?:1(?:st|ST)|2(?:nd|ND)|3(?:rd|RD)|[04-9](?:th|TH))(?![\p{Ll}\d])|(?:\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+)(?:['’](?:[dmst]|ll|re|ve|[DMST]|LL|RE|VE))?|\d+|\p{Extended_Pictographic}/gu;

function wordsOf(key: string): string[] {
  return (key.match(wordPattern) ?? []).map((word) => word.toLowerCase());
}

/** `first_name` as `firstName`. */
export function toCamelCase(key: string): string {
  return wordsOf(key).reduce((text, word) => text + (text ? word.charAt(0).toUpperCase() + word.slice(1) : word), '');
}

/** `firstName` as `first_name`. */
export function toSnakeCase(key: string): string {
  return wordsOf(key).join('_');
}
