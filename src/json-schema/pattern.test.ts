import fc from 'fast-check';
import { string } from 'formwright';
import { toJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';

/** Whether a text meets all the patterns of a schema, read as validators read them. */
function matcherFor(schema: any) {
  const json: any = toJSONSchema(schema);
  const patterns = [json, ...(json.allOf ?? [])].map(({ pattern }) => new RegExp(pattern, 'u'));
  return (text: string) => patterns.every((pattern) => pattern.test(text));
}

const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'aAbBkKéÉ1-_.@ \n\u212Aſ'), maxLength: 4 }), {
  seed: 1,
  numRuns: 4000,
});

test.each([
  ['^ab?$', 'i'],
  ['^[a-k]+$', 'i'],
  ['^[^a-k]+$', 'i'],
  ['^[-a]+$', 'i'],
  ['^[a-]+$', 'i'],
  ['^é\\x61?\\u0062?$', 'i'],
  ['^(?<name>a|b){1,2}\\b', 'i'],
  ['^\\w+$', 'iu'],
  ['^\\W$', 'iu'],
  ['^\\p{Lu}+$', 'iu'],
  ['^k', 'iu'],
  ['(?<!a)b(?=k)', 'i'],
  ['^a$', 'm'],
  ['^.+$', 's'],
  ['^.[.]$', 'ms'],
  ['a|b', 'y'],
  ['a', 'g'],
  ['(a)\\1', ''],
  ['^\\-\\@?\\_?', ''],
  ['^[\\w-.]+$', ''],
  ['^[\\@\\_\\-]+$', ''],
  ['^[\\d-]+$', ''],
])('/%s/%s keeps its meaning without flags', (source, flags) => {
  const schema = string().matches(new RegExp(source, flags));
  const expected = texts.filter((text) => schema.isValidSync(text));
  expect(expected.length).toBeGreaterThan(0);
  expect(texts.filter(matcherFor(schema))).toEqual(expected);
});

test.each(['trim', 'lowercase', 'uppercase'] as const)('the pattern of %s accepts what the rule does', (rule) => {
  const schema = string()[rule]().strict();
  expect(texts.filter(matcherFor(schema))).toEqual(texts.filter((text) => schema.isValidSync(text)));
});

test.each([{}, { allowOffset: true }, { precision: 0 }, { allowOffset: true, precision: 2 }])(
  'the patterns of datetime(%j) accept what the rules do',
  (options) => {
    const parts = [
      ['1900', '2000', '2023', '2024', '0000'],
      ['-00', '-01', '-02', '-02', '-04', '-12', '-13'],
      ['-00', '-01', '-28', '-29', '-30', '-31', '-32'],
      ['T00', 'T23', 'T24'],
      [':00', ':59', ':60'],
      [':00', ':00', ':59', ':60'],
      ['', '.00', '.12', '.123'],
      ['Z', 'Z', '', '+02', '-0530', '+24:00'],
    ];
    const instants = fc
      .sample(fc.tuple(...parts.map((choices) => fc.constantFrom(...choices))), { seed: 1, numRuns: 5000 })
      .map((chosen) => chosen.join(''));
    const schema = string().datetime(options);
    const expected = instants.filter((text) => schema.isValidSync(text));
    expect(expected.length).toBeGreaterThan(20);
    expect(instants.filter(matcherFor(schema))).toEqual(expected);
  },
);
