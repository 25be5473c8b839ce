import { array, lazy, number, object, record, string, tuple, union } from 'formwright';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import { testCases } from '../cases';

const length = z.string().transform((text) => text.length);

testCases({
  'a Zod or Valibot schema can be a field, an item, a value or a branch': {
    schema: object({
      a: length,
      b: array(v.pipe(v.string(), v.trim())),
      c: tuple([length]),
      d: record(string(), length),
      e: union([number(), length]),
      f: lazy(() => z.string().transform((text) => text.length)),
    }),
    casts: [
      [
        { a: 'abc', b: [' x '], c: ['ab'], d: { k: 'a' }, e: 'abcd', f: '' },
        { a: 3, b: ['x'], c: [2], d: { k: 1 }, e: 4, f: 0 },
      ],
    ],
  },
  'its issues keep their paths, below ours': {
    schema: object({ a: z.object({ list: z.array(z.number()) }), b: array(v.object({ id: v.number() })) }),
    failures: [[{ a: { list: [1, 'x'] }, b: [{ id: 'x' }] }, 'a.list[1]:invalid_type', 'b[0].id:number']],
  },
  'it decides about absent values itself': {
    schema: object({ a: z.string().default('d'), b: z.string().nullable() }),
    casts: [[{ b: null }, { a: 'd', b: null }]],
    failures: [[{}, 'b:invalid_type']],
  },
  'partial makes it optional': { schema: object({ a: z.string() }).partial(), accepts: [{}], rejects: [{ a: 1 }] },
  'conditions see its output': {
    schema: object({ size: length, note: string().when('size', { is: 2, then: (schema) => schema.required() }) }),
    failures: [[{ size: 'ab' }, 'note:optionality']],
  },
});

test('an async one runs once, gives its output, and leaves the input as it was', async () => {
  const transform = vi.fn(async (text: string) => text.length);
  const schema = object({ rows: array(object({ size: z.string().transform(transform) })) });
  const input = { rows: [{ size: 'ab' }, { size: 'c' }] };
  expect(await schema.validate(input)).toEqual({ rows: [{ size: 2 }, { size: 1 }] });
  expect(input).toEqual({ rows: [{ size: 'ab' }, { size: 'c' }] });
  expect(() => schema.validateSync(input)).toThrow('returned a Promise during a synchronous validate');
});

test('describe gives it the type "standard"', () => {
  expect(object({ a: length }).describe().fields.a).toHaveProperty('type', 'standard');
});

test("ours can be a field of Yup's own object, and Yup's of ours", async () => {
  const theirs = yup.object({ rows: yup.array(number().min(2) as any) });
  expect(theirs.validateSync({ rows: ['2'] })).toEqual({ rows: [2] });
  await expect(theirs.validate({ rows: [2, '1'] })).rejects.toMatchObject({ path: 'rows[1]', type: 'min' });
  expect(await object({ a: yup.number() }).validate({ a: '1' })).toEqual({ a: 1 });
});
