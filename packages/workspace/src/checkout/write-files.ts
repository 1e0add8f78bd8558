import { appendFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { VERBATIM_ATTRIBUTES } from '../git/init-repository.ts';
import { storeBundledLfsObjects } from '../lfs/bundled-objects.ts';
import { LFS_SETTINGS, WITHOUT_LFS, hasGitLfs } from '../lfs/lfs-filter.ts';
import { writeLfsFiles } from '../lfs/write-lfs-files.ts';
import { configureAgentGit, isAgentGitIntact } from './agent-git.ts';
import { readCheckoutState, writeCheckoutState, type CheckoutState } from './checkout-state.ts';
import { convertFiles } from './convert-files.ts';
import { IndexFile } from './index-file.ts';
import { addSubmodules, removeSubmodules } from './submodules.ts';
import { mainTree } from './work-tree.ts';
import type { Workspace } from './workspace.ts';

export function privateIndexOf({ privateGit }: Workspace): string {
  return join(privateGit.source, 'index');
}

function usesLfs({ purpose, sandbox }: Workspace): boolean {
  return purpose !== 'review' && hasGitLfs(sandbox.searchPath);
}

/** A review reads each blob as it is, so that no attribute can change what the reviewer sees. */
async function configurePrivateGit(workspace: Workspace): Promise<void> {
  const gitDir = workspace.privateGit.source;
  const overrides = workspace.purpose === 'review' ? VERBATIM_ATTRIBUTES : '';
  await writeFile(join(gitDir, 'info/attributes'), overrides);
  if (usesLfs(workspace)) await appendFile(join(gitDir, 'config'), LFS_SETTINGS);
}

/** Converts the files that `git read-tree` has written, and adds the LFS files and the submodules. */
async function completeFiles(
  workspace: Workspace,
  index: IndexFile,
  earlier: CheckoutState & { index: IndexFile },
): Promise<CheckoutState> {
  const isVerbatim = workspace.purpose === 'review';
  const conversions = await convertFiles(mainTree(workspace), {
    index,
    earlier: earlier.index.count > 0 ? earlier : undefined,
    isVerbatim,
    writeLfsFiles: (files) => writeLfsFiles(workspace, files),
  });
  const { submodules, notCarried } = await addSubmodules(workspace, index, earlier.submodules);
  if (!isVerbatim && (await isAgentGitIntact(workspace)))
    await configureAgentGit(workspace, { ...conversions, submodules }, usesLfs(workspace));
  return { ...conversions, submodules, notCarried: [...notCarried, ...conversions.notCarried] };
}

/**
 * Finds the submodules that can stay. The folder may be another task's spare workspace, so each must
 * be fetched with this run's credential all the same.
 */
async function keepSubmodules(
  workspace: Workspace,
  { submodules, notCarried }: CheckoutState,
  commit: string,
): Promise<CheckoutState['submodules']> {
  if (submodules.length === 0) return [];
  const wanted = new Set<string>();
  if (workspace.purpose === 'change') {
    const paths = submodules.map(({ path }) => path);
    const listing = await workspace.git.text(['ls-tree', '-z', commit, '--', ...paths]);
    for (const line of listing.split('\0')) wanted.add(line);
  }
  return removeSubmodules(
    workspace,
    submodules,
    ({ path, commit: id }) =>
      wanted.has(`160000 commit ${id}\t${path}`) &&
      !notCarried.some((other) => other.path.startsWith(`${path}/`)),
  );
}

/** Going from one commit to another looks only at the files that differ, where a reset looks at them all. */
async function readTree(
  { treeGit, purpose }: Workspace,
  { indexed, indexChecksum }: CheckoutState,
  head: string,
): Promise<void> {
  const options = { config: WITHOUT_LFS };
  const from = purpose === 'change' && indexChecksum && indexed;
  const exit = from && (await treeGit.attempt(['read-tree', '-m', '-u', from, head], options));
  if (!exit || exit.exitCode !== 0)
    await treeGit.text(['read-tree', '--reset', '-u', head], options);
}

/**
 * Makes the checkout's files those of a commit, as a clone would have them. The folder is new, or
 * only git has written to it, and then only the difference is written.
 */
export async function writeFiles(
  workspace: Workspace,
  head: string,
): Promise<{ state: CheckoutState; index: IndexFile; isFirst: boolean }> {
  const [before, earlierIndex] = await Promise.all([
    readCheckoutState(workspace),
    IndexFile.read(privateIndexOf(workspace)),
    configurePrivateGit(workspace),
  ]);
  const submodules = await keepSubmodules(workspace, before, head);
  await readTree(workspace, before, head);
  const index = await IndexFile.read(privateIndexOf(workspace));
  const earlier = { ...before, submodules, index: earlierIndex };
  const state = await completeFiles(workspace, index, earlier);
  return { state, index, isFirst: earlierIndex.count === 0 };
}

/** A workspace of an earlier release has every blob as it is, and gets what a checkout has now. */
async function upgradeFiles(workspace: Workspace, before: CheckoutState): Promise<CheckoutState> {
  await configurePrivateGit(workspace);
  const index = await IndexFile.read(privateIndexOf(workspace));
  return completeFiles(workspace, index, { ...before, index });
}

/** Readies a workspace that a task has kept with a snapshot's files. */
export async function resumeFiles(
  workspace: Workspace,
  { headCommit: head, bundle }: { headCommit: string; bundle?: Buffer | null },
): Promise<void> {
  // Upkeep may have removed the mirror, and its LFS objects with it.
  await storeBundledLfsObjects(workspace.git, dirname(workspace.objects.source), bundle);
  const before = await readCheckoutState(workspace);
  const state = before.indexed ? before : await upgradeFiles(workspace, before);
  // A writing run gives the agent a copy of our index next.
  await writeCheckoutState(workspace, { ...state, indexed: head, indexChecksum: undefined });
}
