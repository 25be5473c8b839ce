import { readKey, type Segment } from '../../schema/seam/path';
import type { Result } from '../../schema/seam/result';

/** What a form uses of a Formwright schema. It imports none of the classes, so a form without one bundles none. */
export interface OwnSchema {
  type: string;
  spec?: { types?: OwnSchema[] };
  fields?: Record<string, OwnSchema>;
  innerType?: OwnSchema;
  getDefault?(options: object): unknown;
  safeValidate(value: unknown, options: object): Promise<Result<unknown>>;
}

export function asOwnSchema(schema: object | undefined): OwnSchema | undefined {
  return schema && '__isYupSchema__' in schema && 'safeValidate' in schema
    ? (schema as unknown as OwnSchema)
    : undefined;
}

/** The schema declared at a path. Undefined below one whose shape depends on the value, such as `lazy`. */
export function schemaAt(root: OwnSchema | undefined, path: readonly Segment[]): OwnSchema | undefined {
  return path.reduce<OwnSchema | undefined>(
    (schema, key) => (readKey(schema?.fields ?? schema?.spec?.types, key) as OwnSchema) ?? schema?.innerType,
    root,
  );
}
