import { cp, mkdir, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import type { Git } from '@codeforge/workspace';
import { SCRATCH_PREFIX } from '../machine.ts';
import type { Checkout } from './open-checkout.ts';

/**
 * These git settings decide what counts as a change. None of them names a program, so they are safe
 * to copy.
 */
const PATH_SETTINGS = ['core.excludesFile', 'core.attributesFile'];
const OTHER_SETTINGS = [
  'autocrlf',
  'eol',
  'fileMode',
  'symlinks',
  'ignoreCase',
  'precomposeUnicode',
];

/** Copies the user's index into our git folder, and returns the ids of the blobs in it. */
export async function copyIndex({ gitDir }: Checkout, git: Git, dir: string): Promise<string[]> {
  const names = (await readdir(gitDir)).filter((name) => /^(index|sharedindex\.\w+)$/.test(name));
  // Git trusts an entry only if the index is newer than the file, so the copy must keep the index's
  // timestamp.
  for (const name of names)
    await cp(join(gitDir, name), join(dir, name), { preserveTimestamps: true, dereference: true });
  const entries = await git.text(['ls-files', '--stage']);
  return entries.match(/(?<=^1[02]0\d{3} )\w+/gm) ?? [];
}

async function readSettings({ find }: Checkout): Promise<Record<string, string>> {
  const read = async (key: string, type: string): Promise<[string, string][]> => {
    const value = await find('config', type, '--get', key);
    return value ? [[key, value]] : [];
  };
  const found = await Promise.all([
    ...PATH_SETTINGS.map((key) => read(key, '--type=path')),
    ...OTHER_SETTINGS.map((name) => read(`core.${name}`, '--no-type')),
  ]);
  return Object.fromEntries(found.flat());
}

/**
 * Writes the tree that `git add --all` would stage. `git` must use `dir` as its git folder and the
 * user's files as its work tree.
 */
export async function recordWorkingTree(
  checkout: Checkout,
  git: Git,
  dir: string,
): Promise<{ tree: string; notes: string[] }> {
  await rm(join(dir, 'info'), { recursive: true });
  await mkdir(join(dir, 'info'));
  const readInfo = (name: string): Promise<Buffer | string> =>
    readFile(join(checkout.commonDir, 'info', name)).catch(() => '');
  await writeFile(join(dir, 'info/attributes'), await readInfo('attributes'));
  // Our temporary folder may be inside the repository, so it is excluded.
  await writeFile(join(dir, 'info/exclude'), [
    await readInfo('exclude'),
    `\n${SCRATCH_PREFIX}??????/\n`,
  ]);

  const config = { ...(await readSettings(checkout)), 'core.safecrlf': 'false' };
  const { exitCode, stderr } = await git.attempt(['add', '--all', '--ignore-errors'], { config });
  if (exitCode !== 0 && exitCode !== 1)
    throw new CodeForgeError('run_failed', `cannot read the working tree: ${stderr}`);
  const problems = stderr.match(/(?<=^error: |^warning: (?=could not open)).*/gm) ?? [];
  return {
    tree: await git.text(['write-tree']),
    notes: problems.map((problem) => `Left out, as git could not read it: ${problem}`),
  };
}
