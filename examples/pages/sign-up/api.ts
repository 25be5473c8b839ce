import { Router } from 'express';
import { object, string } from 'formwright';
import { validateRequest } from 'formwright/express';
import { toProblem } from 'formwright/http';
import { languages } from './languages';
import { accountSchema } from './schema';

// These stand in for a database.
const names = new Set(['admin', 'root', 'support']);
const emails = new Set(['taken@example.com']);

async function isNameFree(name: string): Promise<boolean> {
  return !names.has(name.toLowerCase());
}

export const signUpApi: Router = Router();

signUpApi.get(
  '/names',
  validateRequest({ query: object({ name: string().required() }) }),
  async (request, response) => {
    response.json({ isFree: await isNameFree(request.query.name) });
  },
);

for (const [language, texts] of Object.entries(languages)) {
  const validate = validateRequest({ body: accountSchema(texts, isNameFree) }, { messages: texts.messages });
  signUpApi.post(`/${language}/accounts`, validate, (request, response) => {
    const { name, email } = request.body;
    if (emails.has(email.toLowerCase())) {
      response.status(400).json(toProblem([{ path: ['email'], type: 'taken', message: texts.emailTaken }]));
      return;
    }
    names.add(name.toLowerCase());
    emails.add(email.toLowerCase());
    response.status(201).json({ message: `${texts.welcome}, ${name}.` });
  });
}
