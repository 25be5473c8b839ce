import { type } from 'arktype';
import * as formwright from 'formwright';
import * as v from 'valibot';
import * as z from 'zod';
import { add, type Fields, outcome, type Problem } from '../by-hand';
import type { SharedSubject } from '../subject';

const pixels = { type: 'integer', minimum: 0, maximum: 9999 };
const text = { type: 'string', minLength: 1, maxLength: 80 };

function branch(kind: string, properties: Fields): Fields {
  return { required: Object.keys(properties), properties: { kind: { const: kind }, ...properties } };
}

function checkEvents(events: unknown): unknown {
  if (!Array.isArray(events)) return 1;
  let found: Problem[] | undefined;
  for (let index = 0; index < events.length; index++) {
    const event: Fields | null = events[index];
    if (typeof event !== 'object' || event === null) {
      found = add(found, [index], 'must be an object');
      continue;
    }
    const { kind } = event;
    if (kind === 'click') {
      const { x, y } = event;
      if (!(typeof x === 'number' && Number.isInteger(x) && x >= 0 && x <= 9999))
        found = add(found, [index, 'x'], 'must be a position');
      if (!(typeof y === 'number' && Number.isInteger(y) && y >= 0 && y <= 9999))
        found = add(found, [index, 'y'], 'must be a position');
    } else if (kind === 'scroll') {
      const { top } = event;
      if (!(typeof top === 'number' && Number.isInteger(top) && top >= 0 && top <= 9999))
        found = add(found, [index, 'top'], 'must be a position');
    } else if (kind === 'search') {
      const { query } = event;
      if (!(typeof query === 'string' && query.length >= 1 && query.length <= 80))
        found = add(found, [index, 'query'], 'must be 1 to 80 characters');
    } else if (kind === 'view') {
      const { page } = event;
      if (!(typeof page === 'string' && page.length >= 1 && page.length <= 80))
        found = add(found, [index, 'page'], 'must be 1 to 80 characters');
      if (typeof event.first !== 'boolean') found = add(found, [index, 'first'], 'must be true or false');
    } else if (kind === 'buy') {
      const { item, price } = event;
      if (!(typeof item === 'string' && item.length >= 1 && item.length <= 80))
        found = add(found, [index, 'item'], 'must be 1 to 80 characters');
      if (!(typeof price === 'number' && price >= 0)) found = add(found, [index, 'price'], 'must not be negative');
    } else found = add(found, [index, 'kind'], 'is unknown');
  }
  return outcome(events, found);
}

export const discriminated: SharedSubject<Fields[]> = {
  title: 'An array of a discriminated union',

  generate: (random) =>
    random.list(4, 16, () =>
      random.pick([
        { kind: 'click', x: random.integer(0, 1920), y: random.integer(0, 1080) },
        { kind: 'scroll', top: random.integer(0, 9999) },
        { kind: 'search', query: random.words(1, 4) },
        { kind: 'view', page: random.word(), first: random.boolean() },
        { kind: 'buy', item: random.word(), price: random.price() },
      ]),
    ),

  faults: [
    (events) => events.splice(0, 1, { kind: 'click', x: -4, y: 10 }),
    (events) => events.splice(1, 1, { kind: 'hover' }),
    (events) => events.splice(2, 1, { kind: 'search' }),
    (events) => events.splice(3, 1, { kind: 'buy', item: 'lamp', price: 'free' }),
  ],

  formwright() {
    const { array, discriminatedUnion, literal, object, string, number, boolean } = formwright;
    const position = number().required().integer().min(0).max(9999);
    const name = string().required().max(80);
    const event = discriminatedUnion('kind', [
      object({ kind: literal('click').required(), x: position, y: position }),
      object({ kind: literal('scroll').required(), top: position }),
      object({ kind: literal('search').required(), query: name }),
      object({ kind: literal('view').required(), page: name, first: boolean().required() }),
      object({ kind: literal('buy').required(), item: name, price: number().required().min(0) }),
    ]);
    return array(event.required()).required();
  },

  yup({ array, lazy, object, string, number, boolean }) {
    const position = number().required().integer().min(0).max(9999);
    const name = string().required().max(80);
    const branches = {
      click: object({ x: position, y: position }),
      scroll: object({ top: position }),
      search: object({ query: name }),
      view: object({ page: name, first: boolean().required() }),
      buy: object({ item: name, price: number().required().min(0) }),
    };
    const unknownKind = object({ kind: string().required().oneOf(Object.keys(branches)) });
    return array(lazy((event) => branches[event?.kind as keyof typeof branches] ?? unknownKind)).required();
  },

  zod() {
    const position = z.int().min(0).max(9999);
    const name = z.string().min(1).max(80);
    return z.array(
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('click'), x: position, y: position }),
        z.object({ kind: z.literal('scroll'), top: position }),
        z.object({ kind: z.literal('search'), query: name }),
        z.object({ kind: z.literal('view'), page: name, first: z.boolean() }),
        z.object({ kind: z.literal('buy'), item: name, price: z.number().min(0) }),
      ]),
    );
  },

  valibot() {
    const position = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(9999));
    const name = v.pipe(v.string(), v.minLength(1), v.maxLength(80));
    return v.array(
      v.variant('kind', [
        v.object({ kind: v.literal('click'), x: position, y: position }),
        v.object({ kind: v.literal('scroll'), top: position }),
        v.object({ kind: v.literal('search'), query: name }),
        v.object({ kind: v.literal('view'), page: name, first: v.boolean() }),
        v.object({ kind: v.literal('buy'), item: name, price: v.pipe(v.number(), v.minValue(0)) }),
      ]),
    );
  },

  arktype() {
    const position = type('0 <= number.integer <= 9999');
    const name = type('1 <= string <= 80');
    return type
      .or(
        { kind: "'click'", x: position, y: position },
        { kind: "'scroll'", top: position },
        { kind: "'search'", query: name },
        { kind: "'view'", page: name, first: 'boolean' },
        { kind: "'buy'", item: name, price: 'number >= 0' },
      )
      .array();
  },

  jsonSchema: {
    type: 'array',
    items: {
      type: 'object',
      required: ['kind'],
      discriminator: { propertyName: 'kind' },
      oneOf: [
        branch('click', { x: pixels, y: pixels }),
        branch('scroll', { top: pixels }),
        branch('search', { query: text }),
        branch('view', { page: text, first: { type: 'boolean' } }),
        branch('buy', { item: text, price: { type: 'number', minimum: 0 } }),
      ],
    },
  },

  byHand: checkEvents,
};
