import type { Boundary, Input } from './boundary';
import { decoderFor, decodeText } from './charset';
import { bodyKindOf, charsetOf } from './content-type';
import { parseJson } from './json';
import { multipartEntries } from './multipart';
import { Refusal } from './refusal';
import { bodyEntries } from './url-encoded';

/** A request's body, apart from the server that received it. */
export interface RequestBody {
  contentType: string;
  contentEncoding: string | null | undefined;
  read(limit: number): Promise<Uint8Array>;
}

/** Reads and decodes a JSON, URL-encoded or multipart body. */
export async function decodeRequestBody(boundary: Boundary<unknown>, body: RequestBody): Promise<Input> {
  const { contentType, contentEncoding } = body;
  const { limits } = boundary;
  const kind = bodyKindOf(contentType);
  if (contentEncoding && contentEncoding.toLowerCase() !== 'identity') throw new Refusal('compressed');
  const bytes = await body.read(limits.bodySize);
  if (!kind) {
    if (bytes.length > 0) throw new Refusal('mediaType');
    return { value: undefined, source: 'json' };
  }
  if (kind === 'multipart') return boundary.decode(await multipartEntries(bytes, contentType, limits), 'form');

  const decoder = decoderFor(bytes, charsetOf(contentType));
  if (kind === 'urlEncoded') return boundary.decode(bodyEntries(bytes, decoder), 'form');
  return { value: parseJson(decodeText(bytes, decoder), limits), source: 'json' };
}
