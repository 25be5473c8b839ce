export type { JSONSchemaTarget } from './dialect';
export type { JSONSchema } from './json';
export type { JSONSchemaOptions } from './options';
export { toStandardJSONSchema } from './standard';
export { toJSONSchema } from './to-json-schema';
export { JSONSchemaError, type Unsupported } from './unsupported';
