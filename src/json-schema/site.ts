import type { AnySchema } from '../schema/schema';
import type { Definitions } from './definitions';
import type { Dialect } from './dialect';
import type { JSONSchema } from './json';
import type { Unsupported } from './unsupported';

/** What one call of `toJSONSchema` shares between all parts of the schema. */
export interface Conversion {
  readonly target: string;
  readonly dialect: Dialect;
  readonly io: 'input' | 'output';
  readonly context: object | undefined;
  readonly definitions: Definitions;
  readonly unsupported: Unsupported[];
  /** What each lazy's function gave. Calling it once gives a recursive schema an identity to be found by. */
  readonly built: Map<unknown, { plain: AnySchema; optional?: AnySchema }>;
  /** Converts a schema that lies inside another. */
  convert(schema: unknown, site: Site): JSONSchema;
}

/** A place in the schema that is being converted. */
export interface Site extends Conversion {
  readonly path: string;
  /** Under `strict()`, no transform runs and no default applies. */
  readonly isStrict: boolean;
}

/** Records what cannot be expressed. Gives the schema that stands in for it, which demands nothing. */
export function report({ path, unsupported }: Site, feature: string): JSONSchema {
  if (!unsupported.some((known) => known.path === path && known.feature === feature)) {
    unsupported.push({ path, feature });
  }
  return {};
}
