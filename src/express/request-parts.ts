import type { Request } from 'express';
import type { Boundary, Input } from '../http/boundary';
import { bodyKindOf } from '../http/content-type';
import { appendKey } from '../http/name-syntax';
import type { Entry } from '../http/name-tree';
import { searchOf } from '../http/parse-query';
import { decodeRequestBody } from '../http/request-body';
import { queryEntries } from '../http/url-encoded';
import { readKey, writeKey } from '../schema/seam/path';
import { readStream } from './read-stream';

export type Part = 'params' | 'query' | 'headers' | 'body';

function isGroup(value: unknown): value is object {
  return Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
}

/** Undoes a form parser's nesting, of which each has its own, so that names are decoded the same way after any. */
function* entriesUnder(name: string, value: unknown, depthLeft: number): Generator<Entry> {
  if (!isGroup(value)) {
    yield [name, value];
  } else if (depthLeft === 0) {
    // The name is already too deep, and the decoder refuses it.
    yield [appendKey(name, '0'), ''];
  } else if (Array.isArray(value) && value.length > 1 && !value.some(isGroup)) {
    for (const item of value) yield [name, item];
  } else if (Array.isArray(value) && value.length === 1 && !isGroup(value[0])) {
    yield [`${name}[]`, value[0]];
  } else {
    for (const [key, child] of Object.entries(value)) {
      yield* entriesUnder(name ? `${name}[${key}]` : key, child, depthLeft - 1);
    }
  }
}

// Express 4's parsers set an empty body even when they leave the stream alone; serverless hosts set a full one.
function isUnset(body: unknown): boolean {
  if (typeof body !== 'object') return body === undefined;
  if (ArrayBuffer.isView(body)) return false;
  for (const _key in body) return false;
  return body !== null;
}

// Express changes each request's prototype, which makes its properties slow to read, so each is read once.
function readBody(request: Request, boundary: Boundary<unknown>): Input | Promise<Input> {
  const { body, headers } = request;
  const contentType = headers['content-type'] ?? '';
  if (isUnset(body) && request.readableEnded === false) {
    const contentEncoding = headers['content-encoding'];
    return decodeRequestBody(boundary, { contentType, contentEncoding, read: (limit) => readStream(request, limit) });
  }
  const kind = bodyKindOf(contentType);
  if (kind === 'json' || !kind || !isGroup(body)) return { value: body, source: 'json' };
  return boundary.decode(entriesUnder('', body, boundary.limits.depth), 'form');
}

// Express 4 and 5 parse `a[b]=1` differently, so the URL is read afresh.
function readQuery(request: Request, boundary: Boundary<unknown>): Input {
  return boundary.decode(queryEntries(searchOf(request.url)), 'query');
}

function readParams(request: Request): Input {
  return { value: request.params, source: 'query' };
}

// Node writes header names in lower case, and a schema may not.
function readHeaders({ headers }: Request, boundary: Boundary<unknown>): Input {
  const value = { ...headers };
  for (const name of Object.keys(boundary.structure.fields ?? {})) {
    writeKey(value, name, readKey(headers, name.toLowerCase()));
  }
  return { value, source: 'query' };
}

/** How each part of a request is read, in the order in which their issues are listed. */
export const partReaders: Record<Part, (request: Request, boundary: Boundary<unknown>) => Input | Promise<Input>> = {
  params: readParams,
  query: readQuery,
  headers: readHeaders,
  body: readBody,
};
