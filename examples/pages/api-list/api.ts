import { Router } from 'express';
import { validateRequest } from 'formwright/express';
import { answerSchema } from './schema';

const visits = [
  { id: 1, pet: 'Biscuit', reason: 'Yearly check-up', startsAt: '2030-05-14T08:30:00Z', status: 'done' },
  { id: 2, pet: 'Miso', reason: 'Vaccination', startsAt: '2030-05-14T09:15:00Z', status: 'waiting' },
  { id: 3, pet: 'Clover', reason: 'Teeth', startsAt: '2030-05-14T11:00:00Z', status: 'booked' },
  { id: 4, pet: 'Pebble', reason: 'Cracked shell', startsAt: '2030-05-14T14:30:00Z', status: 'booked' },
];

/** The same visits after changes that nobody told the front end about. */
const drifted = [
  visits[0],
  { ...visits[1], status: 'checked_in' },
  { ...visits[2], pet: { id: 31, name: 'Clover' } },
  { ...visits[3], startsAt: undefined, starts_at: visits[3]?.startsAt },
];

export const visitsApi: Router = Router();

visitsApi.get('/visits', validateRequest({ query: answerSchema }), ({ query: { answer } }, response) => {
  if (answer === 'html') response.send('<!doctype html><title>Log in</title><h1>Log in to use this network</h1>');
  else response.json({ visits: answer === 'drifted' ? drifted : visits });
});
