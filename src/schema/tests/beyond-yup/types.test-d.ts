import {
  array,
  boolean,
  discriminatedUnion,
  enumOf,
  file,
  type InferInput,
  type InferType,
  literal,
  number,
  object,
  record,
  string,
  tuple,
  union,
} from 'formwright';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

enum Level {
  Low,
  High,
}

const cells = array(union([string(), number(), boolean(), object({ id: number().required() })]).required()).required();
expectTypeOf<InferType<typeof cells>>().toEqualTypeOf<(string | number | boolean | { id: number })[]>();

const choices = object({
  cat: literal('cat').required(),
  yes: literal(true),
  mode: enumOf(['video', 'phone']).required(),
  either: enumOf([1, 'a']).required(),
  upload: file().maxSize(1).required(),
});
expectTypeOf<InferType<typeof choices>>().toEqualTypeOf<{
  cat: 'cat';
  yes?: true | undefined;
  mode: 'video' | 'phone';
  either: 1 | 'a';
  upload: File;
}>();

expectTypeOf(enumOf(Level).required().validateSync(0)).toEqualTypeOf<Level>();

const open = record(string(), number().required()).required();
const closed = record(enumOf(['a', 'b']), number().required()).required();
expectTypeOf<InferType<typeof open>>().toEqualTypeOf<Record<string, number>>();
expectTypeOf<InferType<typeof closed>>().toEqualTypeOf<{ a?: number; b?: number }>();

const pet = discriminatedUnion('kind', [
  object({ kind: literal('cat'), lives: number().required() }),
  object({ kind: literal('dog'), breed: string().required() }),
])
  .required()
  .validateSync({});
if (pet.kind === 'cat') expectTypeOf(pet.lives).toEqualTypeOf<number>();
else expectTypeOf(pet.breed).toEqualTypeOf<string>();
// @ts-expect-error No branch has this key.
discriminatedUnion('type', [object({ kind: literal('cat') })]);

const order = object({
  id: number().required(),
  size: z.string().transform((text) => text.length),
  token: string().required().strip(),
  rows: array(object({ name: string().required(), count: number().default(1) })).required(),
})
  .shape({ language: string().default('en') })
  .concat(object({ pair: tuple([number().default(0), string().required()]).required() }));
expectTypeOf<InferType<typeof order>>().toEqualTypeOf<{
  id: number;
  size: number;
  rows: { name: string; count: number }[];
  language: string;
  pair: [number, string];
}>();
expectTypeOf<InferInput<typeof order>>().toEqualTypeOf<{
  id: number;
  size: string;
  token: string;
  rows: { name: string; count?: number | undefined }[];
  language?: string | undefined;
  pair: [number | undefined, string];
}>();

const picked = order.pick(['id', 'language']).partial();
expectTypeOf<InferInput<typeof picked>>().toEqualTypeOf<{ id?: number | undefined; language?: string | undefined }>();

const sizes = array(z.string().transform((text) => text.length)).required();
expectTypeOf<InferType<typeof sizes>>().toEqualTypeOf<number[]>();
expectTypeOf<InferInput<typeof sizes>>().toEqualTypeOf<string[]>();

// A long chain costs no more than its length, and the last field of a name counts.
const [text, more] = [string().required(), object({ b: string().required() })];
const chained = object({ a: text })
  .shape({ c: text })
  .concat(more)
  .shape({ c: text })
  .concat(more)
  .shape({ c: text })
  .concat(more)
  .shape({ c: text })
  .concat(more)
  .shape({ c: text })
  .concat(more)
  .shape({ c: text })
  .concat(more)
  .shape({ a: string().default('') });
expectTypeOf<InferInput<typeof chained>>().toEqualTypeOf<{ a?: string | undefined; b: string; c: string }>();
