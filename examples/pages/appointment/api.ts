import { Router } from 'express';
import { validateRequest } from 'formwright/express';
import { appointmentSchema } from './schema';

export const appointmentApi: Router = Router();

appointmentApi.post('/appointment', validateRequest({ body: appointmentSchema }), (request, response) => {
  const { pets, time } = request.body;
  const names = new Intl.ListFormat('en').format(pets.map(({ name }) => name));
  response.json({ message: `Saved. We expect ${names} at ${time}.` });
});
