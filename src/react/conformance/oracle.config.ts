import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/**
 * Runs the conformance tests against React Hook Form itself, to show that they describe it truly:
 *
 *     npx vitest run --config src/react/conformance/oracle.config.ts
 *
 * The tests in corrections/ describe where Formwright differs on purpose, and are left out.
 */
export default defineConfig({
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  resolve: { alias: { 'formwright/react': 'react-hook-form' } },
  test: {
    include: ['src/react/conformance/*.test.tsx'],
    environment: 'jsdom',
    isolate: false,
    setupFiles: ['tests/support/react-cleanup.ts'],
  },
});
