import type { Result } from '../schema/seam/result';
import type { InferType } from '../schema/typing/contract';
import { Boundary } from './boundary';
import type { BoundarySchema, ParseOptions } from './options';
import { queryEntries } from './url-encoded';

/** The part of a URL, absolute or not, between its `?` and its `#`. */
export function searchOf(url: string): string {
  const hash = url.indexOf('#');
  const beforeHash = hash === -1 ? url : url.slice(0, hash);
  const start = beforeHash.indexOf('?');
  return start === -1 ? '' : beforeHash.slice(start + 1);
}

function toSearch(query: string | URL | URLSearchParams): string {
  if (typeof query === 'string') return /^(?:[?/]|[a-z][a-z\d+.-]*:\/\/)/i.test(query) ? searchOf(query) : query;
  if (typeof query === 'object' && query !== null) {
    if ('search' in query && typeof query.search === 'string') return query.search.slice(1);
    if ('getAll' in query) return query.toString();
  }
  throw new TypeError('parseQuery takes a query string, a URL or a URLSearchParams.');
}

/**
 * Reads a query string into the schema's type. It is synchronous, so the schema must have no async test.
 *
 * @example
 * parseQuery(object({ page: number().default(1), tags: array(string()) }), '?tags=new');
 * // { success: true, data: { page: 1, tags: ['new'] } }
 */
export function parseQuery<S extends BoundarySchema>(
  schema: S,
  query: string | URL | URLSearchParams,
  options: ParseOptions = {},
): Result<InferType<S>> {
  const boundary = new Boundary(schema, options);
  const entries = queryEntries(toSearch(query));
  try {
    return boundary.checkSync(boundary.decode(entries, 'query'));
  } catch (error) {
    return boundary.refuse(error);
  }
}
