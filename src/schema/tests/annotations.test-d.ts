import {
  type AnyObjectSchema,
  type AnySchema,
  type ArraySchema,
  array,
  boolean,
  date,
  type InferType,
  type ISchema,
  lazy,
  mixed,
  type NumberSchema,
  number,
  type ObjectSchema,
  object,
  ref,
  type Schema,
  type StringSchema,
  string,
  tuple,
  ValidationError,
} from 'formwright';
import { expectTypeOf } from 'vitest';

interface Person {
  name: string;
  age?: number;
  role: 'reader' | 'editor' | null;
  pets: { born: Date }[];
}

const fields = {
  name: string().required(),
  age: number(),
  role: string<'reader' | 'editor'>().nullable().defined(),
  pets: array(object({ born: date().required() })).required(),
};

// An annotation holds a schema to an existing type.
const person: ObjectSchema<Person> = object(fields);
const shaped: ObjectSchema<Person> = object().shape(fields);
const general: Schema<Person> = object(fields);
expectTypeOf(person.validateSync({})).toEqualTypeOf<Person>();
expectTypeOf(shaped.pick(['name']).cast({})).toEqualTypeOf<{ name: string }>();
expectTypeOf<InferType<typeof general>>().toEqualTypeOf<Person>();

// @ts-expect-error A field has the wrong type.
object({ ...fields, name: number().required() }) satisfies ObjectSchema<Person>;
// @ts-expect-error A required field is optional.
object({ ...fields, name: string() }) satisfies ObjectSchema<Person>;
// @ts-expect-error A field is missing.
object({ name: fields.name }) satisfies ObjectSchema<Person>;
// @ts-expect-error The schema lets undefined through.
string() satisfies Schema<string>;
// @ts-expect-error The key is not a field.
person.pick(['height']);
// @ts-expect-error The default has the wrong type.
number().default('a');

string().required() satisfies StringSchema<string>;
number().nullable() satisfies NumberSchema<number | null | undefined>;
array(string().required()).required() satisfies ArraySchema<string[], object>;
[mixed(), string(), boolean(), date(), array(), tuple([number()]), person] satisfies Schema[];
[string().strip(), string().default('a'), person] satisfies AnySchema[];
[person, object(), object({ a: string() }).nullable()] satisfies AnyObjectSchema[];
[lazy(() => string()), string()] satisfies ISchema<string | undefined>[];

// A recursive schema needs its annotation.
type Folder = { title: string; folders?: Folder[] };
const folder: ObjectSchema<Folder> = object({ title: string().required(), folders: array(lazy(() => folder)) });
const loose: Schema<Folder> = object({ title: string().required(), folders: lazy(() => array(loose)) });

// Generic code keeps the type of the schema that it is given.
declare function parse<T>(schema: Schema<T>): T;
function read<T extends AnyObjectSchema>(schema: T): Promise<InferType<T>> {
  return schema.validate({});
}
expectTypeOf(parse(number().required())).toEqualTypeOf<number>();
expectTypeOf(read(person)).toEqualTypeOf<Promise<Person>>();

interface Extended extends InferType<typeof folder> {
  id: number;
}
expectTypeOf<Extended['title']>().toEqualTypeOf<string>();

// Callbacks are typed from the schema.
string()
  .required()
  .test((value, context) => {
    expectTypeOf(value).toEqualTypeOf<string>();
    expectTypeOf(context.path).toEqualTypeOf<string>();
    return context.createError({ message: ({ path }) => path });
  });
number()
  .nullable()
  .test('name', 'message', async function (value) {
    expectTypeOf(value).toEqualTypeOf<number | null | undefined>();
    return this.parent.other === value;
  });
string().when(['a', 'b'], ([a], schema) => (a ? schema.email() : schema));
number().when('a', {
  is: (a: number) => a > 1,
  then: (schema) => schema.integer(),
  otherwise: (schema) => schema.strip(),
});
number()
  .min(ref('least'), ({ min }) => `${min}`)
  .oneOf([1, ref<number>('other')]);

// A context type is checked where the schema is used.
const withContext = string<string, { user: number }>().test((_value, { options }) => options.context?.user === 1);
withContext.validateSync('a', { context: { user: 1 } });
// @ts-expect-error The context has the wrong type.
withContext.validateSync('a', { context: { user: 'Ann' } });

// Checks narrow an unknown value.
declare const input: unknown;
if (person.isValidSync(input)) expectTypeOf(input).toEqualTypeOf<Person>();
if (fields.name.isType(input)) expectTypeOf(input).toEqualTypeOf<string>();
if (ValidationError.isError(input)) expectTypeOf(input.inner).toEqualTypeOf<ValidationError[]>();

expectTypeOf(fields.name.cast(input, { assert: 'ignore-optionality' })).toEqualTypeOf<string | null | undefined>();
expectTypeOf(object({ a: string().default('a'), b: number() }).getDefault()).toEqualTypeOf<{ a: 'a'; b: undefined }>();
