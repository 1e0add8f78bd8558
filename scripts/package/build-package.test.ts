import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cleanEnv, scratchDir } from '../../packages/testkit/src/scratch.ts';
import { buildPackage } from './build-package.ts';
import { ROOT } from './workspace.ts';

const SELF_CONTAINED = 'function close(file: Disposable): void { using _ = file; }';

function manifest(name, dependencies, rest) {
  return JSON.stringify({ name, type: 'module', dependencies, ...rest });
}

function createWorkspace(changes = {}) {
  const root = scratchDir('workspace');
  const files = {
    'package.json': manifest('codeforge', { zod: '4.0.0' }, { version: '1.2.3' }),
    'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]\ncatalog: { zod: 4.0.0 }',
    'apps/cli/package.json': manifest('@codeforge/cli', { '@codeforge/lib': 'workspace:*' }),
    'apps/cli/src/main.ts': `
      import manifest from '../../../package.json' with { type: 'json' };
      const { prompt, close } = await import('@codeforge/lib');
      console.log(manifest.version, prompt, close.toString());`,
    'apps/cli/src/main.test.ts': '',
    'apps/cli/test/sample.json': '{}',
    'packages/lib/package.json': manifest(
      '@codeforge/lib',
      { zod: 'catalog:' },
      { exports: { '.': './src/index.ts' } },
    ),
    'packages/lib/prompts/ask.md': "from './ask.ts'",
    'packages/lib/src/index.ts': `export * from './ask.ts'; export ${SELF_CONTAINED}`,
    'packages/lib/src/ask.ts': `
      import { readFileSync } from 'node:fs';
      export const prompt: string = readFileSync(new URL('../prompts/ask.md', import.meta.url), 'utf8');`,
    'packages/lib/src/only-for-tests.ts': "import '@codeforge/testkit';",
    'packages/testkit/package.json': manifest('@codeforge/testkit', { ajv: '8.0.0' }),
    'packages/testkit/src/sample.json': '{}',
    ...changes,
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

test('this checkout builds, and its package.json lists what the workspace packages need', async () => {
  const into = scratchDir('package');
  await buildPackage(ROOT, into);
  expect(globSync('dist/packages/store/migrations/meta/_journal.json', { cwd: into })).toHaveLength(
    1,
  );
});

test('the built command prints what the source would, and nothing of the tests is built', async () => {
  const root = createWorkspace();
  await buildPackage(root);
  expect(globSync('**/*.*', { cwd: join(root, 'dist') }).sort()).toEqual([
    'apps/cli/src/main.js',
    'packages/lib/prompts/ask.md',
    'packages/lib/src/ask.js',
    'packages/lib/src/index.js',
  ]);
  const main = join(root, 'dist/apps/cli/src/main.js');
  const output = execFileSync(process.execPath, [main], { env: cleanEnv(), encoding: 'utf8' });
  expect(output.replaceAll(/ +/g, ' ')).toBe(
    "1.2.3 from './ask.ts' function close(file ) { using _ = file; }\n",
  );
});

test.each([
  [
    'a dependency that the root lacks',
    { 'package.json': manifest('codeforge', {}) },
    /npm run sync-dependencies.*\n  zod: lists none, needs 4\.0\.0/,
  ],
  [
    'a dependency that nothing needs',
    { 'package.json': manifest('codeforge', { zod: '4.0.0', ajv: '8.0.0' }) },
    /ajv: lists 8\.0\.0, needs none/,
  ],
  [
    'two versions of one dependency',
    {
      'apps/cli/package.json': manifest('@codeforge/cli', {
        '@codeforge/lib': 'workspace:*',
        zod: '3.0.0',
      }),
    },
    /packages\/lib wants zod 4\.0\.0 and another package wants 3\.0\.0/,
  ],
  [
    'an import that its package does not declare',
    { 'apps/cli/src/main.ts': "import 'zod/mini';" },
    /main\.ts imports zod; add it to "dependencies"/,
  ],
  [
    'an asset that is not packaged',
    { 'apps/cli/src/main.ts': "new URL('../test/sample.json', import.meta.url);" },
    /reads \.\.\/test\/sample\.json, which is not in the package/,
  ],
])('refuses %s', async (_, changes, message) => {
  await expect(buildPackage(createWorkspace(changes))).rejects.toThrow(message);
});
