import { type } from 'arktype';
import * as v from 'valibot';
import * as z from 'zod';
import { add, type Fields, isInteger, isNumber, isObject, isText, outcome, type Problem } from '../by-hand';
import type { SharedSubject } from '../subject';

const orders = ['price', 'rating', 'newest'] as const;

function readFlag(text: unknown): boolean | undefined {
  if (text === 'true') return true;
  return text === 'false' ? false : undefined;
}

export const coercion: SharedSubject<Fields> = {
  title: 'Strings that need coercion',
  coerces: true,

  generate: (random) => ({
    search: random.words(1, 3),
    sort: random.pick(orders),
    page: String(random.integer(1, 400)),
    size: String(random.integer(1, 100)),
    minPrice: String(random.price()),
    maxPrice: String(random.price()),
    inStock: String(random.boolean()),
    onSale: String(random.boolean()),
  }),

  faults: [
    (data) => Object.assign(data, { sort: 'colour' }),
    (data) => Object.assign(data, { page: '0' }),
    (data) => Object.assign(data, { size: '500' }),
    (data) => Object.assign(data, { minPrice: 'cheap' }),
    (data) => Object.assign(data, { inStock: 'maybe' }),
  ],

  yup: ({ object, string, number, boolean }) =>
    object({
      search: string().required().max(80),
      sort: string().required().oneOf(orders),
      page: number().required().integer().min(1),
      size: number().required().integer().min(1).max(100),
      minPrice: number().required().min(0),
      maxPrice: number().required().min(0),
      inStock: boolean().required(),
      onSale: boolean().required(),
    }),

  zod() {
    const flag = z.enum(['true', 'false']).transform((text) => text === 'true');
    return z.object({
      search: z.string().min(1).max(80),
      sort: z.enum(orders),
      page: z.coerce.number().int().min(1),
      size: z.coerce.number().int().min(1).max(100),
      minPrice: z.coerce.number().min(0),
      maxPrice: z.coerce.number().min(0),
      inStock: flag,
      onSale: flag,
    });
  },

  valibot() {
    const flag = v.pipe(
      v.picklist(['true', 'false']),
      v.transform((text) => text === 'true'),
    );
    return v.object({
      search: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
      sort: v.picklist(orders),
      page: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)),
      size: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(100)),
      minPrice: v.pipe(v.string(), v.toNumber(), v.minValue(0)),
      maxPrice: v.pipe(v.string(), v.toNumber(), v.minValue(0)),
      inStock: flag,
      onSale: flag,
    });
  },

  arktype() {
    // Quicker than 'string.numeric.parse', which matches a pattern first.
    const numeric = type('string').pipe((text) => Number(text));
    const flag = type("'true' | 'false'").pipe((text) => text === 'true');
    return type({
      search: '1 <= string <= 80',
      sort: type.enumerated(...orders),
      page: numeric.to('number.integer >= 1'),
      size: numeric.to('1 <= number.integer <= 100'),
      minPrice: numeric.to('number >= 0'),
      maxPrice: numeric.to('number >= 0'),
      inStock: flag,
      onSale: flag,
    });
  },

  jsonSchema: {
    type: 'object',
    required: ['search', 'sort', 'page', 'size', 'minPrice', 'maxPrice', 'inStock', 'onSale'],
    properties: {
      search: { type: 'string', minLength: 1, maxLength: 80 },
      sort: { enum: orders },
      page: { type: 'integer', minimum: 1 },
      size: { type: 'integer', minimum: 1, maximum: 100 },
      minPrice: { type: 'number', minimum: 0 },
      maxPrice: { type: 'number', minimum: 0 },
      inStock: { type: 'boolean' },
      onSale: { type: 'boolean' },
    },
  },

  byHand(input: unknown): unknown {
    if (!isObject(input)) return 1;
    const { search, sort } = input;
    const page = Number(input.page);
    const size = Number(input.size);
    const minPrice = Number(input.minPrice);
    const maxPrice = Number(input.maxPrice);
    const inStock = readFlag(input.inStock);
    const onSale = readFlag(input.onSale);
    let found: Problem[] | undefined;
    if (!isText(search, 1, 80)) found = add(found, ['search'], 'must be 1 to 80 characters');
    if (sort !== 'price' && sort !== 'rating' && sort !== 'newest') found = add(found, ['sort'], 'is unknown');
    if (!isInteger(page, 1, Infinity)) found = add(found, ['page'], 'must be 1 or more');
    if (!isInteger(size, 1, 100)) found = add(found, ['size'], 'must be 1 to 100');
    if (!isNumber(minPrice, 0, Infinity)) found = add(found, ['minPrice'], 'must be a price');
    if (!isNumber(maxPrice, 0, Infinity)) found = add(found, ['maxPrice'], 'must be a price');
    if (inStock === undefined) found = add(found, ['inStock'], 'must be true or false');
    if (onSale === undefined) found = add(found, ['onSale'], 'must be true or false');
    return outcome({ search, sort, page, size, minPrice, maxPrice, inStock, onSale }, found);
  },
};
