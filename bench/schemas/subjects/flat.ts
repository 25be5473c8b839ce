import { type } from 'arktype';
import * as v from 'valibot';
import * as z from 'zod';
import { add, type Fields, isEmail, isObject, isRun, outcome, type Problem } from '../by-hand';
import type { SharedSubject } from '../subject';

const roles = ['reader', 'editor', 'owner'] as const;
const postcode = /^\d{5}$/;

export const flat: SharedSubject<Fields> = {
  title: 'A flat record',

  generate: (random) => ({
    id: random.integer(1, 1_000_000),
    name: random.words(1, 3),
    email: random.email(),
    age: random.integer(18, 99),
    role: random.pick(roles),
    active: random.boolean(),
    score: random.integer(0, 1000) / 10,
    postcode: String(random.integer(10_000, 99_999)),
    city: random.word(),
    note: random.boolean() ? random.words(2, 12) : undefined,
  }),

  faults: [
    (data) => Object.assign(data, { name: 'x' }),
    (data) => Object.assign(data, { email: String(data.email).replace('@', ' at ') }),
    (data) => Object.assign(data, { age: 7 }),
    (data) => Object.assign(data, { role: 'guest' }),
    (data) => Object.assign(data, { score: 'high' }),
    (data) => Object.assign(data, { postcode: '12-45' }),
    (data) => Object.assign(data, { city: undefined }),
  ],

  yup: ({ object, string, number, boolean }) =>
    object({
      id: number().required().integer().min(1).max(1e9),
      name: string().required().min(2).max(60),
      email: string().required().email(),
      age: number().required().integer().min(18).max(120),
      role: string().required().oneOf(roles),
      active: boolean().required(),
      score: number().required().min(0).max(100),
      postcode: string().required().matches(postcode),
      city: string().required().max(40),
      note: string().max(200),
    }),

  zod: () =>
    z.object({
      id: z.int().min(1).max(1e9),
      name: z.string().min(2).max(60),
      email: z.email(),
      age: z.int().min(18).max(120),
      role: z.enum(roles),
      active: z.boolean(),
      score: z.number().min(0).max(100),
      postcode: z.string().regex(postcode),
      city: z.string().min(1).max(40),
      note: z.string().max(200).optional(),
    }),

  valibot: () =>
    v.object({
      id: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1e9)),
      name: v.pipe(v.string(), v.minLength(2), v.maxLength(60)),
      email: v.pipe(v.string(), v.email()),
      age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120)),
      role: v.picklist(roles),
      active: v.boolean(),
      score: v.pipe(v.number(), v.minValue(0), v.maxValue(100)),
      postcode: v.pipe(v.string(), v.regex(postcode)),
      city: v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
      note: v.optional(v.pipe(v.string(), v.maxLength(200))),
    }),

  arktype: () =>
    type({
      id: '1 <= number.integer <= 1000000000',
      name: '2 <= string <= 60',
      email: 'string.email',
      age: '18 <= number.integer <= 120',
      role: type.enumerated(...roles),
      active: 'boolean',
      score: '0 <= number <= 100',
      postcode,
      city: '1 <= string <= 40',
      'note?': 'string <= 200',
    }),

  jsonSchema: {
    type: 'object',
    required: ['id', 'name', 'email', 'age', 'role', 'active', 'score', 'postcode', 'city'],
    properties: {
      id: { type: 'integer', minimum: 1, maximum: 1e9 },
      name: { type: 'string', minLength: 2, maxLength: 60 },
      email: { type: 'string', format: 'email' },
      age: { type: 'integer', minimum: 18, maximum: 120 },
      role: { enum: roles },
      active: { type: 'boolean' },
      score: { type: 'number', minimum: 0, maximum: 100 },
      postcode: { type: 'string', pattern: postcode.source },
      city: { type: 'string', minLength: 1, maxLength: 40 },
      note: { type: 'string', maxLength: 200 },
    },
  },

  byHand(data: unknown): unknown {
    if (!isObject(data)) return 1;
    const { id, name, age, role, score, postcode: code, city, note } = data;
    let found: Problem[] | undefined;
    if (!(typeof id === 'number' && Number.isInteger(id) && id >= 1 && id <= 1e9))
      found = add(found, ['id'], 'must be an id');
    if (!(typeof name === 'string' && name.length >= 2 && name.length <= 60))
      found = add(found, ['name'], 'must be 2 to 60 characters');
    if (!isEmail(data.email)) found = add(found, ['email'], 'must be an email address');
    if (!(typeof age === 'number' && Number.isInteger(age) && age >= 18 && age <= 120))
      found = add(found, ['age'], 'must be 18 to 120');
    if (role !== 'reader' && role !== 'editor' && role !== 'owner') found = add(found, ['role'], 'must be a role');
    if (typeof data.active !== 'boolean') found = add(found, ['active'], 'must be true or false');
    if (!(typeof score === 'number' && score >= 0 && score <= 100)) found = add(found, ['score'], 'must be 0 to 100');
    if (!(typeof code === 'string' && code.length === 5 && isRun(code, 0, 5, 0x30, 0x39)))
      found = add(found, ['postcode'], 'must be five digits');
    if (!(typeof city === 'string' && city.length >= 1 && city.length <= 40))
      found = add(found, ['city'], 'must be 1 to 40 characters');
    if (note !== undefined && !(typeof note === 'string' && note.length <= 200))
      found = add(found, ['note'], 'must be at most 200 characters');
    return outcome(data, found);
  },
};
