import { createServer, type IncomingMessage, type Server } from 'node:http';
import { array, boolean, date, file, type Issue, number, object, string } from 'formwright';
import { parseRequest } from 'formwright/http';
import { createElement as element, type ReactElement } from 'react';
import { renderToString } from 'react-dom/server';

const order = object({
  customer: object({ name: string().required().label('Name'), email: string().email().required().label('Email') }),
  budget: number().positive().label('Budget'),
  deliverOn: date().required().label('Delivery'),
  extras: array(string().required()).default([]),
  news: boolean().default(true),
  sketch: file(),
});

interface Typed {
  customer?: { name?: string; email?: string };
  budget?: string;
  deliverOn?: string;
  extras?: string | string[];
  news?: string;
}

function orderForm(encType: string, values: Typed, issues: Issue[]): ReactElement {
  const field = (name: string, defaultValue: string | undefined): ReactElement =>
    element(
      'p',
      null,
      element('input', { name, defaultValue }),
      element('span', { id: `${name}-error` }, issues.find((issue) => issue.path.join('.') === name)?.message),
    );
  const extra = (value: string): ReactElement =>
    element('input', {
      type: 'checkbox',
      name: 'extras',
      value,
      defaultChecked: [values.extras].flat().includes(value),
    });

  return element(
    'form',
    { method: 'post', encType },
    field('customer.name', values.customer?.name),
    field('customer.email', values.customer?.email),
    field('budget', values.budget),
    field('deliverOn', values.deliverOn),
    extra('card'),
    extra('ribbon'),
    element('input', { type: 'checkbox', name: 'news', defaultChecked: Boolean(values.news) }),
    element('input', { type: 'file', name: 'sketch' }),
    element('button', { type: 'submit' }, 'Order'),
  );
}

function toFetchRequest(incoming: IncomingMessage): Request {
  const init = { method: 'POST', headers: incoming.headers, body: incoming, duplex: 'half' };
  return new Request(`http://127.0.0.1${incoming.url}`, init as unknown as RequestInit);
}

/** An order form with no script of its own. The orders that it accepts are added to `accepted`. */
export function createOrderServer(accepted: unknown[]): Server {
  async function pageFor(incoming: IncomingMessage): Promise<ReactElement> {
    const encType = incoming.url === '/multipart' ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
    if (incoming.method !== 'POST') return orderForm(encType, { news: 'on' }, []);
    const result = await parseRequest(order, toFetchRequest(incoming), { locale: 'de' });
    if (!result.success) return orderForm(encType, result.values, result.issues);
    accepted.push(result.data);
    return element('h1', null, 'Thank you');
  }

  return createServer(async (incoming, response) => {
    const page = renderToString(await pageFor(incoming));
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(`<!doctype html><title>Order</title><body><noscript><p id="no-script">Off</p></noscript>${page}`);
  });
}
