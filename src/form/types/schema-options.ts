import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { InferInput } from '../../schema/typing/input';
import type { FieldValues } from './fields';
import type { UseFormProps } from './options';

/** The values of a form with this schema. For a Formwright schema they include the fields that it strips. */
export type SchemaValues<TSchema> = TSchema extends StandardSchemaV1
  ? unknown extends InferInput<TSchema>
    ? FieldValues
    : Extract<InferInput<TSchema>, FieldValues>
  : never;

/** What a form with this schema submits. */
export type SchemaOutput<TSchema> = TSchema extends StandardSchemaV1
  ? Exclude<StandardSchemaV1.InferOutput<TSchema>, null | undefined>
  : never;

/**
 * The options of a form whose types all follow from its schema. `TSchema` has no constraint, so that
 * `typeof useForm<Values>` is valid for every overload.
 */
export type SchemaFormProps<TSchema, TContext> = Omit<
  UseFormProps<SchemaValues<TSchema>, TContext, SchemaOutput<TSchema>>,
  'schema'
> & { schema: TSchema extends StandardSchemaV1 ? TSchema : never };
