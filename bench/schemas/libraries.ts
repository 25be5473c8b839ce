/**
 * Each library's quickest documented way to check a value and read every message. The loops are written out for
 * each one: a shared function would see every library's objects, and slow all of them by different amounts.
 */
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { type } from 'arktype';
import * as formwright from 'formwright';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import type { Check, SharedSubject, Subject, YupApi } from './subject';

/** The two sets of classes are the same API, but not the same types. */
export const formwrightApi = formwright as unknown as YupApi;

export function formwrightSchema(subject: Subject): formwright.Schema {
  return (subject.formwright?.() ?? subject.yup(formwrightApi)) as formwright.Schema;
}

export function withFormwright(subject: Subject): Check {
  const schema = formwrightSchema(subject);
  return (input) => {
    const result = schema.safeValidateSync(input);
    if (result.success) return result.data;
    let read = 0;
    for (const issue of result.issues) if (issue.message.length > 0) read++;
    return read;
  };
}

export function withYup(subject: Subject): Check {
  const schema = subject.yup(yup);
  return (input) => {
    try {
      return schema.validateSync(input, { abortEarly: false, disableStackTrace: true });
    } catch (error) {
      return countMessages(error);
    }
  };
}

/** Reads a `ValidationError` of Yup's or ours. Any other error is a fault in the benchmark. */
export function countMessages(error: unknown): number {
  const { name, errors } = error as yup.ValidationError;
  if (name !== 'ValidationError') throw error;
  let read = 0;
  for (const message of errors) if (message.length > 0) read++;
  return read;
}

export function withZod(subject: SharedSubject): Check {
  const schema = subject.zod();
  return (input) => {
    const result = schema.safeParse(input);
    if (result.success) return result.data;
    let read = 0;
    for (const issue of result.error.issues) if (issue.message.length > 0) read++;
    return read;
  };
}

export function withCompiledZod(subject: SharedSubject): Check {
  const schema = z.compile(subject.zod(), { strict: true });
  return (input) => {
    const result = schema.safeParse(input);
    if (result.success) return result.data;
    let read = 0;
    for (const issue of result.error.issues) if (issue.message.length > 0) read++;
    return read;
  };
}

export function withValibot(subject: SharedSubject): Check {
  const schema = subject.valibot();
  return (input) => {
    const result = v.safeParse(schema, input);
    if (result.success) return result.output;
    let read = 0;
    for (const issue of result.issues) if (issue.message.length > 0) read++;
    return read;
  };
}

export function withArkType(subject: SharedSubject): Check {
  const schema = subject.arktype();
  const Errors = type.errors;
  return (input) => {
    const result = schema(input);
    if (!(result instanceof Errors)) return result;
    let read = 0;
    for (const issue of result.issues) if (issue.message.length > 0) read++;
    return read;
  };
}

export function withAjv({ jsonSchema, coerces = false }: SharedSubject): Check {
  // `unicode: false` measures strings as the others do, and more quickly; the logger would call it deprecated.
  const ajv = new Ajv({ allErrors: true, discriminator: true, coerceTypes: coerces, unicode: false, logger: false });
  const validate = addFormats(ajv, { mode: 'fast' }).compile(jsonSchema);
  return (input) => {
    // Ajv coerces in place. Without a copy, it would find the work already done from the second pass on.
    const data = coerces ? { ...(input as object) } : input;
    if (validate(data)) return data;
    let read = 0;
    for (const error of validate.errors ?? []) if (error.message && error.message.length > 0) read++;
    return read;
  };
}
