import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import { array, lazy, number, object, record, string, union } from 'formwright';
import { type JSONSchemaTarget, toJSONSchema } from 'formwright/json-schema';
import { expect, test } from 'vitest';
import * as z from 'zod';

const folder: any = object({ folders: array(lazy(() => folder)) }).label('Folder');
const folderWith = ($ref: string) => ({
  title: 'Folder',
  type: 'object',
  properties: { folders: { type: 'array', items: { $ref } } },
});

function verdicts(schema: any, values: unknown[], target: JSONSchemaTarget = 'draft-2020-12') {
  const ajv = target === 'draft-2020-12' ? new Ajv2020({ strict: false }) : new Ajv({ strict: false });
  const accepts = ajv.compile(toJSONSchema(schema, { target }));
  return values.map((value) => accepts(value));
}

test('a root that contains itself is referred to as #', () => {
  expect(toJSONSchema(folder)).toMatchObject(folderWith('#'));
});

test('a recursive part is defined once, under its label', () => {
  const $ref = '#/$defs/Folder';
  expect(toJSONSchema(object({ home: folder, bin: folder }))).toMatchObject({
    properties: { home: { $ref }, bin: { $ref } },
    $defs: { Folder: folderWith($ref) },
  });
  expect(toJSONSchema(array(folder), { target: 'draft-07' }).definitions).toEqual({
    Folder: folderWith('#/definitions/Folder'),
  });
});

test('in OpenAPI it goes among the components, the root too', () => {
  const $ref = '#/components/schemas/Folder';
  expect(toJSONSchema(folder, { target: 'openapi-3.0' })).toEqual({
    allOf: [{ $ref }],
    components: { schemas: { Folder: folderWith($ref) } },
  });
});

test('labels that clash, or that a URL cannot hold, still give distinct names', () => {
  const create = (label: string) => {
    const list: any = array(lazy(() => list)).label(label);
    return list;
  };
  const { $defs } = toJSONSchema(object({ a: create('A/B'), b: create('A B'), c: create('一覧') }));
  expect(Object.keys($defs as object)).toEqual(['AB', 'AB2', 'Schema']);
});

test('a lazy that derives its schema each time is still found to recur', () => {
  const chain: any = object({ id: number().required(), next: lazy(() => chain.partial().default(undefined)) });
  expect(verdicts(chain, [{ id: 1, next: { next: {} } }, { id: 1, next: { next: { id: 'x' } } }, {}])).toEqual([
    true,
    false,
    false,
  ]);
});

test('schemas may contain each other', () => {
  const value: any = lazy(() => union([string(), array(value), record(string(), value)]));
  expect(verdicts(value, [{ a: ['b', { c: 'd' }] }, { a: [{ c: 1 }] }, [null]])).toEqual([true, false, false]);
});

test('a schema that is built anew at each level gets a clear error', () => {
  const create = (): any => object({ left: lazy(() => create()), right: lazy(() => create()) });
  expect(() => toJSONSchema(create())).toThrow('builds a new schema at each level');
});

test.each<JSONSchemaTarget>(['draft-2020-12', 'draft-07', 'openapi-3.0'])(
  "another library's recursion keeps its meaning in %s",
  (target) => {
    const comment: any = z.object({ text: z.string(), replies: z.array(z.lazy(() => comment)).optional() });
    const schema = object({ first: comment, thread: z.array(comment).optional(), folder });
    const [good, bad] = [
      { text: 'a', replies: [{ text: 'b' }] },
      { text: 'a', replies: [{ text: 1 }] },
    ];
    const values = [{ first: good, thread: [good] }, { first: bad }, { first: good, thread: [bad] }, {}];
    expect(verdicts(schema, values, target)).toEqual([true, false, false, false]);
  },
);
