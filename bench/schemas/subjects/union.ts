import { type } from 'arktype';
import * as formwright from 'formwright';
import * as v from 'valibot';
import * as z from 'zod';
import { add, isObject, outcome, type Problem } from '../by-hand';
import type { SharedSubject } from '../subject';

function isCell(cell: unknown): boolean {
  if (typeof cell === 'string') return cell.length >= 1 && cell.length <= 40;
  if (typeof cell === 'number') return cell >= 0;
  if (!isObject(cell)) return typeof cell === 'boolean';
  const { formula } = cell;
  if (typeof formula === 'string' && formula.length >= 1 && formula.length <= 80) return true;
  const { link, text } = cell;
  return (
    typeof link === 'string' &&
    link.length >= 1 &&
    link.length <= 80 &&
    typeof text === 'string' &&
    text.length >= 1 &&
    text.length <= 40
  );
}

export const alternatives: SharedSubject = {
  title: 'An array of a union without a tag',

  generate: (random) =>
    random.list(4, 16, () =>
      random.pick([
        random.word(),
        random.price(),
        random.boolean(),
        { formula: random.words(1, 4) },
        { link: random.words(1, 4), text: random.word() },
      ]),
    ),

  formwright() {
    const { array, union, object, string, number, boolean } = formwright;
    const cell = union([
      string().required().max(40),
      number().required().min(0),
      boolean().required(),
      object({ formula: string().required().max(80) }).required(),
      object({ link: string().required().max(80), text: string().required().max(40) }).required(),
    ]);
    return array(cell.required()).required();
  },

  yup({ array, lazy, object, string, number, boolean }) {
    const text = string().required().max(40);
    const amount = number().required().min(0);
    const flag = boolean().required();
    const formula = object({ formula: string().required().max(80) }).required();
    const link = object({ link: string().required().max(80), text }).required();
    const cell = lazy((value) => {
      if (isObject(value)) return 'formula' in value ? formula : link;
      if (typeof value === 'string') return text;
      return typeof value === 'number' ? amount : flag;
    });
    return array(cell).required();
  },

  zod: () =>
    z.array(
      z.union([
        z.string().min(1).max(40),
        z.number().min(0),
        z.boolean(),
        z.object({ formula: z.string().min(1).max(80) }),
        z.object({ link: z.string().min(1).max(80), text: z.string().min(1).max(40) }),
      ]),
    ),

  valibot() {
    const short = v.pipe(v.string(), v.minLength(1), v.maxLength(40));
    const long = v.pipe(v.string(), v.minLength(1), v.maxLength(80));
    const amount = v.pipe(v.number(), v.minValue(0));
    return v.array(
      v.union([short, amount, v.boolean(), v.object({ formula: long }), v.object({ link: long, text: short })]),
    );
  },

  arktype: () =>
    type
      .or(
        '1 <= string <= 40',
        'number >= 0',
        'boolean',
        { formula: '1 <= string <= 80' },
        { link: '1 <= string <= 80', text: '1 <= string <= 40' },
      )
      .array(),

  jsonSchema: {
    type: 'array',
    items: {
      anyOf: [
        { type: 'string', minLength: 1, maxLength: 40 },
        { type: 'number', minimum: 0 },
        { type: 'boolean' },
        {
          type: 'object',
          required: ['formula'],
          properties: { formula: { type: 'string', minLength: 1, maxLength: 80 } },
        },
        {
          type: 'object',
          required: ['link', 'text'],
          properties: {
            link: { type: 'string', minLength: 1, maxLength: 80 },
            text: { type: 'string', minLength: 1, maxLength: 40 },
          },
        },
      ],
    },
  },

  byHand(cells: unknown): unknown {
    if (!Array.isArray(cells)) return 1;
    let found: Problem[] | undefined;
    for (let index = 0; index < cells.length; index++) {
      if (!isCell(cells[index])) found = add(found, [index], 'must be a cell');
    }
    return outcome(cells, found);
  },
};
