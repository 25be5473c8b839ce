import { array, boolean, mixed, number, object, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

class Point {
  x = 1;
  get double() {
    return this.x * 2;
  }
}

testCases({
  'an object schema accepts plain objects and instances': {
    schema: object({ x: number() }),
    accepts: [{}, { x: 1 }, new Point(), Object.assign(Object.create(null), { x: 1 })],
    rejects: [[], 'a', 1, new Date(0), new Map()],
    messages: [[true, 'this must be a `object` type, but the final value was: `true`.']],
  },
  'a field may be a getter of a class': {
    schema: object({ double: number().required().max(1) }),
    failures: [[new Point(), 'double:max']],
  },
  'fields are cast, and unknown keys are kept': {
    schema: object({ age: number(), inner: object({ on: boolean() }) }),
    casts: [
      [
        { age: '3', inner: { on: 'true', more: 1 }, other: '4' },
        { age: 3, inner: { on: true, more: 1 }, other: '4' },
      ],
    ],
  },
  'a missing field stays missing unless it has a default': {
    schema: object({ name: string(), role: string().default('reader') }),
    casts: [[{}, { role: 'reader' }]],
  },
  'a field that is undefined is dropped': { schema: object({ name: string() }), casts: [[{ name: undefined }, {}]] },
  'an error names the path from the root': {
    schema: object({ user: object({ name: string().required() }) }),
    messages: [[{ user: {} }, 'user.name is a required field']],
  },
  'a key with a dot is bracketed in the path': {
    schema: object({ hosts: object({ 'example.com': number().required() }) }),
    failures: [[{ hosts: {} }, 'hosts["example.com"]:optionality']],
  },
  'the fields of a wrongly typed object are not checked': {
    schema: object({ user: object({ name: string().required() }) }),
    failures: [
      [{ user: 5 }, 'user:typeError'],
      [{ user: null }, 'user:nullable'],
    ],
  },
  'default(undefined) makes a nested object truly optional': {
    schema: object({ user: object({ name: string().required() }).default(undefined) }),
    accepts: [{}],
    rejects: [{ user: {} }],
  },
  'errors of the fields come before those of the object': {
    schema: object({ name: string().required() }).test('whole', 'no', () => false),
    failures: [[{}, 'name:optionality', 'whole']],
  },
  'shape adds fields and replaces those of the same name': {
    schema: object({ a: string(), b: number().required() }).shape({ b: string(), c: number() }),
    accepts: [{}],
    casts: [
      [
        { a: 1, b: 2, c: '3' },
        { a: '1', b: '2', c: 3 },
      ],
    ],
  },
  'strip removes a field from the output': {
    schema: object({ keep: number(), secret: string().strip() }),
    casts: [[{ keep: 1, secret: 'x' }, { keep: 1 }]],
  },
  'strip can be undone': { schema: object({ secret: string().strip().strip(false) }), accepts: [{ secret: 'x' }] },
  'the stripUnknown option reaches every depth': {
    schema: object({ rows: array(object({ id: number() })), free: mixed() }),
    options: { stripUnknown: true },
    casts: [
      [
        { rows: [{ id: 1, x: 1 }], free: { x: 1 }, x: 1 },
        { rows: [{ id: 1 }], free: { x: 1 } },
      ],
    ],
  },
  'the stripUnknown method strips only its own object': {
    schema: object({ inner: object({ id: number() }) }).stripUnknown(),
    casts: [[{ inner: { id: 1, x: 1 }, x: 1 }, { inner: { id: 1, x: 1 } }]],
  },
  'exact reports unknown keys instead of stripping them': {
    schema: object({ id: number() }).exact().nullable(),
    accepts: [{ id: 1 }, null],
    messages: [[{ id: 1, b: 1, c: undefined }, 'this object contains unknown properties: b, c']],
  },
  'exact takes a message': { schema: object({}).exact('Drop ${properties}'), messages: [[{ b: 1 }, 'Drop b']] },
  'noUnknown takes a message in either place': {
    schema: object({
      first: object({}).noUnknown('One: ${unknown}'),
      second: object({}).noUnknown(true, 'Two: ${unknown}'),
    }).strict(),
    messages: [
      [{ first: { x: 1 } }, 'One: x'],
      [{ second: { y: 1 } }, 'Two: y'],
    ],
  },
  'noUnknown(false) allows unknown keys again': {
    schema: object({ id: number() }).noUnknown().noUnknown(false),
    accepts: [{ x: 1 }],
  },
  'unknown is the opposite of noUnknown': {
    schema: object({ open: object({}).noUnknown().unknown(), closed: object({}).unknown(false) }).strict(),
    accepts: [{ open: { x: 1 } }],
    failures: [[{ closed: { x: 1 } }, 'closed:noUnknown']],
  },
  'a strict field is not cast, while its siblings are': {
    schema: object({ exact: number().strict(), loose: number() }),
    casts: [
      [
        { exact: 1, loose: '2' },
        { exact: 1, loose: 2 },
      ],
    ],
    failures: [[{ exact: '1' }, 'exact:typeError']],
  },
  'a strict object casts nothing inside it': {
    schema: object({ inner: object({ id: number() }).strict() }),
    failures: [[{ inner: { id: '1' } }, 'inner.id:typeError']],
  },
});

test('the default of an object is made of the defaults of its fields', () => {
  const schema = object({ name: string(), inner: object({ on: boolean().default(true) }), rows: array() });
  expect(schema.getDefault()).toStrictEqual({ name: undefined, inner: { on: true }, rows: undefined });
  expect(object().getDefault()).toBeUndefined();
  expect(schema.default({ name: 'Ann' } as never).getDefault()).toEqual({ name: 'Ann' });
});
