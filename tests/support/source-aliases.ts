import { fileURLToPath } from 'node:url';

const source: string = fileURLToPath(new URL('../../src', import.meta.url));

/** Vite aliases that point the package's public entries at their source, so that tests need no build. */
export const sourceAliases: { find: RegExp; replacement: string }[] = [
  { find: /^formwright$/, replacement: `${source}/schema/index.ts` },
  { find: /^formwright\/locales\/(.+)$/, replacement: `${source}/locales/$1.ts` },
  { find: /^formwright\/(.+)$/, replacement: `${source}/$1/index.ts` },
];
