import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'form-types', testTimeout: 120_000 } });
