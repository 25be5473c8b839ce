import fc from 'fast-check';
import {
  array,
  boolean,
  date,
  discriminatedUnion,
  enumOf,
  fromText,
  lazy,
  literal,
  mixed,
  number,
  object,
  record,
  string,
  tuple,
  union,
} from 'formwright';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const german = { locale: 'de' };

describe('blank text', () => {
  it.each(['', '  ', '\u00a0\n', '\u3000'])('%j is absent for every type', (blank) => {
    const fields = { a: string(), b: number(), c: date(), d: boolean(), e: array(), f: mixed() };
    const values = Object.fromEntries(Object.keys(fields).map((key) => [key, blank]));
    expect(fromText(object(fields)).validateSync(values)).toEqual({});
  });

  it('takes the default, is null where nullable, and fails required() as missing', () => {
    expect(fromText(number().default(5)).validateSync('')).toBe(5);
    expect(fromText(number().nullable()).validateSync('')).toBe(null);
    expect(fromText(number().nullable().default(5)).validateSync('')).toBe(null);
    expect(fromText(number().required()).safeValidateSync('')).toMatchObject({ issues: [{ type: 'optionality' }] });
  });

  it('is absent for another library’s schema', () => {
    expect(fromText(object({ note: z.string().optional() })).validateSync({ note: '' })).toEqual({});
  });

  it('leaves the spaces around other text alone', () => {
    expect(fromText(string()).validateSync(' pass word ')).toBe(' pass word ');
  });
});

describe('booleans', () => {
  it.each(['on', 'TRUE', 'Yes', '1', ' yes ', '１'])('%j is true', (text) => {
    expect(fromText(boolean()).validateSync(text)).toBe(true);
  });

  it.each(['OFF', 'false', 'nO', '0'])('%j is false', (text) => {
    expect(fromText(boolean()).validateSync(text)).toBe(false);
  });

  it.each(['maybe', '2', 'yes please'])('%j is refused', (text) => {
    expect(() => fromText(boolean()).validateSync(text)).toThrow('this must be yes or no');
  });
});

describe('one value or many', () => {
  it('fills an array with a lone value', () => {
    expect(fromText(array(number()), german).validateSync('1,5')).toEqual([1.5]);
  });

  it('lets a transform split a lone value', () => {
    const tags = array(string()).transform((value) => (typeof value === 'string' ? value.split(',') : value));
    expect(fromText(tags).validateSync('a,b')).toEqual(['a', 'b']);
    expect(fromText(array(number()).json()).validateSync('[1,2]')).toEqual([1, 2]);
  });

  it('gives an array to a transform that expects one', () => {
    const upper = array(string()).transform((items) => items.map((item: string) => item.toUpperCase()));
    expect(fromText(upper).validateSync('a')).toEqual(['A']);
  });

  it.each([string(), number(), date(), boolean()])('refuses several values for one $type', (schema) => {
    expect(() => fromText(schema).validateSync(['1', '2'])).toThrow('this must have only one value');
  });
});

describe('fromText', () => {
  it('reaches through nested, lazy and conditional schemas', async () => {
    const schema = object({
      paid: boolean(),
      rows: array(object({ price: number() })),
      point: tuple([number(), number()]),
      rates: record(string(), number()),
      later: lazy(() => number()),
      tip: mixed().when('paid', ([paid]) => (paid === true ? number() : string())),
    });
    const typed = { paid: 'on', rows: [{ price: '1,5' }], point: ['2,5', '3,5'], rates: { a: '4,5' }, later: '5,5' };
    const cast = { paid: true, rows: [{ price: 1.5 }], point: [2.5, 3.5], rates: { a: 4.5 }, later: 5.5, tip: 6.5 };
    expect(fromText(schema, german).validateSync({ ...typed, tip: '6,5' })).toEqual(cast);
    expect(await fromText(schema, german).validate({ ...typed, tip: '6,5' })).toEqual(cast);
    expect(fromText(schema, german).cast({ ...typed, tip: '6,5' })).toEqual(cast);
  });

  it('takes a lazy schema at the root', () => {
    const schema = lazy(() => number());
    expect(fromText(schema, german).validateSync('1,5')).toBe(1.5);
  });

  it('reads the branches of unions', () => {
    expect(fromText(union([number(), date()]), german).validateSync('4.3.2024')).toEqual(new Date(2024, 2, 4));
    const shape = discriminatedUnion('version', [
      object({ version: literal(1), size: number() }),
      object({ version: literal(2), sizes: array(number()) }),
    ]);
    expect(fromText(shape, german).validateSync({ version: '2', sizes: '1,5' })).toEqual({ version: 2, sizes: [1.5] });
  });

  it('reads text as the number or boolean that a list of choices holds', () => {
    const schema = object({ size: enumOf([10, 20]), agreed: literal(true), level: mixed().oneOf([1, '2']) });
    expect(fromText(schema).validateSync({ size: '20', agreed: 'on', level: '1' })).toEqual({
      size: 20,
      agreed: true,
      level: 1,
    });
    expect(fromText(mixed().oneOf([2, '2'])).validateSync('2')).toBe('2');
  });

  it('passes numbers and dates through', () => {
    const values = { price: 1.234, day: new Date(5) };
    expect(fromText(object({ price: number(), day: date() }), german).validateSync(values)).toEqual(values);
  });

  it('leaves the schema that it was given as it was', () => {
    const schema = number();
    fromText(schema, german);
    expect(schema.validateSync('0x1f')).toBe(31);
  });

  it('keeps reading after more rules are added', () => {
    expect(fromText(number(), german).min(1).required().validateSync('1,5')).toBe(1.5);
  });

  it('reports a type error, with the rule’s message before the call’s and the call’s before its own', () => {
    const messages = { text: { number: 'Try ${example}' } };
    expect(fromText(number()).safeValidateSync('x', { messages })).toMatchObject({
      issues: [{ type: 'typeError', message: 'Try 1234.5' }],
    });
    expect(() => fromText(number().typeError('Mine')).validateSync('x', { messages })).toThrow('Mine');
  });

  it('names a locale that is not a language tag', () => {
    expect(() => fromText(number(), { locale: 'de_DE' })).toThrow(/"de_DE" is not a language tag/);
  });

  it('gives a value of the right type or an issue for any text', () => {
    const pieces = fc.constantFrom(...'0 1 12 999 2024 , . - + e : / T Z ٣ ９ − ’ ٫ May de 年 \ud800'.split(' '), ' ');
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }));
    const schemas = [undefined, 'de', 'en-IN', 'ar-EG', 'ja', 'th'].flatMap((locale) =>
      [number(), date(), boolean()].map((schema) => fromText(schema, { locale })),
    );
    const property = fc.property(texts, (text) => {
      for (const schema of schemas) {
        const result = schema.safeValidateSync(text);
        if (!result.success) expect(result.issues).toMatchObject([{ type: 'typeError' }]);
        else if (text.trim()) expect(Number.isFinite(Number(result.data)) && schema.isType(result.data)).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it.each(['1', '1,', ' 1', '.', '٣', 'May '])('refuses a megabyte of %j', (unit) => {
    for (const schema of [number(), date(), boolean()]) {
      expect(fromText(schema).isValidSync(`${unit.repeat(1_000_000 / unit.length)}x`)).toBe(false);
    }
  });
});
