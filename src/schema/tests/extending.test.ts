import * as formwright from 'formwright';
import {
  addMethod,
  array,
  date,
  isSchema,
  lazy,
  mixed,
  number,
  object,
  ref,
  Schema,
  StringSchema,
  string,
  tuple,
} from 'formwright';
import { expect, onTestFinished, test } from 'vitest';
import { testCases } from './cases';

class BigIntSchema extends Schema<bigint | undefined> {
  constructor() {
    super({ type: 'bigint', check: (value): value is bigint => typeof value === 'bigint' });
    this.withMutation(() => {
      this.transform((value) => (typeof value === 'string' && /^\d+$/.test(value) ? BigInt(value) : value));
    });
  }

  even() {
    return this.test({
      name: 'even',
      message: '${path} is odd',
      skipAbsent: true,
      test: (value: any) => value % 2n === 0n,
    });
  }
}

class SlugSchema extends StringSchema {
  slug() {
    return this.matches(/^[a-z-]+$/, 'no slug');
  }
}

testCases({
  'a subclass of Schema is a new type, usable as a field': {
    schema: object({ id: (new BigIntSchema() as any).required().even() }),
    accepts: [{ id: 2n }],
    casts: [[{ id: '4' }, { id: 4n }]],
    failures: [
      [{ id: '3' }, 'id:even'],
      [{ id: 'x' }, 'id:typeError'],
      [{}, 'id:optionality'],
    ],
  },
  'a subclass keeps its methods along a chain': {
    schema: (new SlugSchema().required().trim() as any).slug(),
    casts: [[' a-b ', 'a-b']],
    messages: [['A', 'no slug']],
  },
});

test.each([
  ['mixed', 'MixedSchema'],
  ['string', 'StringSchema'],
  ['number', 'NumberSchema'],
  ['boolean', 'BooleanSchema'],
  ['date', 'DateSchema'],
  ['array', 'ArraySchema'],
  ['object', 'ObjectSchema'],
])('%s() is a new %s', (type, className) => {
  const { [type]: create, [className]: Class } = formwright as any;
  for (const schema of [create(), new Class(), create().required().clone()]) {
    expect(schema).toBeInstanceOf(Class);
    expect(schema).toBeInstanceOf(Schema);
    expect(schema).toMatchObject({ type, __isYupSchema__: true });
  }
});

test('tuples and lazies have classes too', () => {
  expect(tuple([string()])).toBeInstanceOf(formwright.TupleSchema);
  expect(lazy(() => string())).toBeInstanceOf(formwright.LazySchema);
  expect(lazy(() => string()).type).toBe('lazy');
});

test('isSchema knows schemas and lazies from everything else', () => {
  const values = [string(), lazy(() => string()), { __isYupSchema__: true }, ref('a'), string, {}, null];
  expect(values.map((value) => Boolean(isSchema(value)))).toEqual([true, true, true, false, false, false, false]);
});

test('addMethod extends one type, for existing schemas too', () => {
  const earlier: any = string();
  addMethod(string, 'append', function (suffix: string) {
    return this.transform((value) => `${value}${suffix}`);
  });
  expect(earlier.required().append('!').cast('a')).toBe('a!');
  expect('append' in number()).toBe(false);
});

test('addMethod on Schema extends every type, and on mixed only mixed', () => {
  addMethod(Schema as any, 'hint', function (this: Schema, hint: string) {
    return this.meta({ hint });
  });
  addMethod(mixed, 'onlyMixed', function () {
    return this;
  });
  for (const schema of [string(), date(), array(), object()] as any[]) {
    expect(schema.hint('a').meta()).toEqual({ hint: 'a' });
    expect(schema.onlyMixed).toBeUndefined();
  }
});

test('addMethod can replace a built-in method', () => {
  const { email } = StringSchema.prototype;
  onTestFinished(() => addMethod(StringSchema, 'email', email));
  addMethod(string, 'email', function (message: string) {
    return this.matches(/@example\.com$/, { name: 'email', message, excludeEmptyString: true });
  });
  expect(['a@example.com', 'a@example.org'].map((value) => string().email().isValidSync(value))).toEqual([true, false]);
});

test('addMethod refuses wrong arguments', () => {
  expect(() => addMethod({} as never, 'a', () => string() as never)).toThrow(TypeError);
  expect(() => addMethod(string, 5 as never, () => string())).toThrow(TypeError);
  expect(() => addMethod(string, 'a', 5 as never)).toThrow(TypeError);
});

test('withMutation changes the schema in place, even one that has been used', () => {
  const schema = string();
  for (let run = 0; run < 300; run++) schema.validateSync('a');
  expect(schema.withMutation((same) => same.min(2).required())).toBe(schema);
  expect([schema.isValidSync('a'), schema.isValidSync(undefined)]).toEqual([false, false]);
  expect(schema.max(3)).not.toBe(schema);
});

test('withMutation on a field is seen by the object that holds it', () => {
  const name = string();
  const schema = object({ name });
  for (let run = 0; run < 300; run++) schema.validateSync({ name: 'a' });
  name.withMutation((same) => same.min(2));
  expect(schema.isValidSync({ name: 'a' })).toBe(false);
});

test('a clone is independent, and can change the spec', () => {
  const original = string().min(2);
  const copy = original.clone({ label: 'Copy', nullable: true });
  copy.withMutation((same) => same.max(2));
  expect(copy.spec).toMatchObject({ label: 'Copy', nullable: true });
  expect([original.isValidSync('abc'), copy.isValidSync('abc'), original.spec.label]).toEqual([true, false, undefined]);
});

test('plug-ins can read fields, innerType, spec, deps and tests', () => {
  const name = string()
    .label('Name')
    .default('a')
    .strict()
    .strip()
    .required()
    .min(2, 'short')
    .when('other', (_values, schema) => schema);
  expect(object({ name }).fields.name).toBe(name);
  expect(array(name).innerType).toBe(name);
  expect(tuple([name]).spec.types).toEqual([name]);
  expect(name.spec).toMatchObject({
    label: 'Name',
    default: 'a',
    strict: true,
    strip: true,
    optional: false,
    nullable: false,
    abortEarly: true,
    recursive: true,
  });
  expect(name.deps).toEqual(['other']);
  expect(name.tests.map((entry) => entry.OPTIONS)).toMatchObject([
    { name: 'required' },
    { name: 'min', message: 'short', params: { min: 2 }, exclusive: true },
  ]);
});

test('a plug-in can remove a test from a clone', () => {
  const schema = string().min(2).max(3).clone();
  schema.tests = schema.tests.filter((entry) => entry.OPTIONS?.name !== 'min');
  expect([schema.isValidSync('a'), schema.isValidSync('abcd')]).toEqual([true, false]);
});

test('a subclass may declare its type and its type check as class fields', () => {
  class ListSchema extends formwright.MixedSchema<unknown[]> {
    override readonly type = 'list';
    override _typeCheck = Array.isArray;
  }
  for (const schema of [new ListSchema(), new ListSchema().required()]) {
    expect([schema.isValidSync([]), schema.isValidSync('a'), schema.describe().type]).toEqual([true, false, 'list']);
  }
});
