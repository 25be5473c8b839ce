import fc from 'fast-check';
import { number } from 'formwright';
import { expect, test } from 'vitest';

const cast = (text: string) => number().cast(text, { assert: false });

test('decimal text of any length gives exactly the number that JavaScript reads', () => {
  const digits = fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength: 12 });
  const texts = fc.tuple(digits, fc.constantFrom('', '.'), digits).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts.filter(Boolean), (text) => void expect(cast(text), text).toBe(Number(text))),
    { seed: 17, numRuns: 20_000 },
  );
});

test.each(['1.2.3', '.', '1/2', '1:2', '-0', '-1.5', '1e3', '0x1f', '٣', '999999999999999', '9007199254740993'])(
  '%s is read as JavaScript reads it',
  (text) => expect(cast(text)).toBe(Number(text)),
);
