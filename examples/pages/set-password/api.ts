import { Router } from 'express';
import { validateRequest } from 'formwright/express';
import { linkSchema, passwordSchema } from './schema';

export const passwordApi: Router = Router();

passwordApi.post('/password', validateRequest({ query: linkSchema, body: passwordSchema }), ({ query }, response) => {
  // A real server looks `query.code` up, and stores a hash of the password.
  response.json({ message: query.mode === 'invite' ? 'Your account is ready.' : 'Your password has been changed.' });
});
