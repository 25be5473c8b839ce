import { rolldown } from 'rolldown';
import { beforeAll, expect, test } from 'vitest';
import { Project, pack } from './project';

let project: Project;

beforeAll(async () => {
  project = new Project({
    // Counts the functions that are made from text.
    'count.cjs': `let count = 0;
      const counted = (make) => (...rest) => (count++, make(...rest));
      globalThis.Function = new Proxy(Function, { construct: counted(Reflect.construct), apply: counted(Reflect.apply) });
      process.on('exit', () => console.log(count));`,
  });
  await project.unpack(await pack());
});

const work = `const schema = object({ name: string().required() });
  for (let index = 0; index < 1000; index++) schema.validateSync({ name: 'Ann' });`;
const imports = "import { object, string } from 'formwright';";

async function generatesCode(file: string, source: string): Promise<boolean> {
  project.write({ [file]: source });
  return Number(await project.node('--require', './count.cjs', file)) > 0;
}

async function bundle(source: string, conditionNames: string[]): Promise<string> {
  project.write({ 'entry.js': source });
  const build = await rolldown({ input: project.path('entry.js'), resolve: { conditionNames }, platform: 'neutral' });
  const { output } = await build.generate({ minify: true });
  await build.close();
  return output[0].code;
}

test('the tier is on under Node, through import and through require', async () => {
  expect(await generatesCode('app.mjs', imports + work)).toBe(true);
  expect(await generatesCode('app.cjs', `const { object, string } = require('formwright');${work}`)).toBe(true);
});

test('the tier is on in a bundle for Node', async () => {
  expect(await generatesCode('app.mjs', await bundle(imports + work, ['node', 'module', 'import']))).toBe(true);
});

test.each(['browser', 'workerd', 'edge-light'])('the tier is absent from a %s bundle', async (condition) => {
  // Bundlers for the edge often set `node` as well.
  const code = await bundle(imports + work, [condition, 'node', 'module', 'import']);
  expect(code).not.toMatch(/\bFunction\(/);
  expect(await generatesCode('app.mjs', code)).toBe(false);
});

test('importing formwright/compile turns the tier on in a browser bundle', async () => {
  const code = await bundle(`import 'formwright/compile';${imports}${work}`, ['browser', 'module', 'import']);
  expect(code).toMatch(/\bFunction\(/);
  expect(await generatesCode('app.mjs', code)).toBe(true);
});
