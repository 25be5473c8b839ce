import { type } from 'arktype';
import * as v from 'valibot';
import type { ObjectShape } from 'yup';
import * as z from 'zod';
import { type Fields, isInteger, isObject, isText } from '../by-hand';
import type { SharedSubject } from '../subject';

const sections = 30;
const questions = 10;

function keyed<T>(prefix: string, count: number, create: (index: number) => T): Record<string, T> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`${prefix}${index}`, create(index)]));
}

/** Sections of questions, whose answers are texts and scores in turns. */
function layOut<T, Group>(group: (members: Record<string, T | Group>) => Group, text: () => T, score: () => T): Group {
  const section = (at: number): Group => group(keyed(`s${at}q`, questions, (index) => (index % 2 ? score() : text())));
  return group(keyed('section', sections, section));
}

type Test = (value: unknown) => boolean;

const isAnswered: Test = layOut<Test, Test>(
  (members) => {
    const entries = Object.entries(members);
    return (value) => isObject(value) && entries.every(([key, test]) => test(value[key]));
  },
  () => (value) => isText(value, 1, 60),
  () => (value) => isInteger(value, 0, 10),
);

export const survey: SharedSubject<Fields> = {
  title: 'A schema of 300 fields',
  generate: (random) =>
    layOut<unknown, Fields>(
      (members) => members,
      () => random.word(),
      () => random.integer(0, 10),
    ),
  yup: ({ object, string, number }) =>
    layOut(
      (members: object) => object(members as ObjectShape).required(),
      () => string().required().max(60),
      (): object => number().required().integer().min(0).max(10),
    ),
  zod: () =>
    layOut<z.ZodType, z.ZodType>(
      (members) => z.object(members),
      () => z.string().min(1).max(60),
      () => z.int().min(0).max(10),
    ),
  valibot: () =>
    layOut<v.GenericSchema, v.GenericSchema>(
      (members) => v.object(members),
      () => v.pipe(v.string(), v.minLength(1), v.maxLength(60)),
      () => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(10)),
    ),
  arktype: () =>
    type.raw(
      layOut<string, object>(
        (members) => members,
        () => '1 <= string <= 60',
        () => '0 <= number.integer <= 10',
      ),
    ),
  jsonSchema: layOut<Fields, Fields>(
    (properties) => ({ type: 'object', required: Object.keys(properties), properties }),
    () => ({ type: 'string', minLength: 1, maxLength: 60 }),
    () => ({ type: 'integer', minimum: 0, maximum: 10 }),
  ),
  byHand: (data) => (isAnswered(data) ? data : 1),
};
