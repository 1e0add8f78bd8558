import { cp, lstat } from 'node:fs/promises';
import { join } from 'node:path';
import { unlockFolder } from '../disk.ts';
import { withoutSetupEdits } from '../environment/setup-changes.ts';
import type { Git } from '../git/git.ts';
import type { Workspace } from './workspace.ts';

const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const DRAFT_INDEX = 'draft-index';

type IndexGit = Pick<Git, 'attempt' | 'bytes' | 'text'>;

export interface RecordOptions {
  /** An agent is still working in the checkout, so the worker must change nothing in it. */
  isAgentRunning?: boolean;
}

/**
 * Git records a repository inside the checkout as a link to a commit that nobody has, and its files
 * would be lost. Project generators make such repositories. Git treats one as a plain folder once the
 * index has an entry in it, so each gets an entry for a file that does not exist, which `add` removes.
 */
async function openNestedRepositories(git: IndexGit, opened = new Set<string>()): Promise<void> {
  const untracked = await git.bytes(['ls-files', '-z', '-o', '-k', '--exclude-standard']);
  // Git paths are bytes, and Latin-1 converts any byte to a string and back without loss.
  const paths = untracked.toString('latin1').split('\0');
  const nested = new Set(paths.filter((path) => path.endsWith('/'))).difference(opened);
  if (nested.size === 0) return;
  const entries = [...nested].map(
    (path) => `100644 ${EMPTY_BLOB}\t${path}.codeforge-placeholder\0`,
  );
  const input = Buffer.from(entries.join(''), 'latin1');
  await git.bytes(['update-index', '--add', '--replace', '-z', '--index-info'], { input });
  await openNestedRepositories(git, opened.union(nested));
}

/**
 * Keeps ignored files that the agent added with `git add -f`. Only the agent's index lists them.
 */
async function addForcedFiles(
  { treeGit, sandbox, checkout }: Workspace,
  git: IndexGit,
): Promise<void> {
  const index = await lstat(join(checkout.source, '.git/index')).catch(() => undefined);
  if (!index?.isFile()) return;
  const env = { GIT_INDEX_FILE: join(sandbox.locate(checkout), '.git/index') };
  const listed = await treeGit.attempt(['ls-files', '-z', '-c', '-i', '--exclude-standard'], {
    env,
  });
  if (listed.exitCode !== 0 || listed.output.length === 0) return;
  await git.attempt(['update-index', '--add', '--remove', '-z', '--stdin'], {
    input: listed.output,
  });
}

/**
 * Gives git a copy of the index. A file that the agent will ignore later, such as build output,
 * would otherwise stay in the index and be recorded with the finished work.
 */
async function useDraftIndex({ treeGit, sandbox, privateGit }: Workspace): Promise<IndexGit> {
  const { source } = privateGit;
  await cp(join(source, 'index'), join(source, DRAFT_INDEX), { preserveTimestamps: true });
  const env = { GIT_INDEX_FILE: join(sandbox.locate(privateGit), DRAFT_INDEX) };
  return {
    attempt: (args, options) => treeGit.attempt(args, { ...options, env }),
    bytes: (args, options) => treeGit.bytes(args, { ...options, env }),
    text: (args, options) => treeGit.text(args, { ...options, env }),
  };
}

/**
 * Records the checkout's files as a tree in the private git folder. The agent's history is not
 * read, so committed and uncommitted work count alike.
 */
export async function recordTree(
  workspace: Workspace,
  { isAgentRunning }: RecordOptions = {},
): Promise<string> {
  const git = isAgentRunning ? await useDraftIndex(workspace) : workspace.treeGit;
  await openNestedRepositories(git);
  if ((await git.attempt(['add', '--all'])).exitCode !== 0) {
    if (!isAgentRunning) await unlockFolder(workspace.checkout.source);
    await git.text(['add', '--all']);
  }
  await addForcedFiles(workspace, git);
  return withoutSetupEdits(workspace, await git.text(['write-tree']));
}
