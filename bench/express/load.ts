import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

const customer: string = JSON.stringify({
  name: 'Ada Lovelace',
  email: 'ada@example.com',
  age: 36,
  plan: 'team',
  news: true,
  address: { street: '12 Garden Row', city: 'Springfield', zip: '12345' },
  tags: ['early', 'invited'],
});

const request: Buffer = Buffer.from(
  'POST /teams/7/customers?notify=true HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n' +
    `Content-Length: ${customer.length}\r\n\r\n${customer}`,
);

/** Kept-alive connections to a port on loopback. Bare sockets keep the client far cheaper than the server. */
export function openConnections(port: number, count: number): Promise<Socket[]> {
  const open = async (): Promise<Socket> => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
    await once(socket, 'connect');
    return socket;
  };
  return Promise.all(Array.from({ length: count }, open));
}

/** Sends a fixed number of requests, one at a time on each connection, and fails on any answer but a 200. */
export async function sendRequests(sockets: Socket[], total: number): Promise<void> {
  let unsent = total;
  async function keepBusy(socket: Socket): Promise<void> {
    while (unsent-- > 0) {
      socket.write(request);
      let answer = '';
      while (!answer.endsWith('}')) answer += (await once(socket, 'data'))[0];
      if (!answer.startsWith('HTTP/1.1 200')) throw new Error(`The route refused the request: ${answer}`);
    }
  }
  await Promise.all(sockets.map(keepBusy));
}
