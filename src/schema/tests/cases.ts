import { inspect } from 'node:util';
import { type Schema, type ValidateOptions, ValidationError } from 'formwright';
import { expect, test } from 'vitest';

type Checker = Pick<
  Schema,
  'validate' | 'validateSync' | 'isValid' | 'isValidSync' | 'safeValidate' | 'safeValidateSync'
>;

/** What one schema does with some inputs. Every input goes through every validating method, sync and async. */
export type Case = {
  schema: Checker;
  options?: ValidateOptions;
  /** Valid, and given back as the very same value. */
  accepts?: unknown[];
  /** Valid, after a change. */
  casts?: [input: unknown, output: unknown][];
  rejects?: unknown[];
  /** Invalid, with exactly these messages when all are gathered. */
  messages?: [input: unknown, ...messages: string[]][];
  /** Invalid, with exactly these errors when all are gathered, each as `path:type`, or `type` at the root. */
  failures?: [input: unknown, ...failures: string[]][];
};

/** The `ValidationError` that a call throws or rejects with. */
export async function errorOf(call: () => unknown): Promise<ValidationError> {
  try {
    await call();
  } catch (error) {
    if (error instanceof ValidationError) return error;
    throw error;
  }
  return expect.unreachable('the value was accepted');
}

/** An error's `inner` in the notation of `failures`. */
export function failuresOf(error: ValidationError): string[] {
  return error.inner.map(({ path, type }) => (path ? `${path}:${type}` : `${type}`));
}

function show(input: unknown): string {
  return `given ${inspect(input, { maxStringLength: 80, maxArrayLength: 8, breakLength: Infinity })}`;
}

async function outputsOf({ schema, options }: Case, input: unknown): Promise<unknown[]> {
  const results = [schema.safeValidateSync(input, options), await schema.safeValidate(input, options)];
  const outputs = results.map((result) =>
    result.success ? result.data : expect.unreachable(`${show(input)}: ${result.issues[0]?.message}`),
  );
  expect([schema.isValidSync(input, options), await schema.isValid(input, options)], show(input)).toEqual([true, true]);
  return [...outputs, schema.validateSync(input, options), await schema.validate(input, options)];
}

async function errorsOf({ schema, options }: Case, input: unknown): Promise<ValidationError[]> {
  const verdicts = [schema.isValidSync(input, options), await schema.isValid(input, options)];
  expect(verdicts, show(input)).toEqual([false, false]);
  const gathered = await errorOf(() => schema.validateSync(input, { ...options, abortEarly: false }));
  for (const result of [schema.safeValidateSync(input, options), await schema.safeValidate(input, options)]) {
    expect(result.success || result.issues.map((issue) => issue.message), show(input)).toEqual(gathered.errors);
  }
  return [gathered, await errorOf(() => schema.validate(input, { ...options, abortEarly: false }))];
}

async function runCase(subject: Case): Promise<void> {
  expect.hasAssertions();
  for (const input of subject.accepts ?? []) {
    for (const output of await outputsOf(subject, input)) expect(output, show(input)).toBe(input);
  }
  for (const [input, expected] of subject.casts ?? []) {
    for (const output of await outputsOf(subject, input)) expect(output, show(input)).toStrictEqual(expected);
  }
  for (const input of subject.rejects ?? []) await errorsOf(subject, input);
  for (const [input, ...messages] of subject.messages ?? []) {
    for (const error of await errorsOf(subject, input)) expect(error.errors, show(input)).toEqual(messages);
  }
  for (const [input, ...failures] of subject.failures ?? []) {
    for (const error of await errorsOf(subject, input)) expect(failuresOf(error), show(input)).toEqual(failures);
  }
}

/** Makes a test of each case, named by its key. */
export function testCases(cases: Record<string, Case>): void {
  for (const [name, subject] of Object.entries(cases)) test(name, () => runCase(subject));
}
