import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Reference } from '../reference';
import type { Optionals } from './flags';
import type { Flatten, MakePartial, Member } from './shape';

// The parameters are unused on purpose: any two of these are assignable, yet `infer` can read them.
interface Tag<_TParts, _TEarlier> {
  tag?: never;
}

/**
 * Remembers, in a schema's context type, what the schema was built from. Plug-ins augment the schema classes, whose
 * type parameters must therefore stay Yup's, so there is no other place for what {@link InferInput} needs. Of several in
 * an intersection, the first counts.
 */
export interface BuiltFrom<TParts, TEarlier = unknown> {
  '~builtFrom'?: () => Tag<TParts, TEarlier>;
}

type Latest<TContext> = 0 extends 1 & TContext
  ? [unknown, unknown]
  : TContext extends { '~builtFrom'?: () => Tag<infer TParts, infer TEarlier> }
    ? [TParts, TEarlier]
    : [unknown, unknown];

/** Every field given to `object()`, `shape()` and `concat()`; the later one where a key repeats. */
type FieldsOf<TContext> =
  Latest<TContext> extends [{ fields: infer TFields }, infer TEarlier]
    ? TFields & Omit<FieldsOf<TEarlier>, keyof TFields>
    : Latest<TContext> extends [{ both: [infer TLeft, infer TRight] }, unknown]
      ? FieldsOf<TRight> & Omit<FieldsOf<TLeft>, keyof FieldsOf<TRight>>
      : unknown;

type FieldInput<TField, TOutput> = TField extends Reference
  ? TOutput | undefined
  : InputOf<TField> | Optionals<TOutput>;

type StrippedKeys<TFields> = {
  [TKey in keyof TFields]: TFields[TKey] extends { __flags: infer TFlags }
    ? 's' extends TFlags
      ? TKey
      : never
    : never;
}[keyof TFields];

type ObjectInput<TOutput, TFields, TKept> = Flatten<
  MakePartial<
    {
      [TKey in keyof TOutput]: TKey extends keyof TFields ? FieldInput<TFields[TKey], TOutput[TKey]> : TOutput[TKey];
    } & {
      [TKey in Exclude<StrippedKeys<TFields> & TKept, keyof TOutput>]: InputOf<TFields[TKey]>;
    }
  >
>;

type PresentInput<TOutput, TContext, TKept, TParts = Latest<TContext>[0]> = TParts extends
  | { fields: unknown }
  | { both: unknown }
  ? ObjectInput<TOutput, FieldsOf<TContext>, TKept>
  : TParts extends { item: infer TItem }
    ? unknown extends TItem
      ? TOutput
      : InputOf<TItem>[]
    : TParts extends { items: infer TItems }
      ? { -readonly [TIndex in keyof TItems]: InputOf<TItems[TIndex]> }
      : TParts extends { values: infer TValue }
        ? { [TKey in keyof TOutput]: InputOf<TValue> }
        : TParts extends { branch: infer TBranch }
          ? NonNullable<InputOf<TBranch>>
          : TOutput;

// An object's `fields` tell which of the stripped ones `pick` and `omit` have kept, since its output has none of them.
type InputOf<TMember> = TMember extends { __outputType: infer T; __context: infer TContext; __flags: infer TFlags }
  ? unknown extends T
    ? T
    :
        | PresentInput<NonNullable<T>, TContext, TMember extends { fields: infer TFields } ? keyof TFields : never>
        | Optionals<T>
        | (0 extends 1 & TFlags ? never : 'd' extends TFlags ? undefined : never)
  : TMember extends StandardSchemaV1<infer TInput, any>
    ? TInput
    : never;

/**
 * The type of what a schema takes without coercion: its output type, in which whatever has a default may be left out,
 * stripped fields are present, and other libraries' schemas have their own input types.
 */
export type InferInput<TSchema extends Member> = InputOf<TSchema>;
