import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Optionals } from './flags';
import type { Flatten, MakePartial, Member } from './shape';

// The parameter is unused on purpose: any two of these are assignable, yet `infer` can read it.
interface Tag<_TPart> {
  tag?: never;
}

/**
 * Remembers, in a schema's context type, the parts that the schema was built from. Plug-ins augment the schema classes,
 * whose type parameters must therefore stay Yup's, so there is no other place for what {@link InferInput} needs. Where
 * several in an intersection name one part, the first counts.
 */
export type BuiltFrom<TParts> = { [TName in keyof TParts & string as `~${TName}`]?: () => Tag<TParts[TName]> };

/** A field, or a part with a name in brackets such as `[item]`. Unknown if the context does not remember it. */
type PartOf<TContext, TName extends string> = TContext[`~${TName}` & keyof TContext] extends
  | (() => Tag<infer TPart>)
  | undefined
  ? TPart
  : unknown;

/** An object's output lacks its stripped fields, so its `fields` say which keys there are. */
type WithStripped<TOutput, TKeys> = [TKeys] extends [keyof TOutput]
  ? TOutput
  : TOutput & Record<Exclude<TKeys & string, keyof TOutput>, never>;

type ObjectInput<TOutput, TContext> = Flatten<
  MakePartial<{ [TKey in keyof TOutput]: InputOf<PartOf<TContext, TKey & string>, TOutput[TKey]> }>
>;

/** What an array, a tuple, a record or a union takes; for any other schema, its output. */
type OtherInput<TOutput, TContext> = [
  PartOf<TContext, '[item]'>,
  PartOf<TContext, '[items]'>,
  PartOf<TContext, '[value]'>,
] extends [infer TItem, infer TItems, infer TValue]
  ? unknown extends TItem
    ? unknown extends TItems
      ? unknown extends TValue
        ? NonNullable<InputOf<PartOf<TContext, '[branch]'>, TOutput>>
        : { [TKey in keyof TOutput]: InputOf<TValue> }
      : { -readonly [TIndex in keyof TItems]: InputOf<TItems[TIndex]> }
    : InputOf<TItem>[]
  : never;

/** What a schema takes. `TOtherwise` stands for a part that is a `ref`, or is not remembered. */
type InputOf<TMember, TOtherwise = never> = TMember extends {
  __outputType: infer T;
  __context: infer TContext;
  __flags: infer TFlags;
}
  ? unknown extends T
    ? T
    :
        | (TMember extends { fields: infer TFields }
            ? string extends keyof TFields
              ? NonNullable<T>
              : ObjectInput<WithStripped<NonNullable<T>, keyof TFields>, TContext>
            : OtherInput<NonNullable<T>, TContext>)
        | Optionals<T>
        | (0 extends 1 & TFlags ? never : 'd' extends TFlags ? undefined : never)
  : TMember extends StandardSchemaV1<infer TInput, any>
    ? TInput
    : TOtherwise;

/**
 * The type of what a schema takes without coercion: its output type, in which whatever has a default may be left out,
 * stripped fields are present, and other libraries' schemas have their own input types.
 */
export type InferInput<TSchema extends Member> = InputOf<TSchema>;
