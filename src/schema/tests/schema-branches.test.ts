import { boolean, number, object, string } from 'formwright';
import { testCases } from './cases';

// Programs written for Yup 0.32 give `then` and `otherwise` a schema rather than a function.
testCases({
  'a schema as then or otherwise is added to the base': {
    schema: object({
      large: boolean(),
      count: number()
        .integer()
        .when('large', { is: true, then: number().required().min(10), otherwise: number().max(9) }),
    }),
    accepts: [{ large: true, count: 10 }, { large: false }],
    failures: [
      [{ large: true }, 'count:optionality'],
      [{ large: true, count: 1.5 }, 'count:integer', 'count:min'],
      [{ count: 10 }, 'count:max'],
    ],
  },
  'one branch may be a schema and the other a function': {
    schema: object({
      on: boolean(),
      note: string().when('on', { is: true, then: string().required(), otherwise: (schema) => schema.strip() }),
    }),
    casts: [[{ on: false, note: 'a' }, { on: false }]],
    rejects: [{ on: true }],
  },
  'an object as a branch adds its fields': {
    schema: object({ name: string().required() }).when('$company', {
      is: true,
      then: object({ vat: string().required() }),
    }),
    options: { context: { company: true } },
    failures: [
      [{ name: 'Ann' }, 'vat:optionality'],
      [{ vat: '1' }, 'name:optionality'],
    ],
  },
});
