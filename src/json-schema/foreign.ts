import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { AnySchema } from '../schema/schema';
import type { JSONSchema } from './json';
import { report, type Site } from './site';

type Standard = StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

function standardOf({ spec }: AnySchema): Standard {
  return (spec as unknown as { standard: StandardSchemaV1 }).standard['~standard'];
}

/** Whether a field of another library may be left out. The only way to know is to give it `undefined`. */
export function foreignAbsence(schema: AnySchema, site: Site): 'required' | 'optional' {
  if (schema.gates.optionality) return schema.spec.optional ? 'optional' : 'required';
  const { validate, vendor } = standardOf(schema);
  const verdict = validate(undefined);
  if (!(verdict instanceof Promise)) {
    return verdict.issues || (site.io === 'output' && verdict.value !== undefined) ? 'required' : 'optional';
  }
  // Nobody waits for this answer, so its failure must not go unhandled.
  verdict.catch(() => {});
  report(site, `whether an async ${vendor} schema is required`);
  return 'optional';
}

/** Moves a whole document into ours: its named schemas join our own, and its references follow them. */
function embed(document: JSONSchema, { definitions }: Site): JSONSchema {
  const { $schema: _version, $defs, definitions: older, ...root } = document;
  const inner = Object.entries({ $defs, definitions: older }).flatMap(([section, named]) =>
    Object.entries((named ?? {}) as Record<string, JSONSchema>).map(([key, json]) => ({
      pointer: `#/${section}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`,
      name: definitions.reserve(key),
      json,
    })),
  );
  const rootName = /"\$ref":"#"/.test(JSON.stringify(document)) ? definitions.reserve(undefined) : undefined;
  const names = new Map<unknown, string | undefined>([
    ['#', rootName],
    ...inner.map(({ pointer, name }) => [pointer, name] as const),
  ]);
  const relink = (json: JSONSchema): JSONSchema =>
    JSON.parse(JSON.stringify(json), (key, value) => {
      const name = key === '$ref' ? names.get(value) : undefined;
      return name ? definitions.pointerTo(name) : value;
    });

  for (const { name, json } of inner) definitions.define(name, relink(json));
  return rootName ? definitions.define(rootName, relink(root)) : relink(root);
}

/** What another library says of its own schema, through Standard JSON Schema. */
export function foreignKeywords(schema: AnySchema, site: Site): JSONSchema {
  const { jsonSchema, vendor } = standardOf(schema);
  if (!jsonSchema) return report(site, `a ${vendor} schema that does not implement Standard JSON Schema`);
  let document: JSONSchema;
  try {
    document = jsonSchema[site.io]({ target: site.target });
  } catch (error) {
    return report(site, `a ${vendor} schema (${error instanceof Error ? error.message : error})`);
  }
  return embed(document, site);
}
