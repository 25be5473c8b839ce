import { Router } from 'express';
import { validateRequest } from 'formwright/express';
import { toProblem } from 'formwright/http';
import { staySchema } from './schema';

const millisecondsInDay = 86_400_000;

export const staysApi: Router = Router();

staysApi.post('/stays', validateRequest({ body: staySchema }), (request, response) => {
  const { pet, stay } = request.body;
  const nights = Math.round((+stay.until - +stay.from) / millisecondsInDay);
  if (nights > 28) {
    const issue = { path: ['stay', 'until'], type: 'full', message: 'We have room for 28 nights at most' };
    response.status(400).json(toProblem([issue]));
    return;
  }
  response.status(201).json({ message: `Booked. ${pet.name} has the ${stay.room} room.` });
});
