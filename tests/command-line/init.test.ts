import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { WorkingTree, codeforge, environment } from './local-command.js';

const PROJECT = {
  'package.json': '\uFEFF{"scripts": {"test": "jest"}}',
  'package-lock.json': '{}',
  'src/a.js': '',
};
const ENVIRONMENT = 'environment:\n  setup:\n    - npm ci\n';
const PROPOSAL = `${ENVIRONMENT}verify:\n  commands:\n    - npm test\n`;

const run = (cwd, ...args) => codeforge(args, { cwd, env: environment({}) });
const read = (tree, name = '.codeforge.yml') => readFileSync(join(tree.dir, name), 'utf8');

test('writes a valid file at the root, once, and nothing in a dry run', async () => {
  const tree = new WorkingTree(PROJECT);
  expect(await run(tree.dir, 'init', '--dry-run')).toMatchObject({ code: 0, stdout: PROPOSAL });
  expect(existsSync(join(tree.dir, '.codeforge.yml'))).toBe(false);
  expect(await run(join(tree.dir, 'src'), 'init')).toMatchObject({
    code: 0,
    stdout: PROPOSAL,
    stderr: expect.stringContaining('Wrote ../.codeforge.yml, for npm'),
  });
  expect(read(tree)).toBe(PROPOSAL);
  expect((await run(tree.dir, 'validate', '.codeforge.yml')).code).toBe(0);

  const before = tree.write({ 'go.mod': '' }).fingerprint();
  const again = await run(tree.dir, 'init');
  expect(again).toMatchObject({ code: 0, stderr: expect.stringContaining('has an environment') });
  expect(tree.fingerprint()).toEqual(before);
});

const OWN_CHECKS = "# Ours\r\nverify:   {commands: ['make']} # keep\r\n";

test.each([
  [
    'Windows text with its own checks',
    OWN_CHECKS,
    `${OWN_CHECKS}\r\n${ENVIRONMENT.replaceAll('\n', '\r\n')}`,
  ],
  ['only a comment, in UTF-16', Buffer.from('\uFEFF# Café', 'utf16le'), `# Café\n\n${PROPOSAL}`],
  ['JSON', '# Ours\n{"task": {"cli": "codex"}}', expect.stringMatching(/# Ours.*codex.*npm ci/s)],
  ['an empty section', '# Ours\nenvironment:\n', `# Ours\n${PROPOSAL}`],
])('extends a file that holds %s', async (_, before, after) => {
  const tree = new WorkingTree({ ...PROJECT, '.codeforge.yaml': before });
  expect(await run(tree.dir, 'init')).toMatchObject({ code: 0 });
  expect(read(tree, '.codeforge.yaml')).toEqual(after);
  expect(existsSync(join(tree.dir, '.codeforge.yml'))).toBe(false);
});

test.each([
  ['found no lockfile or manifest', { 'README.md': '' }],
  [
    'line 2: verify.comands: unknown key',
    { ...PROJECT, '.codeforge.yml': 'verify:\n  comands: a' },
  ],
  ['keep one of the two', { ...PROJECT, '.codeforge.yml': '', '.codeforge.yaml': '' }],
  ['must be an ordinary file', PROJECT, 'src/a.js'],
])('changes nothing, and says "%s"', async (message, files, ...linkTargets) => {
  const tree = new WorkingTree(files);
  for (const target of linkTargets) symlinkSync(target, join(tree.dir, '.codeforge.yml'));
  const before = tree.fingerprint();
  expect(await run(tree.dir, 'init')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(tree.fingerprint()).toEqual(before);
});
