import express from 'express';
import { array, number, object, string } from 'formwright';
import { validateRequest } from 'formwright/express';
import { expectTypeOf } from 'vitest';

const app = express();
const body = object({ email: string().required() });
const query = object({ page: number().default(1), tags: array(string().required()) });
const params = object({ id: number().required() });

app.post('/users/:id', validateRequest({ body, query, params }), (request) => {
  expectTypeOf(request.body).toEqualTypeOf<{ email: string }>();
  expectTypeOf(request.query.page).toEqualTypeOf<number>();
  expectTypeOf(request.query.tags).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(request.params).toEqualTypeOf<{ id: number }>();
});

app.post('/users/:id', express.json(), validateRequest({ body }), (request, response) => {
  expectTypeOf(request.body).toEqualTypeOf<{ email: string }>();
  expectTypeOf(request.params.id).not.toBeAny();
  response.json({ email: request.body.email });
});

// @ts-expect-error A schema goes under the name of its part.
validateRequest(body);
