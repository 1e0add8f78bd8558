import { lstat, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { unlockFolder } from '../disk.ts';
import type { Workspace } from './workspace.ts';

/** Git paths are bytes, and Latin-1 converts any byte to a string and back without loss. */
function splitPaths(listing: Buffer): string[] {
  return listing.toString('latin1').split('\0').slice(0, -1);
}

function hostPath({ checkout }: Workspace, path: string): Buffer {
  return Buffer.concat([Buffer.from(`${checkout.source}/`), Buffer.from(path, 'latin1')]);
}

/**
 * Git records a repository inside the checkout as a link to a commit that nobody has, and its
 * files would be lost. Project generators make such repositories, so they become plain folders.
 */
async function removeNestedGitFolders(workspace: Workspace): Promise<void> {
  const untracked = await workspace.treeGit.bytes([
    'ls-files',
    '-z',
    '-o',
    '-k',
    '--exclude-standard',
  ]);
  const nested = new Set(splitPaths(untracked).filter((path) => path.endsWith('/')));
  for (const path of nested) await rm(hostPath(workspace, `${path}.git`), { recursive: true });
  if (nested.size > 0) await removeNestedGitFolders(workspace);
}

/**
 * Keeps ignored files that the agent added with `git add -f`. Only the agent's index lists them.
 */
async function addForcedFiles(workspace: Workspace): Promise<void> {
  const { treeGit, sandbox, checkout } = workspace;
  const index = await lstat(join(checkout.source, '.git/index')).catch(() => undefined);
  if (!index?.isFile()) return;
  const env = { GIT_INDEX_FILE: join(sandbox.locate(checkout), '.git/index') };
  const listed = await treeGit.attempt(['ls-files', '-z', '-c', '-i', '--exclude-standard'], {
    env,
  });
  if (listed.exitCode !== 0 || listed.output.length === 0) return;
  await treeGit.attempt(['update-index', '--add', '--remove', '-z', '--stdin'], {
    input: listed.output,
  });
}

/**
 * Records the checkout's files as a tree in the private git folder. The agent's history is not
 * read, so committed and uncommitted work count alike.
 */
export async function recordTree(workspace: Workspace): Promise<string> {
  await removeNestedGitFolders(workspace);
  if ((await workspace.treeGit.attempt(['add', '--all'])).exitCode !== 0) {
    await unlockFolder(workspace.checkout.source);
    await workspace.treeGit.text(['add', '--all']);
  }
  await addForcedFiles(workspace);
  return workspace.treeGit.text(['write-tree']);
}
