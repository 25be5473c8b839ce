import { array, boolean, mixed, number, object, string } from 'formwright';
import { expect, test } from 'vitest';
import { testCases } from './cases';

const person = object({ name: string().required(), age: number().required(), role: string().default('reader') });
const team = object({ lead: person.required(), members: array(person).required() });

testCases({
  'pick keeps the named fields': {
    schema: person.pick(['age']),
    accepts: [{ age: 1, name: 5 }],
    failures: [[{}, 'age:optionality']],
  },
  'omit drops the named fields': {
    schema: person.omit(['age', 'role']),
    accepts: [{ name: 'Ann', age: 'x' }],
    failures: [[{}, 'name:optionality']],
  },
  'pick keeps the tests and presence of the object': {
    schema: person
      .nullable()
      .test('whole', 'no', (value) => value?.age !== 13)
      .pick(['age']),
    accepts: [null],
    failures: [[{ age: 13 }, 'whole']],
  },
  'partial makes each field optional, and keeps its other rules': {
    schema: person.partial(),
    casts: [[{}, { role: 'reader' }]],
    failures: [
      [{ age: 'x' }, 'age:typeError'],
      [{ age: null }, 'age:nullable'],
    ],
  },
  'partial is shallow': { schema: team.partial(), failures: [[{ lead: { name: 'Ann' } }, 'lead.age:optionality']] },
  'deepPartial reaches into objects and arrays': {
    schema: team.deepPartial(),
    options: { strict: true },
    accepts: [{ lead: {} }, { lead: {}, members: [{}] }],
    failures: [[{ lead: {}, members: [{ age: 'x' }] }, 'members[0].age:typeError']],
  },
  'from renames a key before its field is cast': {
    schema: object({ age: number() }).from('years', 'age'),
    accepts: [{ age: 1 }],
    casts: [[{ years: '3' }, { age: 3 }]],
  },
  'from can leave the old key': {
    schema: object({ age: number() }).from('years', 'age', true),
    casts: [[{ years: '3' }, { years: '3', age: 3 }]],
  },
  'from can read a nested path': {
    schema: object({ city: string() }).from('address.city', 'city', true),
    casts: [[{ address: { city: 'Lviv' } }, { address: { city: 'Lviv' }, city: 'Lviv' }]],
    accepts: [{}],
  },
  'json parses text': {
    schema: object({ id: number() }).json(),
    accepts: [{ id: 1 }],
    casts: [['{"id": "1"}', { id: 1 }]],
    failures: [
      ['{', 'typeError'],
      ['[]', 'typeError'],
    ],
  },
  'camelCase renames keys before the fields are read': {
    schema: object({ firstName: string().required() }).camelCase().nullable(),
    accepts: [null],
    casts: [
      [
        { first_name: 'Ann', 'Post-code': 1, URLValue: 2, HOME_TOWN: { left_alone: 3 } },
        { firstName: 'Ann', postCode: 1, urlValue: 2, homeTown: { left_alone: 3 } },
      ],
    ],
  },
  'snakeCase splits at capitals and digits': {
    schema: object().snakeCase(),
    casts: [
      [
        { firstName: 1, URLValue: 2, line1: 3 },
        { first_name: 1, url_value: 2, line_1: 3 },
      ],
    ],
  },
  'constantCase is snakeCase in capitals': {
    schema: object().constantCase(),
    casts: [
      [
        { firstName: 1, 'post code': 2 },
        { FIRST_NAME: 1, POST_CODE: 2 },
      ],
    ],
  },
  'transformKeys takes any renaming': {
    schema: object({ _a: number() }).transformKeys((key) => `_${key}`),
    casts: [[{ a: '1' }, { _a: 1 }]],
  },
  'concat joins the fields of two objects': {
    schema: object({ id: number().required(), on: mixed() }).concat(object({ on: boolean() })),
    casts: [
      [
        { id: '1', on: 'true' },
        { id: 1, on: true },
      ],
    ],
    rejects: [{ on: true }],
  },
  'concat joins rules and runs transforms left to right': {
    schema: string()
      .min(3)
      .transform((value) => `${value}a`)
      .concat(
        string()
          .max(3)
          .transform((value) => `${value}b`),
      ),
    casts: [['x', 'xab']],
    failures: [
      ['', 'min'],
      ['xx', 'max'],
    ],
  },
  'concat lets the right side replace an exclusive rule': {
    schema: number().min(5).concat(number().min(1)),
    accepts: [1],
    rejects: [0],
  },
  'concat joins the lists of allowed values': {
    schema: string()
      .oneOf(['a'])
      .concat(string().oneOf(['b'])),
    accepts: ['a', 'b'],
    rejects: ['c'],
  },
  'concat keeps a label and a default that the right side lacks': {
    schema: number().label('Age').default(1).concat(number().min(2)),
    messages: [[undefined, 'Age must be greater than or equal to 2']],
  },
  'concat keeps the item schema that the right side lacks': {
    schema: array(number()).concat(array().min(1)),
    casts: [[['1'], [1]]],
    rejects: [[]],
  },
  'concat turns mixed into the type on the right': {
    schema: mixed().concat(number()),
    casts: [['1', 1]],
    rejects: ['x'],
  },
  'concat with nothing changes nothing': {
    schema: number()
      .required()
      .concat(undefined as never),
    accepts: [1],
    rejects: [undefined],
  },
});

test('concat refuses schemas of different types', () => {
  expect(() => string().concat(number() as never)).toThrow(/string and number/);
});

test('pick and omit shape the default too', () => {
  expect(person.pick(['role']).getDefault()).toStrictEqual({ role: 'reader' });
  expect(person.omit(['role']).getDefault()).toStrictEqual({ name: undefined, age: undefined });
});

test('deriving a schema leaves the original as it was', () => {
  const before = structuredClone(team.describe());
  team.shape({ extra: string() }).required().noUnknown().label('Team').meta({ a: 1 });
  team.concat(object({ lead: string() }));
  team
    .deepPartial()
    .pick(['lead'])
    .test('more', 'no', () => false);
  person.fields.name.min(3).oneOf(['Ann']).default('Ann').nullable();
  expect(team.describe()).toEqual(before);
});
