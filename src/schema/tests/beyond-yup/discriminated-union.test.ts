import { array, discriminatedUnion, enumOf, literal, number, object, reach, string } from 'formwright';
import { expect, test, vi } from 'vitest';
import { testCases } from '../cases';

const cat = object({ kind: literal('cat'), lives: number().max(9).required() });
const dog = object({ kind: enumOf(['dog', 'puppy']), breed: string().trim().required() });
const pet = discriminatedUnion('kind', [cat, dog]);

testCases({
  'the tag picks the branch that casts and checks': {
    schema: array(pet),
    accepts: [[{ kind: 'cat', lives: 9 }, { kind: 'puppy', breed: 'pug' }, undefined]],
    casts: [[[{ kind: 'cat', lives: '3' }], [{ kind: 'cat', lives: 3 }]]],
    failures: [[[{ kind: 'dog' }, { kind: 'cat', lives: 10 }], '[0].breed:optionality', '[1].lives:max']],
  },
  'an unknown or missing tag is reported on the tag': {
    schema: object({ pet }),
    messages: [[{ pet: { kind: 'owl' } }, 'pet.kind must be one of the following values: cat, dog, puppy']],
    failures: [
      [{ pet: {} }, 'pet.kind:oneOf'],
      [{ pet: { kind: 'constructor' } }, 'pet.kind:oneOf'],
      [{ pet: { kind: ['cat'] } }, 'pet.kind:oneOf'],
    ],
  },
  'what is not an object has the wrong type': {
    schema: pet.required(),
    failures: [
      ['cat', 'typeError'],
      [Object.assign([], { kind: 'cat' }), 'typeError'],
      [undefined, 'optionality'],
    ],
  },
  'a numeric tag may come as text, and a default one may be left out': {
    schema: discriminatedUnion('version', [
      object({ version: literal(1).default(1) }),
      object({ version: literal(2) }),
    ]),
    casts: [
      [{ version: '2' }, { version: 2 }],
      [{}, { version: 1 }],
    ],
  },
});

test('no other branch is run', () => {
  const seen = vi.fn(() => true);
  const schema = discriminatedUnion('kind', [cat.test(seen).transform((value) => seen() && value), dog]);
  expect(schema.isValidSync({ kind: 'dog', breed: 'pug' })).toBe(true);
  expect(seen).not.toHaveBeenCalled();
});

test('paths lead into the branch that the value picks', () => {
  const schema = object({ pet });
  expect(schema.validateSyncAt('pet.lives', { pet: { kind: 'cat', lives: '2' } })).toBe(2);
  expect(reach(schema, 'pet.breed', { pet: { kind: 'dog' } })).toBe(dog.fields.breed);
});

test('describe names the key and the branches', () => {
  expect(pet.describe()).toMatchObject({
    type: 'union',
    discriminator: 'kind',
    innerType: [cat.describe(), dog.describe()],
  });
});

test('a branch with no tag, or with the tag of another, is refused when the schema is built', () => {
  expect(() => discriminatedUnion('kind', [cat, object({ kind: string() })])).toThrow(
    /branch 1 must be an object whose "kind"/,
  );
  expect(() => discriminatedUnion('kind', [cat, cat])).toThrow('two branches have the kind "cat"');
});
