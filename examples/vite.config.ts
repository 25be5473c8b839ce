import { defineConfig } from 'vite';

export default defineConfig({
  // The tsconfig points `formwright` at this repository's source. An app that installs the package needs no such line.
  resolve: { tsconfigPaths: true },
  // An inlined image would need `data:` in the Content-Security-Policy.
  build: { assetsInlineLimit: 0 },
});
