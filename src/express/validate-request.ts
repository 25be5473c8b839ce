import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { Boundary } from '../http/boundary';
import type { BoundarySchema, ParseOptions } from '../http/options';
import { toProblem } from '../http/problem';
import type { Issue, Result } from '../schema/seam/result';
import type { InferType } from '../schema/typing/contract';
import { type Part, partReaders } from './request-parts';

/** The schemas for the parts of a request. A part with no schema is left as it is. */
export interface RequestSchemas {
  body?: BoundarySchema;
  query?: BoundarySchema;
  params?: BoundarySchema;
  /** Names match in any letter case. `req.headers` is checked but not changed. */
  headers?: BoundarySchema;
}

type Validated<Schemas, Name extends Part> = Schemas extends { [Key in Name]: infer S extends BoundarySchema }
  ? InferType<S>
  : Request[Name];

type Check = [part: Part, boundary: Boundary<unknown>];

function prepareChecks(schemas: RequestSchemas, options: ParseOptions): Check[] {
  return (Object.keys(partReaders) as Part[]).flatMap((part): Check[] => {
    const schema = schemas[part];
    return schema ? [[part, new Boundary(schema, options)]] : [];
  });
}

function assertKnownParts(schemas: RequestSchemas): void {
  const names = Object.keys(schemas ?? {});
  if (names.length === 0 || !names.every((name) => Object.hasOwn(partReaders, name))) {
    throw new TypeError('validateRequest takes an object of schemas, with the keys body, query, params or headers.');
  }
}

function checkPart(request: Request, [part, boundary]: Check): Result<unknown> | Promise<Result<unknown>> {
  try {
    const input = partReaders[part](request, boundary);
    if (!(input instanceof Promise)) return boundary.check(input);
    return input.then(
      (read) => boundary.check(read),
      (error) => boundary.refuse(error),
    );
  } catch (error) {
    return boundary.refuse(error);
  }
}

function replacePart(request: Request, part: Part, value: unknown): void {
  if (part === 'body' || part === 'params') request[part] = value as never;
  // In Express 5, `query` is a getter with no setter.
  if (part === 'query')
    Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether the request is valid. If so it now holds the cast values; if not it is unchanged and has been answered. */
async function admit(request: Request, response: Response, checks: Check[]): Promise<boolean> {
  const values: unknown[] = [];
  let issues: Issue[] | undefined;
  for (const check of checks) {
    const [part, { limits }] = check;
    const result = await checkPart(request, check);
    if (result.success) values.push(result.data);
    else
      issues = [...(issues ?? []), ...result.issues.map((issue) => ({ ...issue, in: part }))].slice(0, limits.issues);
  }
  if (issues) {
    const problem = toProblem(issues);
    response.status(problem.status).type('application/problem+json').json(problem);
    return false;
  }
  for (const [position, [part]] of checks.entries()) replacePart(request, part, values[position]);
  return true;
}

/**
 * Express middleware that gives the next handler cast, typed values in `req.body`, `req.query` and `req.params`, or
 * answers with a problem document that lists every issue. It reads the body itself if no parser has. `options` may be a
 * function of the request, to choose a language or a context for each.
 *
 * @example
 * app.post('/users', validateRequest({ body: newUser }), (req, res) => res.json({ email: req.body.email }));
 */
export function validateRequest<Schemas extends RequestSchemas>(
  schemas: Schemas,
  options: ParseOptions | ((request: Request) => ParseOptions) = {},
): RequestHandler<Validated<Schemas, 'params'>, unknown, Validated<Schemas, 'body'>, Validated<Schemas, 'query'>> {
  assertKnownParts(schemas);
  const fixedChecks = prepareChecks(schemas, typeof options === 'function' ? {} : options);

  function validate(request: Request, response: Response, next: NextFunction): void {
    const checks = typeof options === 'function' ? prepareChecks(schemas, options(request)) : fixedChecks;
    admit(request, response, checks).then(
      (isValid) => {
        if (isValid) next();
      },
      // `next(undefined)` and `next('route')` would let the request through, so only an Error or the like is passed on.
      (thrown) => next(typeof thrown === 'object' && thrown ? thrown : new Error('A test threw.', { cause: thrown })),
    );
  }
  return validate as never;
}
