import { splitName } from './name-syntax';
import type { BoundarySchema } from './options';
import { type StringifyQueryOptions, toQueryPairs } from './stringify-query';
import { declares, structureOf } from './structure';

interface Update {
  /** The parameters to set; undefined removes one. */
  changes: object;
  /** The values that stay, which conditional defaults may depend on. */
  current: object | undefined;
}

/** The query string with some top-level parameters replaced. The others keep their place and their exact spelling. */
export function updateQuery(
  schema: BoundarySchema,
  search: string,
  { changes, current }: Update,
  options: StringifyQueryOptions,
): string {
  function ownerOf(pair: string): string {
    const [name = ''] = new URLSearchParams(pair).keys();
    return declares(structureOf(schema), name) ? name : (splitName(name, Infinity)[0] ?? '');
  }

  const replacements = new Map<string, string[]>(Object.keys(changes).map((key) => [key, []]));
  for (const entry of toQueryPairs(schema, { ...current, ...changes }, options)) {
    const pair = new URLSearchParams([entry]).toString();
    replacements.get(ownerOf(pair))?.push(pair);
  }

  // Each replacement is taken where its name first stands, or else at the end.
  const pairs = search.replace(/^\?/, '').split('&').filter(Boolean);
  const inPlace = pairs.flatMap((pair) => replacements.get(ownerOf(pair))?.splice(0) ?? pair);
  return inPlace.concat(...replacements.values()).join('&');
}
