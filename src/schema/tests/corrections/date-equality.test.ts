import { date, mixed, object, ref, string } from 'formwright';
import { testCases } from '../cases';

const at = (time: number) => new Date(time);

testCases({
  'oneOf accepts an equal date': {
    schema: date().oneOf([at(1000)]),
    accepts: [at(1000)],
    casts: [['1970-01-01T00:00:01Z', at(1000)]],
    rejects: [at(1001)],
  },
  'notOneOf refuses an equal date': { schema: date().notOneOf([at(1000)]), accepts: [at(1001)], rejects: [at(1000)] },
  'a date in a mixed list equals dates, not numbers': {
    schema: mixed().oneOf([at(1000), 2000]),
    accepts: [at(1000)],
    rejects: [1000, at(2000)],
  },
  'a ref to a date compares by time': {
    schema: object({ first: date(), same: date().oneOf([ref('first')]), other: date().notOneOf([ref('first')]) }),
    accepts: [{ first: at(1), same: at(1), other: at(2) }],
    failures: [[{ first: at(1), same: at(2), other: at(1) }, 'same:oneOf', 'other:notOneOf']],
  },
  'oneOf takes an equal date out of notOneOf': {
    schema: date()
      .notOneOf([at(1)])
      .oneOf([at(1)]),
    accepts: [at(1)],
  },
  'notOneOf takes an equal date out of oneOf': {
    schema: date()
      .oneOf([at(1), at(2)])
      .notOneOf([at(1)]),
    accepts: [at(2)],
    rejects: [at(1)],
  },
  'the is of a condition matches an equal date': {
    schema: object({ day: date(), note: string().when('day', { is: at(1000), then: (schema) => schema.required() }) }),
    accepts: [{ day: at(1001) }],
    rejects: [{ day: at(1000) }],
  },
});
