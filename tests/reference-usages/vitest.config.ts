import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../support/source-aliases.ts';

/** Programs as people write them today for Yup and React Hook Form, with only the imports changed. */
export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    name: 'reference-usages',
    environment: 'jsdom',
    isolate: false,
    setupFiles: ['../support/react-cleanup.ts'],
    testTimeout: 60_000,
  },
});
