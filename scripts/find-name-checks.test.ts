import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ForgeType } from '../packages/contract/src/forge-type.ts';
import { CliName } from '../packages/contract/src/task-request.ts';
import { findNameChecks } from './find-name-checks.ts';

const root = join(import.meta.dirname, '..');
const productFiles = globSync('{apps,packages}/*/src/**/*.{ts,tsx}', { cwd: root }).filter(
  (file) => !file.endsWith('.test.ts') && !file.startsWith('packages/testkit/'),
);

function listChecks(names, isChosen) {
  return productFiles.filter(isChosen).flatMap((file) => {
    const source = readFileSync(join(root, file), 'utf8');
    return findNameChecks(source, names, file.endsWith('.tsx')).map((name) => `${file}: ${name}`);
  });
}

test('the scan covers the apps and the packages', () => {
  expect(productFiles).toEqual(
    expect.arrayContaining(['apps/console/src/app.tsx', 'packages/review/src/index.ts']),
  );
});

// To fix a failure, add a trait to ForgeTraits or a method to the forge's client, and use that.
test("only the forge adapters and the posters compare a forge's name", () => {
  const allowed = /^packages\/(forge\/|review\/src\/post\/post-to-)/;
  expect(listChecks(ForgeType.options, (file) => !allowed.test(file))).toEqual([]);
});

// To fix a failure, add a property to the CLI's adapter, or go through CliName.options.
test("only the CLI adapters compare a CLI's name", () => {
  expect(listChecks(CliName.options, (file) => !file.startsWith('packages/agents/'))).toEqual([]);
});

test.each([
  "if (forge.type === 'github') run();",
  'const isOther = "github" !==\n forge.type;',
  'run(type === `github`);',
  "switch (type) { case 'github': run(); }",
  "run(['github', 'other'].includes(type));",
  "run(types?.includes('github'));",
  "run(type.startsWith('github'));",
  "const wanted = new Set(['github']);",
  "const WANTED = 'github' as const; run(type === WANTED);",
  "const field = <p>{type === 'github' && 'App'}</p>;",
])('finds the comparison in %j', (source) => {
  expect(findNameChecks(source, ['github'], true)).toEqual(['github']);
});

test.each([
  "const Type = z.enum(['github', 'other']);",
  "const job = { type: 'github' };",
  "receive('github', input);",
  "type Type = 'github' | 'other';",
  "// type === 'github'",
  "run(host === 'github.com');",
])('finds no comparison in %j', (source) => {
  expect(findNameChecks(source, ['github'])).toEqual([]);
});
