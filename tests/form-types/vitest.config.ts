import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'form-types', isolate: false, testTimeout: 120_000 } });
