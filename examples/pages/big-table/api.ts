import { Router } from 'express';
import { validateRequest } from 'formwright/express';
import { stockSchema } from './schema';

export const stockApi: Router = Router();

stockApi.post('/stock', validateRequest({ body: stockSchema }), ({ body: { items } }, response) => {
  const total = items.reduce((sum, { quantity }) => sum + quantity, 0);
  response.json({ message: `Saved ${items.length.toLocaleString('en')} rows: ${total.toLocaleString('en')} units.` });
});
