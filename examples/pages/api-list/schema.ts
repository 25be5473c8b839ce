import { array, date, enumOf, type InferType, number, object, string } from 'formwright';

const visit = object({
  id: number().integer().required(),
  pet: string().required(),
  reason: string().required(),
  startsAt: date().required(),
  status: enumOf(['booked', 'waiting', 'done']).required(),
});

export const visitsSchema = object({ visits: array(visit).required() });

export type Visit = InferType<typeof visit>;

/** Which answer the example's API is to give. */
export const answerSchema = object({ answer: enumOf(['agreed', 'drifted', 'html']).default('agreed') });
