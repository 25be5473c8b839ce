import { type } from 'arktype';
import * as formwright from 'formwright';
import * as v from 'valibot';
import * as z from 'zod';
import { add, type Fields, isObject, outcome, type Problem } from '../by-hand';
import type { SharedSubject } from '../subject';

export const stock: SharedSubject<Fields> = {
  title: 'A record with keys that vary',

  generate: (random) =>
    Object.fromEntries(
      random.list(4, 16, () => [random.word(), { count: random.integer(0, 500), price: random.price() }]),
    ),

  faults: [
    (data) => Object.assign(data, { lamp: { count: -1, price: 20 } }),
    (data) => Object.assign(data, { desk: { count: 3 } }),
    (data) => Object.assign(data, { chair: { count: 3, price: 'free' } }),
    (data) => Object.assign(data, { shelf: 12 }),
  ],

  formwright() {
    const { record, object, string, number } = formwright;
    const entry = object({ count: number().required().integer().min(0), price: number().required().min(0) });
    return record(string(), entry.required()).required();
  },

  yup({ lazy, object, number }) {
    const entry = object({ count: number().required().integer().min(0), price: number().required().min(0) }).required();
    return lazy((value) => object(Object.fromEntries(Object.keys(value).map((key) => [key, entry]))).required());
  },

  zod: () => z.record(z.string(), z.object({ count: z.int().min(0), price: z.number().min(0) })),

  valibot: () =>
    v.record(
      v.string(),
      v.object({ count: v.pipe(v.number(), v.integer(), v.minValue(0)), price: v.pipe(v.number(), v.minValue(0)) }),
    ),

  arktype: () => type({ '[string]': { count: 'number.integer >= 0', price: 'number >= 0' } }),

  jsonSchema: {
    type: 'object',
    additionalProperties: {
      type: 'object',
      required: ['count', 'price'],
      properties: { count: { type: 'integer', minimum: 0 }, price: { type: 'number', minimum: 0 } },
    },
  },

  byHand(data: unknown): unknown {
    if (!isObject(data)) return 1;
    let found: Problem[] | undefined;
    for (const key in data) {
      const entry = data[key];
      if (!isObject(entry)) {
        found = add(found, [key], 'must be an object');
        continue;
      }
      const { count, price } = entry;
      if (!(typeof count === 'number' && Number.isInteger(count) && count >= 0))
        found = add(found, [key, 'count'], 'must be a count');
      if (!(typeof price === 'number' && price >= 0)) found = add(found, [key, 'price'], 'must not be negative');
    }
    return outcome(data, found);
  },
};
