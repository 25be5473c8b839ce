import { lazy, number, object, type Result, string } from 'formwright';
import { parseFormData, parseQuery, parseRequest, parseResponse, stringifyQuery } from 'formwright/http';
import { expectTypeOf } from 'vitest';

const schema = object({ q: string().required(), page: number().default(1) });
type Search = { q: string; page: number };
const later = lazy(() => schema);

expectTypeOf(parseQuery(schema, '')).toEqualTypeOf<Result<Search>>();
expectTypeOf(parseQuery(later, '')).toEqualTypeOf<Result<Search>>();
expectTypeOf(await parseResponse(schema, new Response())).toEqualTypeOf<Result<Search>>();
expectTypeOf(await parseFormData(schema, new FormData())).toExtend<Result<Search>>();

const submitted = await parseRequest(schema, new Request('http://localhost/'));
if (submitted.success) expectTypeOf(submitted.data).toEqualTypeOf<Search>();

stringifyQuery(schema, { page: 2 });
// @ts-expect-error A page is a number.
stringifyQuery(schema, { page: '2' });
