import { parsePath, readPath, writePath } from '../../schema/seam/path';
import type { ValidateOptions } from '../../schema/typing/options';
import { isContainer } from '../tree/plain-data';
import type { FieldValues, Resolver, ResolverOptions, ResolverResult } from '../types';
import type { ResolverField } from '../types/fields';
import type { Unchecked } from '../types/primitives';
import { type AnyIssue, errorOfIssues, groupBy } from './issues';
import { resolverSchemas } from './schema-check';

/** A Formwright or a Yup schema whose output is `Output`. */
interface YupLikeSchema<Output> {
  readonly __outputType: Output;
  validate(value: unknown, options?: Unchecked): Promise<unknown>;
  validateSync(value: unknown, options?: Unchecked): unknown;
}

interface ThrownIssue extends Omit<AnyIssue, 'path'> {
  path?: string;
  inner?: ThrownIssue[];
}

function reportNatively({ fields, names = [] }: ResolverOptions<FieldValues>, errors: object): void {
  for (const name of names) {
    const path = parsePath(name);
    const field = readPath(fields, path) as ResolverField | undefined;
    for (const element of field?.refs ?? [field?.ref as HTMLInputElement | undefined]) {
      element?.setCustomValidity?.((readPath(errors, [...path, 'message']) as string | undefined) ?? '');
      element?.reportValidity?.();
    }
  }
}

function nestIssues(issues: ThrownIssue[], options: ResolverOptions<FieldValues>): object {
  const errors = {};
  const listsAll = options.criteriaMode === 'all' && !options.shouldUseNativeValidation;
  for (const [name, group] of groupBy(issues, ({ path }) => path ?? '')) {
    const path = name ? parsePath(name) : [''];
    const field = readPath(options.fields, path) as ResolverField | undefined;
    const error = { ...errorOfIssues(group as AnyIssue[], listsAll), ref: field?.ref };
    const prefix = `${path.join('.')}.`;
    const hasRows = options.names?.some(
      (other: string) => other.startsWith(prefix) && /\d/.test(other[prefix.length] ?? ''),
    );
    const slot = hasRows ? [...path, 'root'] : path;
    const below = readPath(errors, slot);
    writePath(errors, slot, isContainer(below) ? { ...below, ...error } : error);
  }
  return errors;
}

/**
 * Validates a form with a schema, like the `yupResolver` of `@hookform/resolvers`. With a Formwright schema a change
 * runs only the tests that it reaches.
 *
 * @param schemaOptions Passed on to `validate`. The context is the form's.
 * @param resolverOptions `mode: 'sync'` uses `validateSync`, and `raw` submits the values as they were entered.
 * @example
 * const form = useForm({ resolver: yupResolver(object({ email: string().email().required() })) });
 */
export function yupResolver<Input extends FieldValues, Context = Unchecked, Output = Input>(
  schema: YupLikeSchema<Input | null | undefined> & YupLikeSchema<Output | null | undefined>,
  schemaOptions?: ValidateOptions<Unchecked>,
  { mode, raw }: { mode?: 'async' | 'sync'; raw?: boolean } = {},
): Resolver<Input, Context, Output> {
  const resolver: Resolver = async (values, context, options): Promise<ResolverResult> => {
    let result: ResolverResult;
    try {
      const validateOptions = { abortEarly: false, ...schemaOptions, context };
      const output = await schema[mode === 'sync' ? 'validateSync' : 'validate'](values, validateOptions);
      result = { values: raw ? { ...values } : (output as FieldValues), errors: {} };
    } catch (error) {
      const { inner } = (error ?? {}) as ThrownIssue;
      if (!inner) throw error;
      result = { values: {}, errors: nestIssues(inner.length > 0 ? inner : [error as ThrownIssue], options) };
    }
    if (options.shouldUseNativeValidation) reportNatively(options, result.errors);
    return result;
  };
  resolverSchemas.set(resolver, { schema, schemaOptions, raw });
  return resolver as never;
}
