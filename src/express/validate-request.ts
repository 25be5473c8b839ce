import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { Boundary } from '../http/boundary';
import type { BoundarySchema, ParseOptions } from '../http/options';
import { toProblem } from '../http/problem';
import type { Result } from '../schema/seam/result';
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

interface Check {
  part: Part;
  boundary: Boundary<unknown>;
}

function prepareChecks(schemas: RequestSchemas, options: ParseOptions): Check[] {
  return (Object.keys(partReaders) as Part[]).flatMap((part) => {
    const schema = schemas[part];
    return schema ? { part, boundary: new Boundary(schema, options) } : [];
  });
}

function assertKnownParts(schemas: RequestSchemas): void {
  const names = Object.keys(schemas ?? {});
  if (names.length === 0 || !names.every((name) => Object.hasOwn(partReaders, name))) {
    throw new TypeError('validateRequest takes an object of schemas, with the keys body, query, params or headers.');
  }
}

function checkPart(request: Request, { part, boundary }: Check): Result<unknown> | Promise<Result<unknown>> {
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
  if (part === 'body') {
    request.body = value;
  } else if (part === 'params') {
    request.params = value as Request['params'];
  } else if (part === 'query') {
    // In Express 5, `query` is a getter with no setter.
    Object.defineProperty(request, part, { value, writable: true, enumerable: true, configurable: true });
  }
}

function sendProblem(response: Response, checks: Check[], results: Result<unknown>[]): void {
  const issues = results.flatMap((result, position) =>
    result.success ? [] : result.issues.map((issue) => ({ ...issue, in: checks[position]?.part })),
  );
  const problem = toProblem(issues.slice(0, checks[0]?.boundary.limits.issues));
  response.status(problem.status).type('application/problem+json').json(problem);
}

/** A valid request goes on with its cast values; an invalid one is left unchanged and answered. */
async function admit(checks: Check[], request: Request, response: Response, next: NextFunction): Promise<void> {
  try {
    const results: Result<unknown>[] = [];
    for (const check of checks) results.push(await checkPart(request, check));
    if (!results.every((result) => result.success)) return sendProblem(response, checks, results);
    checks.forEach(({ part }, position) => {
      replacePart(request, part, results[position]?.data);
    });
  } catch (thrown) {
    // `next(undefined)` and `next('route')` would let the request through.
    return next(typeof thrown === 'object' && thrown ? thrown : new Error('A test threw.', { cause: thrown }));
  }
  next();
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
    void admit(checks, request, response, next);
  }
  return validate as never;
}
