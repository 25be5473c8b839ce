/**
 * Serves the examples and their API on the loopback interface. By default Vite serves the source, with hot reloading.
 * With `--production` the app is built, and served under a Content-Security-Policy.
 */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { number, object } from 'formwright';
import { build, createServer as createVite } from 'vite';
import { api } from './api';

const environment = object({ PORT: number().integer().min(0).max(65_535).default(5173) });
const settings = environment.safeValidateSync({ PORT: process.env.PORT || undefined });
if (!settings.success) {
  console.error(`PORT must be a whole number from 0 to 65535, but it is "${process.env.PORT}".`);
  process.exit(1);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const isProduction = process.argv.includes('--production');
process.env.NODE_ENV = isProduction ? 'production' : 'development';

const app = express().use('/api', api);
const server = createServer(app);

if (isProduction) {
  await build({ root, logLevel: 'error' });
  // Material UI's Emotion writes style elements. Nothing needs `unsafe-eval`.
  const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'";
  app.use((_request, response, next) => {
    response.set('Content-Security-Policy', policy);
    next();
  });
  app.use(express.static(join(root, 'dist')));
  app.get('/{*page}', (_request, response) => response.sendFile('index.html', { root: join(root, 'dist') }));
} else {
  const vite = await createVite({ root, server: { middlewareMode: true, hmr: { server } } });
  app.use(vite.middlewares);
}

server.on('error', (error) => {
  console.error(`The examples could not start: ${error.message}. Set PORT to use another port.`);
  process.exit(1);
});
server.listen(settings.data.PORT, '127.0.0.1', () => {
  console.log(`Formwright examples: http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
