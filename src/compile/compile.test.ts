import fc from 'fast-check';
import { addMethod, array, defaultLocale, NumberSchema, number, object, setLocale, string } from 'formwright';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { setAccelerator } from '../schema/traversal/accelerator';
import { createAccelerator } from './accelerator';

/** Collects the source of every function that is generated from now on. */
function watchSources() {
  const sources: string[] = [];
  const construct = (target: FunctionConstructor, words: string[]) => {
    if (words.length > 1) sources.push(words.at(-1) as string);
    return new target(...words);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  return sources;
}

afterEach(() => {
  vi.unstubAllGlobals();
  setAccelerator(createAccelerator({ threshold: 0 }));
});

test('a schema is compiled once it has run often enough, and only once', () => {
  setAccelerator(createAccelerator({ threshold: 5 }));
  const sources = watchSources();
  const schema = object({ id: number() });
  const countAfter = (runs: number) => {
    for (let run = 0; run < runs; run++) schema.safeValidateSync({ id: run });
    return sources.length;
  };
  expect(countAfter(4)).toBe(0);
  const warm = countAfter(2);
  expect(warm).toBeGreaterThan(0);
  expect(countAfter(50)).toBe(warm);
});

test('labels, limits, patterns and messages never enter the source', () => {
  const sources = watchSources();
  const field = string()
    .label('marked label')
    .max(987_654, 'marked message')
    .oneOf(['marked choice'])
    .matches(/^marked$/);
  for (const schema of [object({ key: field }), object({ key: field.test('markedName', () => true) })]) {
    expect(schema.safeValidateSync({ key: 'x' }).success).toBe(false);
    expect(schema.isValidSync({})).toBe(true);
  }
  expect(sources.length).toBeGreaterThan(2);
  expect(sources.join('')).not.toMatch(/marked|987654/);
});

test('a schema that is changed through withMutation is compiled anew, and so is one that holds it', () => {
  const id = number();
  const schema = object({ id });
  expect(schema.isValidSync({ id: 1 })).toBe(true);
  id.withMutation((mutable) => mutable.min(2));
  expect(schema.isValidSync({ id: 1 })).toBe(false);
});

test('a schema too large to unfold still runs', () => {
  const sources = watchSources();
  const fields = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`f${index}`, number().min(0)]));
  expect(object(fields).safeValidateSync({ f2999: -1 })).toHaveProperty('issues.0.path', ['f2999']);
  expect(sources).toEqual([]);
});

test('the main function of a large schema is no longer than that of a small one, since engines give up on long ones', () => {
  const sources = watchSources();
  const shapeOf = (size: number, field: unknown) =>
    object(Object.fromEntries(Array.from({ length: size }, (_, index) => [`f${index}`, field])) as never);
  const mainLength = (schema: any) => {
    schema.safeValidateSync({});
    return sources.at(-1)?.split('return function')[1]?.length ?? Number.NaN;
  };
  const group = shapeOf(20, number().required().min(0));
  expect(mainLength(shapeOf(30, group))).toBeLessThan(mainLength(shapeOf(3, group)));
});

describe('quicker forms of patterns', () => {
  const settings = { seed: 7, numRuns: 3000 };
  const agrees = (schema: ReturnType<typeof string>, text: string) => {
    const regex = schema.describe().tests[0]?.params?.regex as RegExp;
    expect(schema.isValidSync(text), text).toBe(regex.test(text));
  };

  test('the short form of the email pattern accepts the same texts', () => {
    const schema = string().email();
    const piece = fc.constantFrom('a', 'Z9', '-', '.', '@', '_', ' ', 'é', 'x'.repeat(31), '\n');
    const text = fc.array(piece, { minLength: 1, maxLength: 7 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, (rest) => [rest, `a@${rest}`].forEach((each) => void agrees(schema, each))),
      settings,
    );
  });

  const beyondAscii = [/^[é1]$/, /^[^a]$/, /^[\W]$/, /^[\xe9]$/, /^k$/iu, /^k$/i, /^[\w]$/iu];
  test.each([/^\d{3}$/, /^[a-c]{2}-\d$/i, /^[^a]\.k$/iu, /^a|b$/, /^a{2}?$/, /^\w{2}\$/, /^a{1,2}$/, ...beyondAscii])(
    '%s, unrolled or not, accepts the same texts',
    (regex) => {
      const schema = string().matches(regex);
      const text = fc.string({ unit: fc.constantFrom(...'aAb1-.k$\n\u212aé'), maxLength: 4 });
      fc.assert(
        fc.property(text, (each) => agrees(schema, each)),
        settings,
      );
    },
  );
});

describe('what a when callback derives', () => {
  const messagesOf = (schema: any, value: unknown) =>
    schema.safeValidateSync(value).issues?.map(({ message }: any) => message);

  test('it follows limits that vary with the data, however many there are', () => {
    const schema = array(object({ most: number(), count: number().when('most', ([most], base) => base.max(most)) }));
    const rows = Array.from({ length: 100 }, (_, most) => ({ most, count: 50 }));
    expect(messagesOf(schema, rows)).toHaveLength(50);
  });

  test('it follows setLocale', () => {
    const required = defaultLocale.mixed?.required;
    onTestFinished(() => setLocale({ mixed: { required } }));
    const schema = object({ a: string().when('b', (_values, base) => base.required()) });
    expect(messagesOf(schema, {})).toEqual(['a is a required field']);
    setLocale({ mixed: { required: 'fehlt' } });
    expect(messagesOf(schema, {})).toEqual(['fehlt']);
  });

  test('a callback that changes its schema in place affects no later validation', () => {
    const schema = object({
      a: number().when('mode', ([mode], base) => {
        const next = mode === 'mutate' ? base.withMutation((mutable) => mutable.min(5)) : base.integer();
        if (mode === 'clear') next.tests.length = 0;
        return next;
      }),
    });
    const verdicts = ['plain', 'mutate', 'plain', 'clear', 'plain'].map(
      (mode) => messagesOf(schema, { a: 1.5, mode })?.[0],
    );
    const notWhole = 'a must be an integer';
    expect(verdicts).toEqual([notWhole, 'a must be greater than or equal to 5', notWhole, undefined, notWhole]);
  });

  test('a method that a program has replaced is called every time', () => {
    const builtIn = Object.getOwnPropertyDescriptor(NumberSchema.prototype, 'positive') as PropertyDescriptor;
    onTestFinished(() => void Object.defineProperty(NumberSchema.prototype, 'positive', builtIn));
    const schema = object({ a: number().when('b', (_values, base) => base.positive()) });
    let least = 0;
    addMethod(number, 'positive', function () {
      return this.min(least);
    });
    expect(schema.isValidSync({ a: 1 })).toBe(true);
    least = 2;
    expect(schema.isValidSync({ a: 1 })).toBe(false);
  });
});
