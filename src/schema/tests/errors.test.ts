import { array, mixed, number, object, printValue, string, ValidationError } from 'formwright';
import { expect, test } from 'vitest';
import { errorOf, testCases } from './cases';

testCases({
  'a label takes the place of the path in messages only': {
    schema: object({ age: number().label('Your age').min(1) }),
    messages: [[{ age: 0 }, 'Your age must be greater than or equal to 1']],
    failures: [[{ age: 0 }, 'age:min']],
  },
  'a message can quote the value, the original and the label': {
    schema: number().label('Age').max(1, '${label}: ${ value } from ${originalValue}, ${nothing}'),
    messages: [['02', 'Age: 2 from 02, undefined']],
  },
  'a message can be a function of the params': {
    schema: object({ age: number().min(5, ({ path, min, value }) => `${path} is ${min - value} short`) }),
    messages: [[{ age: 3 }, 'age is 2 short']],
  },
  'typeError replaces the message for a wrong type': {
    schema: number().typeError('${originalValue} is no ${type}'),
    messages: [['x', 'x is no number']],
  },
  'the rules of one value fail in the order written': {
    schema: string().email().min(3).matches(/z/),
    failures: [['a', 'email', 'min', 'matches']],
  },
});

test('a message need not be text', async () => {
  const schema = number()
    .min(5, ({ min }) => ({ key: 'tooSmall', min }))
    .integer({ key: 'notWhole' });
  const error = await errorOf(() => schema.validate(1.5, { abortEarly: false }));
  expect(error.errors).toEqual([{ key: 'tooSmall', min: 5 }, { key: 'notWhole' }]);
  expect((await errorOf(() => schema.validate(1))).message).toEqual({ key: 'tooSmall', min: 5 });
});

test('an error at the root has an empty path, and the cast value', async () => {
  const error = await errorOf(() => number().min(3).validate('2'));
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'ValidationError', path: '', type: 'min', value: 2, inner: [] });
  expect(error.params).toMatchObject({ value: 2, originalValue: '2', path: '', label: undefined, min: 3 });
  expect(String(error)).toBe('ValidationError: this must be greater than or equal to 3');
});

test('gathered errors are counted in the message, unless there is one', async () => {
  const schema = array(number().min(1, 'small'));
  const several = await errorOf(() => schema.validate([0, '0'], { abortEarly: false }));
  expect(several).toMatchObject({
    message: '2 errors occurred',
    errors: ['small', 'small'],
    value: [0, 0],
    type: undefined,
  });
  expect(several.inner.map((error) => error instanceof ValidationError && error.errors)).toEqual([
    ['small'],
    ['small'],
  ]);
  const one = await errorOf(() => schema.validate([0], { abortEarly: false }));
  expect(one).toMatchObject({ message: 'small', inner: [{ path: '[0]', value: 0, params: { min: 1 } }] });
});

test('the stack of an error leads to the caller', async () => {
  function checkSignUp() {
    string().required().validateSync('');
  }
  expect((await errorOf(checkSignUp)).stack).toContain('checkSignUp');
});

test('disableStackTrace leaves out the frames and nothing else', async () => {
  const error = await errorOf(() => string().required().validateSync('', { disableStackTrace: true }));
  expect(error).toMatchObject({ name: 'ValidationError', type: 'required', errors: ['this is a required field'] });
  expect(error.stack ?? '').not.toContain('errors.test');
});

test('an error survives JSON with its path and messages', async () => {
  const error = await errorOf(() => object({ id: number().required() }).validate({}, { abortEarly: false }));
  expect(JSON.parse(JSON.stringify(error))).toMatchObject({
    name: 'ValidationError',
    message: 'id is a required field',
    errors: ['id is a required field'],
    inner: [{ path: 'id', type: 'optionality', message: 'id is a required field' }],
  });
});

test('a ValidationError can be made from messages', () => {
  expect(new ValidationError('No', 1, 'a', 'custom')).toMatchObject({
    message: 'No',
    errors: ['No'],
    inner: [],
    value: 1,
    path: 'a',
    type: 'custom',
  });
  expect(new ValidationError(['a', 'b'] as never)).toMatchObject({ message: '2 errors occurred', errors: ['a', 'b'] });
});

test('a ValidationError made from others is flat', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((message) => new ValidationError(message)) as any[];
  const error = new ValidationError([new ValidationError([a, b]), c]);
  expect(error.errors).toEqual(['a', 'b', 'c']);
  expect(error.inner).toEqual([a, b, c]);
});

test('isError knows an error by its name', () => {
  expect(ValidationError.isError(new ValidationError('No'))).toBe(true);
  expect(ValidationError.isError({ name: 'ValidationError' })).toBe(true);
  expect(ValidationError.isError(new Error('No'))).toBe(false);
  expect(ValidationError.isError(undefined)).toBeFalsy();
});

test('formatError fills a message as validation does', () => {
  expect(ValidationError.formatError('${path} < ${max}', { path: 'a', max: 2 })).toBe('a < 2');
  expect(ValidationError.formatError('${path}', { path: 'a', label: 'A' })).toBe('A');
  expect(ValidationError.formatError(({ path }: any) => path, {})).toBe('this');
});

test('a message function can read the path behind a label', async () => {
  const schema = object({
    a: mixed()
      .label('A')
      .required(({ path, originalPath }: any) => `${path} at ${originalPath}`),
  });
  expect((await errorOf(() => schema.validate({}))).message).toBe('A at a');
});

test.each([
  [-0, '-0'],
  [Number.NaN, 'NaN'],
  ['a', 'a'],
  [true, 'true'],
  [null, 'null'],
  [undefined, 'undefined'],
  [Symbol('s'), 'Symbol(s)'],
  [Math.max, '[Function max]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(Number.NaN), 'Invalid Date'],
  [new RangeError('far'), '[RangeError: far]'],
  [/a/g, '/a/g'],
  [[1, 'a'], '[\n  "1",\n  "a"\n]'],
  [{ a: undefined }, '{\n  "a": "undefined"\n}'],
])('printValue writes %o as %j', (value, printed) => {
  expect(printValue(value)).toBe(printed);
});

test('printValue can quote strings', () => {
  expect([printValue('a', true), printValue(1, true)]).toEqual(['"a"', '1']);
});
