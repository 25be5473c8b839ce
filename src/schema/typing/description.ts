import type { SchemaMetadata } from './options';

/** What `describe()` says of any schema. */
export interface SchemaDescription {
  type: string;
  label?: string;
  meta?: SchemaMetadata;
  oneOf: unknown[];
  notOneOf: unknown[];
  default?: unknown;
  nullable: boolean;
  optional: boolean;
  tests: { name?: string; params: Record<string, unknown> | undefined }[];
}

/** The description of an object. */
export interface SchemaObjectDescription extends SchemaDescription {
  fields: Record<string, SchemaFieldDescription>;
}

/** The description of an array (its item), a tuple (its items), a union (its branches) or a record (its value). */
export interface SchemaInnerTypeDescription extends SchemaDescription {
  innerType?: SchemaFieldDescription | SchemaFieldDescription[];
}

/** The description of a `ref`. */
export interface SchemaRefDescription {
  type: 'ref';
  key: string;
}

/** The description of a `lazy` that was given no value to resolve with. */
export interface SchemaLazyDescription {
  type: string;
  label?: string;
  meta?: SchemaMetadata;
}

/** The description of whatever can be a field. */
export type SchemaFieldDescription =
  | SchemaDescription
  | SchemaRefDescription
  | SchemaObjectDescription
  | SchemaInnerTypeDescription
  | SchemaLazyDescription;
