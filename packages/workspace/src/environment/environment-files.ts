import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readCheckoutState } from '../checkout/checkout-state.ts';
import { submoduleTree } from '../checkout/work-tree.ts';
import { splitListing } from '../git/git-paths.ts';
import { mergeFolder, movePaths } from './move-files.ts';
import { PACKAGE_CACHES } from './package-managers.ts';
import type { PreparedWorkspace } from './prepared-environment.ts';

// A cached environment has three folders: `files` from the checkout, `home` and `tmp`.

/** Lists the tracked files that differ from what was checked out, and the submodules that were written to. */
export async function listRewrittenFiles(workspace: PreparedWorkspace): Promise<string[]> {
  const args = ['diff', '--name-only', '-z', '--no-ext-diff', '--ignore-submodules=all'];
  const paths = splitListing(await workspace.treeGit.bytes(args));
  for (const { path, commit } of (await readCheckoutState(workspace)).submodules) {
    const { git } = submoduleTree(workspace, path, commit);
    const { exitCode, output } = await git.attempt(['ls-files', '-m', '-o', '--directory']);
    if (exitCode !== 0 || output.length > 0) paths.push(path);
  }
  return paths;
}

/** Takes all that set-up wrote out of a workspace, and returns the folder that then holds it. */
export async function packEnvironment(
  workspace: PreparedWorkspace,
  rewritten: string[],
): Promise<string> {
  const { treeGit, checkout, environment } = workspace;
  const created = splitListing(await treeGit.bytes(['ls-files', '-z', '-o', '--directory']));
  const files = join(environment.dir, 'files');
  await mkdir(files);
  await movePaths(checkout.source, files, [
    ...created.map((path) => path.replace(/\/$/, '')),
    ...rewritten,
  ]);
  return environment.dir;
}

/** Moves a copy of a cached environment into a fresh checkout. */
export async function unpackEnvironment(
  { checkout, environment }: PreparedWorkspace,
  copy: string,
  rewritten: string[],
): Promise<void> {
  await mergeFolder(join(copy, 'files'), checkout.source, rewritten);
  await rename(join(copy, 'home'), environment.home.source);
  await rename(join(copy, 'tmp'), environment.tmp.source);
}

/** Gives an empty home the downloads of an earlier set-up, and nothing else that could be in its way. */
export async function warmHome(
  { sandbox, environment: { home } }: PreparedWorkspace,
  earlier?: string,
): Promise<void> {
  if (earlier) await movePaths(join(earlier, 'home'), home.source, PACKAGE_CACHES);
  // Before version 11, pnpm reads no variable for its store that npm would not warn about.
  await mkdir(join(home.source, '.config/pnpm'), { recursive: true });
  await writeFile(
    join(home.source, '.config/pnpm/rc'),
    `store-dir=${sandbox.locate(home)}/.local/share/pnpm/store\n`,
  );
}
