import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express, { type RequestHandler } from 'express';
import * as formwright from 'formwright';
import { validateRequest } from 'formwright/express';
import * as yup from 'yup';

type Library = typeof formwright;

function customerSchema({ array, boolean, number, object, string }: Library): formwright.AnyObjectSchema {
  return object({
    name: string().min(2).max(60).required(),
    email: string().email().required(),
    age: number().integer().min(18).required(),
    plan: string().oneOf(['free', 'team']).required(),
    news: boolean().default(false),
    address: object({ street: string().required(), city: string().required(), zip: string().matches(/^\d{5}$/) }),
    tags: array(string().required()).max(10),
  });
}

/** The middleware that Yup's users write. */
function validateWithYup(): RequestHandler {
  const schema = customerSchema(yup as unknown as Library);
  return async (request, response, next) => {
    try {
      request.body = await schema.validate(request.body, { abortEarly: false, stripUnknown: true });
      next();
    } catch (error) {
      response.status(400).json({ errors: (error as yup.ValidationError).errors });
    }
  };
}

const { boolean, number, object } = formwright;
const body = customerSchema(formwright);
const everyPart = { body, params: object({ team: number().required() }), query: object({ notify: boolean() }) };

const routes: Record<string, RequestHandler[]> = {
  'no validation': [express.json()],
  'no validation, again': [express.json()],
  'Formwright, body': [express.json(), validateRequest({ body })],
  'Formwright, body, no express.json()': [validateRequest({ body })],
  'Formwright, body, query and params': [express.json(), validateRequest(everyPart) as unknown as RequestHandler],
  'Yup, body': [express.json(), validateWithYup()],
};

// One application for each, so that no route is matched later than another.
const ports: Record<string, number> = {};
for (const [name, middleware] of Object.entries(routes)) {
  const app = express().post('/teams/:team/customers', ...middleware, (request, response) => {
    response.json({ email: request.body.email, team: request.params.team, notify: request.query.notify });
  });
  const server = app.listen(0, '127.0.0.1');
  server.keepAliveTimeout = 0;
  await once(server, 'listening');
  ports[name] = (server.address() as AddressInfo).port;
}

process.on('message', () => {
  const { user, system } = process.cpuUsage();
  process.send?.(user + system);
});
process.on('disconnect', () => process.exit());
process.send?.(ports);
