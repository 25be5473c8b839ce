import { array, mixed, number, object, ref, string, ValidationError } from 'formwright';
import { expect, test, vi } from 'vitest';
import { errorOf, failuresOf, testCases } from './cases';

const never = () => false;
const later = <T>(value: T) => new Promise<T>((resolve) => setTimeout(resolve, 1, value));

testCases({
  'a test has a name, a message and a function': {
    schema: number().test('even', '${path} is odd: ${value}', (value = 0) => value % 2 === 0),
    casts: [['2', 2]],
    messages: [[3, 'this is odd: 3']],
    failures: [[3, 'even']],
  },
  'the name and the message may be left out': {
    schema: mixed().test(never).test('named', never),
    messages: [[1, 'this is invalid', 'this is invalid']],
  },
  'any truthy result passes': {
    schema: mixed()
      .nullable()
      .test((value: any) => value),
    accepts: [1, 'a', {}],
    rejects: [0, '', null, undefined],
  },
  'params fill the message, with refs resolved': {
    schema: mixed().test({
      name: 'range',
      params: { low: 1, high: ref('$high') },
      message: '${low} to ${high}',
      test: never,
    }),
    options: { context: { high: 9 } },
    messages: [[0, '1 to 9']],
  },
  'skipAbsent skips null and undefined only': {
    schema: string().nullable().test({ skipAbsent: true, test: never }),
    accepts: [null, undefined],
    rejects: [''],
  },
  'a test does not run on a value of the wrong type or presence': {
    schema: number().required().test('custom', never),
    failures: [
      ['x', 'typeError'],
      [undefined, 'optionality'],
      [null, 'nullable'],
    ],
  },
  'tests of one name stack': {
    schema: mixed()
      .test('a', 'first', never)
      .test('a', 'second', () => false),
    messages: [[1, 'first', 'second']],
  },
  'the same function under the same name runs once': {
    schema: mixed().test('a', 'first', never).test('a', 'second', never),
    messages: [[1, 'second']],
  },
  'an exclusive test replaces those of its name': {
    schema: string()
      .min(5)
      .test({ name: 'min', exclusive: true, message: 'mine', test: (value) => value !== '' }),
    accepts: ['a'],
    messages: [['', 'mine']],
  },
  'a plain test replaces an exclusive one, and then stacks': {
    schema: mixed()
      .test({ name: 'a', exclusive: true, message: 'first', test: never })
      .test('a', 'second', () => false)
      .test('a', 'third', () => false),
    messages: [[1, 'second', 'third']],
  },
  'createError falls back on the path, name and message of its test': {
    schema: object({ a: mixed().test('custom', '${path} failed', (_value, { createError }) => createError()) }),
    messages: [[{}, 'a failed']],
    failures: [[{}, 'a:custom']],
  },
  'createError can set the path, type, message and params': {
    schema: object({ a: mixed() }).test((_value, context) =>
      context.createError({ path: 'a', type: 'moved', message: '${path} needs ${count}', params: { count: 2 } }),
    ),
    messages: [[{}, 'a needs 2']],
    failures: [[{}, 'a:moved']],
  },
  'a test may return several errors in one': {
    schema: array().test(
      (items = [], context) =>
        new ValidationError(items.map((_item, index) => context.createError({ path: `[${index}]`, type: 'row' }))),
    ),
    failures: [[['a', 'b'], '[0]:row', '[1]:row']],
  },
  'a thrown ValidationError is a failure like any other': {
    schema: mixed().test((value) => Boolean(number().min(5).validateSync(value))),
    accepts: [5],
    messages: [[1, 'this must be greater than or equal to 5']],
  },
});

test('a test gets its context as an argument and as this', () => {
  const name = string()
    .trim()
    .test('spy', function (value, context) {
      expect(this).toBe(context);
      expect(value).toBe('Ann');
      expect(context).toMatchObject({ path: 'rows[0].name', originalValue: ' Ann ', parent: { id: 1, name: 'Ann' } });
      expect(context.options.context).toEqual({ user: 7 });
      expect(context.schema.type).toBe('string');
      expect([context.resolve(ref('id')), context.resolve(ref('$user')), context.resolve(3)]).toEqual([1, 7, 3]);
      return true;
    });
  expect.assertions(6);
  object({ rows: array(object({ id: number(), name })) }).validateSync(
    { rows: [{ id: '1', name: ' Ann ' }] },
    { context: { user: 7 } },
  );
});

test('from lists the enclosing objects, nearest first', () => {
  const from: any[] = [];
  const row = object({ id: number().test((_value, context) => from.push(...(context.from ?? [])) > 0) });
  const root = object({ rows: array(row) });
  const value = { rows: [{ id: 1 }] };
  root.validateSync(value);
  expect(from.map((entry: any) => entry.value)).toEqual([value.rows[0], value]);
  expect(from.map((entry: any) => Object.keys(entry.schema.fields))).toEqual([['id'], ['rows']]);
});

test('the test of an item has the array as its parent, and an index', () => {
  const seen: unknown[] = [];
  const item = number().test(
    (_value, { parent, path, options }) => seen.push([parent, path, (options as any).index]) > 0,
  );
  array(item).validateSync(['1', 2]);
  expect(seen).toEqual([
    [[1, 2], '[0]', 0],
    [[1, 2], '[1]', 1],
  ]);
});

test('each test runs once for each validation', async () => {
  const check = vi.fn((value) => value === 'good');
  const schema = object({ inner: object({ a: string().test(check) }), b: number().min(1) });
  for (const a of ['good', 'bad']) {
    schema.safeValidateSync({ inner: { a }, b: '0' });
    await schema.safeValidate({ inner: { a }, b: 1 });
  }
  expect(check).toHaveBeenCalledTimes(4);
});

test('an async test is awaited, whatever it resolves to', async () => {
  const schema = string().test('free', 'taken', (name, { createError }) =>
    later(name === 'root' ? createError({ message: 'reserved' }) : name !== 'ann'),
  );
  expect(await schema.validate('bo')).toBe('bo');
  expect(await schema.isValid('ann')).toBe(false);
  expect((await errorOf(() => schema.validate('ann'))).message).toBe('taken');
  expect((await errorOf(() => schema.validate('root'))).message).toBe('reserved');
});

test('async tests of different fields run at the same time', async () => {
  let release = (_passed: boolean) => {};
  const released = new Promise<boolean>((resolve) => {
    release = resolve;
  });
  const schema = object({
    a: mixed().test(() => released),
    b: mixed().test(async () => {
      release(true);
      return true;
    }),
    c: mixed().test(() => released),
  });
  expect(await schema.isValid({})).toBe(true);
});

test('sync and async failures are gathered together', async () => {
  const schema = object({ slow: mixed().test('slow', () => later(false)), quick: number().min(1) });
  expect(failuresOf(await errorOf(() => schema.validate({ quick: 0 }, { abortEarly: false })))).toEqual([
    'slow:slow',
    'quick:min',
  ]);
});

test('the sync methods refuse an async test, by its name', () => {
  const schema = object({ name: string().test('free', async () => true) });
  expect(() => schema.validateSync({})).toThrow(/"free" returned a Promise/);
  expect(() => schema.isValidSync({})).toThrow(/"free" returned a Promise/);
});

test('an error of another kind passes through every method', async () => {
  const fault = new RangeError('the database is down');
  const throwing = object({
    a: mixed().test(() => {
      throw fault;
    }),
  });
  expect(() => throwing.validateSync({})).toThrow(fault);
  expect(() => throwing.isValidSync({})).toThrow(fault);
  expect(() => throwing.safeValidateSync({})).toThrow(fault);
  for (const schema of [throwing, object({ a: mixed().test(() => Promise.reject(fault)) })]) {
    await expect(schema.validate({}, { abortEarly: false })).rejects.toBe(fault);
    await expect(schema.isValid({})).rejects.toBe(fault);
    await expect(schema.safeValidate({})).rejects.toBe(fault);
  }
});

test('a test needs a function, and an exclusive one a name', () => {
  expect(() => mixed().test({ name: 'a' } as never)).toThrow(TypeError);
  expect(() => mixed().test({ exclusive: true, test: never })).toThrow(TypeError);
});
