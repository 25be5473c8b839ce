import { defineConfig } from 'vitest/config';

/** Tests of what `npm pack` makes of `dist`, so `npm run build` comes first. */
export default defineConfig({
  test: { name: 'package', include: ['*.test.ts'], testTimeout: 300_000, hookTimeout: 600_000 },
});
