import { array, boolean, number, object, ref, string, tuple, union } from 'formwright';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, failuresOf, testCases } from '../cases';

describe('safeValidate', () => {
  test('an issue has its path as segments, and the rule’s params without the value', () => {
    const schema = object({ pets: array(object({ name: string().min(2), age: number().test(() => false) })) });
    expect(schema.safeValidateSync({ pets: [{ name: 'x' }] })).toStrictEqual({
      success: false,
      issues: [
        {
          path: ['pets', 0, 'name'],
          type: 'min',
          message: 'pets[0].name must be at least 2 characters',
          params: { min: 2 },
        },
        { path: ['pets', 0, 'age'], type: 'custom', message: 'pets[0].age is invalid' },
      ],
    });
  });

  test('the params of an issue do not give away the field that a choice refers to', () => {
    const result = object({ password: string(), again: string().oneOf([ref('password')]) }).safeValidateSync({
      password: 'secret',
      again: 'x',
    });
    expect(result.success).toBe(false);
    expect(JSON.stringify(result)).not.toContain('secret');
  });

  test.each([
    [{ abortEarly: true }, 1],
    [{ maxIssues: 3 }, 3],
    [{}, 5],
  ])('with %o it gathers %i issues', (options, count) => {
    expect(array(number()).safeValidateSync([...'abcde'], options)).toHaveProperty('issues.length', count);
  });
});

describe("abortEarly: 'field'", () => {
  const options = { abortEarly: 'field' } as const;

  test("it reports each field's first failure", async () => {
    const schema = object({ a: string().min(3).email(), b: number().oneOf([1]), c: number().integer().positive() });
    const error = await errorOf(() => schema.validateSync({ a: 'x', b: 'x', c: -0.5 }, options));
    expect(failuresOf(error)).toEqual(['a:min', 'b:typeError', 'c:integer']);
  });

  test('an async look-up never runs on a value that failed an earlier test', async () => {
    const [first, second] = [vi.fn(async (name) => name !== 'root'), vi.fn(async () => true)];
    const schema = string().min(3).test('free', first).test('logged', second);
    for (const name of ['x', 'root', 'ann']) await schema.safeValidate(name, options);
    expect([first, second].map((spy) => spy.mock.calls.length)).toEqual([2, 1]);
  });

  test('fields do not wait for each other', async () => {
    const started = vi.fn(() => true);
    const waiting = object({
      a: string().test(async () => started.mock.calls.length === 1),
      b: string().test(started),
    });
    const outcome = waiting.safeValidate({}, options);
    expect(started).toHaveBeenCalledOnce();
    await outcome;
  });
});

describe('signal', () => {
  test('aborting rejects at once with the reason, and the test sees it', async () => {
    const controller = new AbortController();
    let seen: AbortSignal | undefined;
    const schema = string().test((_value, { signal }) => {
      seen = signal;
      return new Promise(() => {});
    });
    const outcome = schema.safeValidate('a', { signal: controller.signal });
    controller.abort('superseded');
    await expect(outcome).rejects.toBe('superseded');
    expect(seen?.aborted).toBe(true);
  });

  test('a signal that is aborted already runs nothing', async () => {
    const transform = vi.fn();
    const signal = AbortSignal.abort();
    await expect(string().transform(transform).validate('a', { signal })).rejects.toHaveProperty('name', 'AbortError');
    expect(() => string().safeValidateSync('a', { signal })).toThrow(/aborted/);
    expect(transform).not.toHaveBeenCalled();
  });

  test('a finished validation leaves no listener on the signal', async () => {
    const { signal } = new AbortController();
    const [add, remove] = [vi.spyOn(signal, 'addEventListener'), vi.spyOn(signal, 'removeEventListener')];
    await string()
      .test(async () => true)
      .validate('a', { signal });
    await Promise.resolve();
    expect([add.mock.calls.length, remove.mock.calls.length]).toEqual([1, 1]);
  });
});

describe('messages', () => {
  const messages = { mixed: { required: '${path}!', notType: 'type', default: 'invalid' }, string: { min: '${min}+' } };

  testCases({
    'they apply to a schema that exists already, and a message written on a rule wins': {
      schema: object({
        a: string().required(),
        b: string().min(2),
        c: string().min(2, 'mine'),
        d: string().max(0),
        e: string().test(() => false),
      }),
      options: { messages },
      messages: [[{ b: 'x', c: 'x', d: 'x' }, 'a!', '2+', 'mine', 'd must be at most 0 characters', 'invalid']],
    },
    'the general type error stands in for a missing special one': {
      schema: tuple([tuple([number()]), union([number()])]),
      options: { messages },
      messages: [[[1, []], 'type', 'type']],
    },
  });

  test('calls in flight at once each keep their own', async () => {
    const schema = string().test(async () => false);
    const results = await Promise.all(
      ['eins', 'un'].map((text) => schema.safeValidate('a', { messages: { mixed: { default: text } } })),
    );
    expect(results).toMatchObject([{ issues: [{ message: 'eins' }] }, { issues: [{ message: 'un' }] }]);
  });
});

describe('conditions that name each other', () => {
  const unless = (other: string) =>
    string().when(other, { is: (value: unknown) => !value, then: (schema) => schema.required() });

  testCases({
    'one of two fields can be required, with no excluded edges': {
      schema: object({ email: unless('phone'), phone: unless('email') }),
      accepts: [{ email: 'a' }, { phone: '1' }],
      failures: [[{}, 'email:optionality', 'phone:optionality']],
    },
    'each sees the other coerced, whichever is cast first': {
      schema: object({
        a: boolean().when('b', { is: true, then: (schema) => schema.default(false) }),
        b: boolean().when('a', { is: true, then: (schema) => schema.default(false) }),
      }),
      casts: [
        [{ a: 'true' }, { a: true, b: false }],
        [{ b: 'true' }, { a: false, b: true }],
      ],
    },
    'a longer cycle, and a field that names itself, work too': {
      schema: object({
        a: unless('b'),
        b: unless('c'),
        c: unless('a'),
        d: string().when('d', { is: 'x', then: (schema) => schema.min(2) }),
      }),
      failures: [[{ a: '1', d: 'x' }, 'b:optionality', 'd:min']],
    },
  });
});
