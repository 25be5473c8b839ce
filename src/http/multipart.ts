import type { Limits } from './limits';
import { type Entry, Undecodable } from './name-tree';
import { Refusal } from './refusal';

/** The platform builds every part before it returns any, so the delimiters are counted first. */
function assertFewParts(bytes: Uint8Array, contentType: string, limit: number): void {
  const boundary = /;\s*boundary=(?:"([^"]+)"|([^\s;]+))/i.exec(contentType);
  if (!boundary) throw new Refusal('multipart');
  const delimiter = new TextEncoder().encode(`\n--${boundary[1] ?? boundary[2]}`);
  let parts = 0;
  for (let start = bytes.indexOf(0x0a); start !== -1; start = bytes.indexOf(0x0a, start + 1)) {
    let matched = 1;
    while (matched < delimiter.length && bytes[start + matched] === delimiter[matched]) matched++;
    if (matched === delimiter.length && ++parts > limit) throw new Refusal('keys', { limit });
  }
}

/** The fields and files of a multipart body. */
export async function multipartEntries(bytes: Uint8Array, contentType: string, limits: Limits): Promise<Entry[]> {
  assertFewParts(bytes, contentType, limits.keys);
  const body = new Response(bytes as BodyInit, { headers: { 'content-type': contentType } });
  const form = await body.formData().catch(() => {
    throw new Refusal('multipart');
  });
  // The platform reads every text part as UTF-8, and leaves U+FFFD where it is not.
  return Array.from(form, ([name, value]): Entry => {
    if (name.includes('\uFFFD')) throw new Undecodable('UTF-8').refusalAt([]);
    return [name, typeof value === 'string' && value.includes('\uFFFD') ? new Undecodable('UTF-8') : value];
  });
}
