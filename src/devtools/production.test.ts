// @vitest-environment node
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';

async function bundle(mode: string) {
  const build = await rolldown({
    input: fileURLToPath(new URL('index.ts', import.meta.url)),
    external: /^react/,
    transform: { define: { 'process.env.NODE_ENV': JSON.stringify(mode) } },
  });
  const { output } = await build.generate({ minify: true });
  await build.close();
  return output[0].code.replace(/import\s*"react[^"]*";/g, '');
}

test('a production bundle holds only a component that renders nothing', async () => {
  expect(await bundle('development')).toContain('Filter fields by name');
  expect(await bundle('production')).toMatch(/^function (\w+)\(\w*\)\{return null\}export\{\1 as DevTool\};\s*$/);
});
