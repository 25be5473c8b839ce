/** The kinds of request body that can be read. */
export type BodyKind = 'json' | 'urlEncoded' | 'multipart';

/** What a Content-Type header says the body is. */
export function bodyKindOf(contentType: string): BodyKind | undefined {
  if (/^\s*(?:application|text)\/(?:[^\s;]+\+)?json\s*(?:;|$)/i.test(contentType)) return 'json';
  if (/^\s*application\/x-www-form-urlencoded\s*(?:;|$)/i.test(contentType)) return 'urlEncoded';
  return /^\s*multipart\/form-data\s*(?:;|$)/i.test(contentType) ? 'multipart' : undefined;
}

/** The charset that a Content-Type header declares. */
export function charsetOf(contentType: string): string | undefined {
  return /;\s*charset\s*=\s*["']?([^\s;,"']+)/i.exec(contentType)?.[1];
}
