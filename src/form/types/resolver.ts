import type { FieldErrors } from './errors';
import type { FieldName, FieldValues, InternalFieldName, ResolverField } from './fields';
import type { CriteriaMode } from './modes';
import type { Unchecked } from './primitives';

/** A resolver's answer for valid values. */
export type ResolverSuccess<TTransformedValues> = { values: TTransformedValues; errors: Record<string, never> };

/** A resolver's answer for invalid values. */
export type ResolverError<TFieldValues extends FieldValues = FieldValues> = {
  values: Record<string, never>;
  errors: FieldErrors<TFieldValues>;
};

/** The values to submit, or the errors to show. */
export type ResolverResult<TFieldValues extends FieldValues = FieldValues, TTransformedValues = TFieldValues> =
  ResolverSuccess<TTransformedValues> | ResolverError<TFieldValues>;

/** A resolver's third argument. */
export interface ResolverOptions<TFieldValues extends FieldValues> {
  /** The fields being validated, nested as the values are. */
  fields: Record<InternalFieldName, ResolverField>;
  names?: FieldName<TFieldValues>[];
  criteriaMode?: CriteriaMode;
  shouldUseNativeValidation: boolean | undefined;
}

/** Validates a whole form in place of its fields' rules. */
export type Resolver<
  TFieldValues extends FieldValues = FieldValues,
  TContext = Unchecked,
  TTransformedValues = TFieldValues,
> = (
  values: TFieldValues,
  context: TContext | undefined,
  options: ResolverOptions<TFieldValues>,
) => ResolverResult<TFieldValues, TTransformedValues> | Promise<ResolverResult<TFieldValues, TTransformedValues>>;
