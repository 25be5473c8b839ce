import fc from 'fast-check';
import { array, boolean, date, enumOf, lazy, mixed, number, object, record, string, tuple, union } from 'formwright';
import { parseQuery, stringifyQuery } from 'formwright/http';
import { describe, expect, it } from 'vitest';

function written(...call: Parameters<typeof stringifyQuery>) {
  return decodeURIComponent(stringifyQuery(...call));
}

describe('stringifyQuery', () => {
  const search = object({
    q: string(),
    page: number().default(1),
    tags: array(string()).default(['new']),
    price: object({ min: number().default(0), max: number().nullable().default(100) }),
    rows: array(object({ id: number() })),
    from: date(),
  });

  it('leaves out defaults, undefined and undeclared keys', () => {
    expect(written(search, { q: undefined, page: 1, tags: ['new'], price: { min: 0, max: 100 }, other: 1 })).toBe('');
    expect(written(search, { page: 2, price: { min: 0, max: 5 } })).toBe('page=2&price.max=5');
  });

  it('repeats a key for a list of plain values, and indexes a list of objects', () => {
    expect(written(search, { tags: ['a', 'b'], rows: [{ id: 7 }] })).toBe('tags=a&tags=b&rows[0].id=7');
  });

  it('tells null and an empty list from the defaults that absence would give', () => {
    expect(written(search, { tags: [], price: { max: null } })).toBe('tags[]=&price.max=');
  });

  it('writes a day as a day and an instant in UTC', () => {
    expect(written(search, { from: new Date(2024, 2, 4) })).toBe('from=2024-03-04');
    expect(written(search, { from: new Date(1_700_000_000_123) })).toBe('from=2023-11-14T22:13:20.123Z');
  });

  it('writes a field whose own name has brackets by that name', () => {
    expect(written(object({ 'page[size]': number() }), { 'page[size]': 5 })).toBe('page[size]=5');
  });

  it('escapes what has a meaning in a URL', () => {
    expect(stringifyQuery(search, { q: 'a&b=c #d+e%' })).toBe('q=a%26b%3Dc+%23d%2Be%25');
  });

  it('follows a default that depends on a sibling', () => {
    const schema = object({
      grid: boolean(),
      size: number().when('grid', ([grid], size) => size.default(grid ? 12 : 50)),
    });
    expect(written(schema, { grid: true, size: 12 })).toBe('grid=true');
    expect(written(schema, { grid: true, size: 50 })).toBe('grid=true&size=50');
  });

  it.each([Number.NaN, new Date(Number.NaN), new Blob([]), new Map()])('names the key that holds %s', (value) => {
    expect(() => stringifyQuery(object({ odd: mixed() }), { odd: value })).toThrow(/^"odd" holds/);
  });
});

describe('the round trip', () => {
  type Pair = { schema: any; values: fc.Arbitrary<unknown> };

  // Blank text is absent by design, and a lone surrogate has no UTF-8 form.
  const texts = fc.string({
    unit: fc.oneof(fc.constantFrom(...'&=+%#?[]. "'), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  const filled = texts.filter((text) => text.trim() !== '');
  const keys = fc.oneof(fc.constantFrom('a', 'b', 'a.b', 'c[]', '0', '12', '', 'constructor', '__proto__'), texts);
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => !Object.is(value, -0));
  const days = fc.integer({ min: 0, max: 40_000 }).map((day) => new Date(1950, 0, day));

  const leaves = fc.constantFrom<Pair>(
    { schema: string(), values: filled },
    { schema: number(), values: fc.oneof(fc.integer(), numbers) },
    { schema: boolean(), values: fc.boolean() },
    { schema: date(), values: fc.oneof(days, fc.date({ noInvalidDate: true })) },
    { schema: enumOf([1, 2.5, 'three']), values: fc.constantFrom(1, 2.5, 'three') },
    { schema: union([number(), array(number())]), values: fc.oneof(fc.integer(), fc.array(fc.integer())) },
  );

  function objectOf(fields: [string, Pair][]): Pair {
    return {
      schema: object(Object.fromEntries(fields.map(([key, field]) => [key, field.schema]))),
      values: fc
        .tuple(...fields.map(([, field]) => field.values))
        .map((values) => Object.fromEntries(fields.map(([key], position) => [key, values[position]]))),
    };
  }

  function vary({ schema, values }: Pair, variation: string, seed: number): Pair {
    const [fallback] = fc.sample(values, { seed, numRuns: 1 });
    if (variation === 'lazy') return { schema: lazy(() => schema), values };
    if (variation === 'nullable') return { schema: schema.nullable(), values: fc.option(values) };
    if (variation === 'optional')
      return { schema: schema.default(undefined), values: fc.option(values, { nil: undefined }) };
    if (variation !== 'default') return { schema, values };
    return { schema: schema.default(() => fallback), values: fc.oneof(values, fc.constant(fallback)) };
  }

  function fieldsOf(depth: number): fc.Arbitrary<[string, Pair][]> {
    return fc.uniqueArray(fc.tuple(keys, pairs(depth)), { selector: ([key]) => key, minLength: 1, maxLength: 3 });
  }

  function pairs(depth: number): fc.Arbitrary<Pair> {
    const variations = fc.constantFrom('plain', 'lazy', 'nullable', 'optional', 'default');
    return fc
      .tuple(depth ? fc.oneof(leaves, containers(depth - 1)) : leaves, variations, fc.nat())
      .map((all) => vary(...all));
  }

  function containers(depth: number): fc.Arbitrary<Pair> {
    const inner = pairs(depth);
    return fc.oneof(
      fieldsOf(depth).map(objectOf),
      inner.map(({ schema, values }) => ({ schema: array(schema), values: fc.array(values, { maxLength: 3 }) })),
      inner.map(({ schema, values }) => ({ schema: tuple([schema]), values: fc.tuple(values) })),
      inner.map(({ schema, values }) => ({
        schema: record(string(), schema),
        values: fc.array(fc.tuple(keys, values), { maxLength: 3 }).map(Object.fromEntries),
      })),
    );
  }

  /** The value as nested lists of entries, which compare safely whatever the keys are called. */
  function entriesOf(value: unknown): unknown {
    if (Array.isArray(value)) return Array.from(value, entriesOf);
    if (typeof value !== 'object' || value === null || value instanceof Date) return value;
    const present = Object.entries(value).filter(([, member]) => member !== undefined);
    return { entries: present.sort(([a], [b]) => (a < b ? -1 : 1)).map(entriesOf) };
  }

  it('gives back any values of any schema, in any locale', () => {
    const cases = fieldsOf(2)
      .map(objectOf)
      .chain(({ schema, values }) =>
        values.map((value) => ({ schema, value: value as object, [fc.toStringMethod]: () => fc.stringify(value) })),
      );
    const property = fc.property(cases, fc.constantFrom(undefined, 'de', 'ar-EG'), ({ schema, value }, locale) => {
      const query = stringifyQuery(schema, value, { locale });
      expect(entriesOf(parseQuery(schema, query, { locale })), query).toEqual(
        entriesOf({ success: true, data: value }),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
