import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compilers, Project, quietly, repository } from './project';

/** The tracked files as they are now, committed to a new repository. */
async function publishWorkingTree(): Promise<string> {
  const remote = new Project();
  const tracked = (await remote.run('git', ['-C', repository, 'ls-files', '-z'])).split('\0');
  for (const file of tracked) if (file && existsSync(join(repository, file))) remote.copy(file);
  const author = ['-c', 'user.name=Formwright', '-c', 'user.email=tests@example.com', '-c', 'commit.gpgsign=false'];
  await remote.run('git', ['init']);
  await remote.run('git', ['add', '.']);
  await remote.run('git', [...author, 'commit', '--message', 'Working tree']);
  return `git+${pathToFileURL(remote.folder)}`;
}

test('installed from a git URL, it builds itself, and works through import and require with types', async () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'node16', target: 'es2022', types: [] };
  const project = new Project({ 'package.json': {}, 'tsconfig.json': { compilerOptions, files: ['schemas.ts'] } });
  await project.run('npm', ['install', await publishWorkingTree(), ...quietly]);

  const facts = await project.evaluate(`
    const { number, NumberSchema } = await import('formwright');
    return [number().cast('4'), require('formwright').number() instanceof NumberSchema];
  `);
  expect(facts).toEqual([4, true]);
  expect(existsSync(project.path('node_modules/react'))).toBe(false);
  project.copy('tests/package/consumers/schemas.ts', 'schemas.ts');
  expect(await project.node(compilers.current, '--project', '.')).toBe('');
});
