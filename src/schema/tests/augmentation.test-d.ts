import {
  type AnyObject,
  addMethod,
  array,
  boolean,
  date,
  type Flags,
  type InferType,
  type Maybe,
  mixed,
  number,
  object,
  Schema,
  string,
  tuple,
} from 'formwright';
import { expectTypeOf } from 'vitest';

// Interfaces merge only if their type parameters match, names included. These are spelled as Yup's plug-ins spell them.
declare module 'formwright' {
  interface Schema<TType, TContext, TDefault, TFlags> {
    withHint(hint: string): this;
  }
  interface StringSchema<
    TType extends Maybe<string> = string | undefined,
    TContext = AnyObject,
    TDefault = undefined,
    TFlags extends Flags = '',
  > {
    asSlug(): StringSchema<NonNullable<TType>, TContext, TDefault, TFlags>;
  }
  interface NumberSchema<TType, TContext, TDefault, TFlags> {
    inSteps(step: number): this;
  }
  interface BooleanSchema<TType, TContext, TDefault, TFlags> {
    asConsent(): this;
  }
  interface DateSchema<TType, TContext, TDefault, TFlags> {
    onWeekdays(): this;
  }
  interface MixedSchema<TType, TContext, TDefault, TFlags> {
    asUpload(): this;
  }
  interface ArraySchema<
    TIn extends any[] | null | undefined,
    TContext,
    TDefault = undefined,
    TFlags extends Flags = '',
  > {
    ofEither<A extends AnyObject, B extends AnyObject>(
      schemas: [ObjectSchema<A, TContext>, ObjectSchema<B, TContext>],
    ): ArraySchema<(A | B)[], TContext, TFlags>;
  }
  interface TupleSchema<TType, TContext, TDefault, TFlags> {
    asRange(): this;
  }
  interface ObjectSchema<TIn, TContext, TDefault, TFlags> {
    withOneOf(keys: (keyof NonNullable<TIn>)[]): this;
  }
  interface CustomSchemaMetadata {
    [key: string]: unknown;
    tooltipText?: string;
  }
}

addMethod(string, 'asSlug', function () {
  return this.matches(/^[a-z-]+$/).lowercase();
});
addMethod(number, 'inSteps', function (step: number) {
  return this.test('step', (value) => value === undefined || value % step === 0);
});
addMethod(Schema, 'withHint', function (tooltipText: string) {
  return this.meta({ tooltipText });
});

const schema = object({
  slug: string().withHint('a').asSlug().min(1),
  size: number().required().inSteps(5).max(50),
  terms: boolean().required().asConsent(),
  day: date().required().onWeekdays(),
  upload: mixed<Blob>().required().asUpload(),
  range: tuple([number().required()]).required().asRange(),
  blocks: array().ofEither([object({ heading: string().required() }), object({ size: number().required() })]),
}).withOneOf(['slug', 'size']);

expectTypeOf<InferType<typeof schema>>().toEqualTypeOf<{
  slug: string;
  size: number;
  terms: boolean;
  day: Date;
  upload: Blob;
  range: [number];
  blocks: ({ heading: string } | { size: number })[];
}>();

expectTypeOf(string().meta()?.tooltipText).toEqualTypeOf<string | undefined>();
// @ts-expect-error The added metadata has a type.
string().meta({ tooltipText: 1 });
// @ts-expect-error A method added to strings is not on numbers.
number().asSlug();
