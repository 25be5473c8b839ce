// As in Yup, only Latin-1 letters have a case that starts a word; the letters of other scripts go with either case.
const upper = 'A-ZÀ-ÖØ-Þ';
const lower = 'a-zß-öø-ÿ';
const other = '\u0100-\u1fff\u2070-\u26ff\u27c0-\ud7ff\uf900-\uffff';
const contraction = "(?:['’](?:[dmst]|ll|re|ve))?";
const wordEnds = `(?![${lower}${other}])`;

const wordPattern: RegExp = /* @__PURE__ */ new RegExp(
  /* @__PURE__ */ [
    '\\d*(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\\d]))',
    `[${upper}]?[${lower}]+${contraction}${wordEnds}`,
    `[${upper}${other}]+${contraction.toUpperCase()}${wordEnds}`,
    `[${upper}]?[${lower}${other}]+${contraction}`,
    '\\d+|\\p{Extended_Pictographic}',
  ].join('|'),
  'gu',
);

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
