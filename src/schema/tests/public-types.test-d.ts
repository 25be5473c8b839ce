import type * as ours from 'formwright';
import { array, lazy, number, object, ref, string, tuple } from 'formwright';
import { expectTypeOf } from 'vitest';
import type * as yup from 'yup';

// Every value that Yup exports is exported here. Its types declare Lazy and Reference as values, which they are not.
expectTypeOf<Exclude<keyof typeof yup, keyof typeof ours | 'default' | 'Lazy' | 'Reference'>>().toBeNever();

// The types that compute give what Yup's give.
expectTypeOf<ours.Flags>().toEqualTypeOf<yup.Flags>();
expectTypeOf<ours.AnyObject>().toEqualTypeOf<yup.AnyObject>();
expectTypeOf<ours.Maybe<1>>().toEqualTypeOf<yup.Maybe<1>>();
expectTypeOf<ours.Defined<1 | null | undefined>>().toEqualTypeOf<yup.Defined<1 | null | undefined>>();
expectTypeOf<ours.NotNull<1 | null | undefined>>().toEqualTypeOf<yup.NotNull<1 | null | undefined>>();
expectTypeOf<ours.Optionals<1 | null>>().toEqualTypeOf<yup.Optionals<1 | null>>();
expectTypeOf<ours.SetFlag<'s', 'd'>>().toEqualTypeOf<yup.SetFlag<'s', 'd'>>();
expectTypeOf<ours.SetFlag<'', 'd'>>().toEqualTypeOf<yup.SetFlag<'', 'd'>>();
expectTypeOf<ours.UnsetFlag<'d', 'd'>>().toEqualTypeOf<yup.UnsetFlag<'d', 'd'>>();
expectTypeOf<ours.ToggleDefault<'', 1>>().toEqualTypeOf<yup.ToggleDefault<'', 1>>();
expectTypeOf<ours.ToggleDefault<'d', undefined>>().toEqualTypeOf<yup.ToggleDefault<'d', undefined>>();
expectTypeOf<ours.MakePartial<{ a: 1 | undefined; b: 1 }>>().branded.toEqualTypeOf<{ a?: 1 | undefined; b: 1 }>();

const shape = { name: string().required(), age: number().default(1) } satisfies ours.ObjectShape;
expectTypeOf<ours.TypeFromShape<typeof shape, ours.AnyObject>>().toEqualTypeOf<{ name: string; age: number }>();
expectTypeOf<ours.DefaultFromShape<typeof shape>['name']>().toBeUndefined();
expectTypeOf<ours.Asserts<typeof shape.name>>().toEqualTypeOf<string>();

// The types of arguments take what programs give them, and go where Yup's go.
const message: ours.Message<{ min: number }> = ({ min, path }) => `${path} ${min}`;
const byPath = ({ path, label, value, originalValue, spec }: ours.MessageParams) =>
  [path, label, value, originalValue, spec.optional].join();
const byAnything = (params: ours.AnyMessageParams) => String(params.anything);
const thunk: ours.DefaultThunk<number, { start: number }> = (options) => options?.context?.start ?? 0;
const guard: ours.MixedTypeGuard<URL> = (value): value is URL => value instanceof URL;
const moved: ours.CreateErrorOptions = { path: 'a', message: byPath, params: { a: 1 }, type: 'moved' };
const check: ours.TestFunction<number | undefined, ours.AnyObject> = (value, context: ours.TestContext) =>
  value === 1 || context.createError(moved);
const configuration: ours.TestConfig<number | undefined, ours.AnyObject> = {
  name: 'one',
  exclusive: true,
  skipAbsent: true,
  params: {},
  message: byAnything,
  test: check,
};
const validating: ours.ValidateOptions<{ a: 1 }> = {
  strict: true,
  abortEarly: false,
  stripUnknown: true,
  recursive: false,
  disableStackTrace: true,
  context: { a: 1 },
};
const casting: ours.CastOptions = { assert: false, stripUnknown: true, context: { a: 1 } };
number().min(1, message).test(configuration).validateSync(number().cast(1, casting), validating);
number<number, { start: number }>().default(thunk);
({ type: 'url', check: guard }) satisfies ours.MixedOptions<URL>;
({ mixed: { required: 'a' }, number: { min: message }, tuple: { notType: byPath } }) satisfies ours.LocaleObject;
expectTypeOf<ours.TestOptions>().toHaveProperty('originalValue');

// The types of results fit what the methods give.
ref<number>('a') satisfies ours.Reference<number>;
lazy(() => shape.name) satisfies ours.Lazy<string> & ours.LazySchema<string>;
tuple([shape.name]) satisfies ours.TupleSchema<[string] | undefined>;
shape.name.spec satisfies ours.SchemaSpec<unknown>;
shape.name.meta() satisfies ours.SchemaMetadata | undefined;
shape.name.describe() satisfies ours.SchemaDescription;
array().describe() satisfies ours.SchemaInnerTypeDescription;
object().describe() satisfies ours.SchemaObjectDescription;
ref('a').describe() satisfies ours.SchemaRefDescription;
({ type: 'lazy' }) satisfies Partial<ours.SchemaLazyDescription>;
object().describe().fields satisfies Record<string, ours.SchemaFieldDescription>;
object().describe() satisfies yup.SchemaObjectDescription;
