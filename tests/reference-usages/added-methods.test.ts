import * as yup from 'formwright';
import { expect, expectTypeOf, test } from 'vitest';

type Members = Record<string, string | number>;

declare module 'formwright' {
  interface MixedSchema {
    memberOf<Enum extends Members>(members: Enum): yup.MixedSchema<Enum[keyof Enum]>;
  }
  interface ArraySchema<
    TIn extends any[] | null | undefined,
    TContext,
    TDefault = undefined,
    TFlags extends yup.Flags = '',
  > {
    ofEither<One extends yup.AnyObject, Other extends yup.AnyObject>(
      shapes: [yup.ObjectSchema<One, TContext>, yup.ObjectSchema<Other, TContext>],
    ): yup.ArraySchema<(One | Other)[], TContext, TFlags>;
  }
}

yup.addMethod(yup.mixed, 'memberOf', function <Enum extends Members>(this: yup.MixedSchema, members: Enum) {
  return this.oneOf(Object.values(members) as Enum[keyof Enum][]);
});

yup.addMethod(yup.array, 'ofEither', function (shapes: yup.MixedSchema[]) {
  const fits = (item: unknown) => shapes.some((shape) => shape.isValidSync(item, { strict: true }));
  return this.test('either', '${path} has an item of no known shape', (items) => !items || items.every(fits));
});

enum Shelf {
  New = 'new',
  Read = 'read',
}

function readQuery<Query extends yup.AnyObject>(
  schema: yup.ObjectSchema<Query> | ReturnType<typeof yup.lazy<yup.ObjectSchema<Query>>>,
  search: string,
): Query | yup.ValidationError {
  try {
    return schema.validateSync(Object.fromEntries(new URLSearchParams(search))) as Query;
  } catch (error) {
    if (error instanceof yup.ValidationError) return error;
    throw error;
  }
}

test('a generic reader of query strings takes an object schema or a lazy one, and keeps its type', () => {
  const schema = yup.object({ page: yup.number().required(), shelf: yup.mixed<Shelf>().oneOf(Object.values(Shelf)) });
  const query = readQuery(schema, '?page=2&shelf=new');
  expect(query).toEqual({ page: 2, shelf: Shelf.New });
  if (!(query instanceof yup.ValidationError)) expectTypeOf(query.shelf).toEqualTypeOf<Shelf | undefined>();
  expect(
    readQuery(
      yup.lazy(() => schema),
      '?page=2&shelf=lost',
    ),
  ).toMatchObject({ path: 'shelf', type: 'oneOf' });
});

test('a method added to mixed checks an enum, with its type', () => {
  const shelf = yup.mixed().memberOf(Shelf);
  expectTypeOf<yup.InferType<typeof shelf>>().toEqualTypeOf<Shelf>();
  expect(['read', 'lost'].map((value) => shelf.isValidSync(value))).toEqual([true, false]);
});

test('a method added to array allows items of two shapes, with their types', () => {
  const [chapter, plate] = [
    yup.object({ title: yup.string().required() }),
    yup.object({ image: yup.number().required() }),
  ];
  const book = yup.object({ parts: yup.array().ofEither([chapter, plate]) });
  const { parts } = book.validateSync({ parts: [{ title: 'One' }, { image: 2 }] });
  expectTypeOf(parts).toExtend<({ title: string } | { image: number })[]>();
  expect(() => book.validateSync({ parts: [{ image: '2' }] })).toThrow('parts has an item of no known shape');
});
