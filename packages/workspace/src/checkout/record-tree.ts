import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { allEnded } from '@codeforge/runtime';
import { unlockFolder } from '../disk.ts';
import { withoutSetupEdits } from '../environment/setup-changes.ts';
import { joinListing, splitListing } from '../git/git-paths.ts';
import { parseRawDiff, type RawChange } from '../git/raw-diff.ts';
import { withDefaults, type GitCommands } from '../git/with-defaults.ts';
import { fingerprintAttributes, readConversions, writeAttributeLines } from './attributes.ts';
import { readCheckoutState } from './checkout-state.ts';
import { IndexFile, SUBMODULE_MODE, copyIndex, isAttributeFile } from './index-file.ts';
import { EMPTY_BLOB, applyStagedChanges, listStagedChanges } from './staged-changes.ts';
import { hashFiles } from './work-tree.ts';
import type { Workspace } from './workspace.ts';

// This does what `git add --all` does, in steps. That command would also run git inside each
// submodule, with the settings that the agent left there, and would record a nested repository as a link.

const DRAFT_INDEX = 'draft-index';
const PLACEHOLDER = '.codeforge-placeholder';

export interface RecordOptions {
  /** An agent is still working in the checkout, so the worker must change nothing in it. */
  isAgentRunning?: boolean;
  /** The remote's branches that the agent may merge, each with its newest commit. */
  offered?: Record<string, string>;
}

/** How the files differ from the index. A changed file may only have a new time. */
interface Differences {
  changed: RawChange[];
  untracked: string[];
  /** The entries that were added for nested repositories, and must go again. */
  placeholders: string[];
}

async function editIndex(git: GitCommands, entries: string[]): Promise<void> {
  if (entries.length === 0) return;
  const args = ['update-index', '--add', '--replace', '-z', '--index-info'];
  await git.bytes(args, { input: joinListing(entries) });
}

/**
 * Git records a repository inside the checkout as a link to a commit that nobody has, and its files
 * would be lost. Project generators make such repositories. Git treats one as a plain folder once the
 * index has an entry in it, so each gets an entry for a file that does not exist.
 */
async function listUntracked(
  git: GitCommands,
  opened = new Set<string>(),
): Promise<Omit<Differences, 'changed'>> {
  const paths = splitListing(await git.bytes(['ls-files', '-z', '-o', '--exclude-standard']));
  const nested = new Set(paths.filter((path) => path.endsWith('/'))).difference(opened);
  if (nested.size === 0) {
    const untracked = paths.filter((path) => !path.endsWith('/'));
    return { untracked, placeholders: [...opened].map((path) => path + PLACEHOLDER) };
  }
  await editIndex(
    git,
    [...nested].map((path) => `100644 ${EMPTY_BLOB}\t${path}${PLACEHOLDER}`),
  );
  return listUntracked(git, opened.union(nested));
}

/** A folder has taken a file's place if git calls it deleted, or a link to a repository. */
function isGone({ status, oldMode, newMode }: RawChange): boolean {
  return status === 'D' || (newMode === SUBMODULE_MODE && oldMode !== SUBMODULE_MODE);
}

async function findDifferences(git: GitCommands): Promise<Differences> {
  const [diff, others] = await Promise.all([
    git.bytes(['diff-files', '--raw', '-z', '--ignore-submodules=dirty']),
    listUntracked(git),
  ]);
  const all = parseRawDiff(diff).filter(({ path }) => !others.placeholders.includes(path));
  const gone = all.filter(isGone);
  const changed = all.filter((one) => !isGone(one) && one.newMode !== SUBMODULE_MODE);
  if (gone.length === 0) return { changed, ...others };
  await editIndex(
    git,
    gone.map(({ oldId, path }) => `0 ${oldId}\t${path}`),
  );
  // Git lists a repository in a file's place only once that file's entry has gone.
  const opened = new Set(others.placeholders.map((path) => path.slice(0, -PLACEHOLDER.length)));
  return { changed, ...(await listUntracked(git, opened)) };
}

/**
 * Leaves out the files that still have the bytes of their blobs. If such a blob is not normalised,
 * adding the file would change it, although nobody has.
 */
async function withoutUntouched(
  git: GitCommands,
  changed: RawChange[],
  mustHash: Set<string>,
): Promise<RawChange[]> {
  const files = changed.filter(
    ({ path, oldMode, newMode }) =>
      oldMode === newMode && oldMode.startsWith('100') && !mustHash.has(path),
  );
  const paths = files.map(({ path }) => path);
  const ids = await hashFiles(git, paths, ['--no-filters']);
  const untouched = new Set(files.filter(({ oldId }, at) => oldId === ids[at]));
  return changed.filter((file) => !untouched.has(file));
}

/** Git refuses a file that is not in the encoding which its attributes name. It is then kept as it is. */
async function listMisencoded(git: GitCommands, paths: string[]): Promise<string[]> {
  const files = await readConversions(
    git,
    paths.map((path) => ({ path })),
  );
  const misencoded: string[] = [];
  let left = files.filter(({ hasEncoding }) => hasEncoding).map(({ path }) => path);
  while (left.length > 0) {
    const { length } = await hashFiles(git, left, ['-w']);
    misencoded.push(...left.slice(length, length + 1));
    left = left.slice(length + 1);
  }
  return misencoded;
}

async function addFiles(workspace: Workspace, git: GitCommands, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const args = ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'];
  const options = { input: joinListing(paths), config: { 'core.safecrlf': 'false' } };
  if ((await git.attempt(args, options)).exitCode === 0) return;
  const overrides = join(workspace.privateGit.source, 'info/attributes');
  const misencoded = await listMisencoded(git, paths);
  await writeFile(overrides, writeAttributeLines(misencoded, '-working-tree-encoding'));
  await git.text(args, options).finally(() => writeFile(overrides, ''));
}

async function updateIndex(
  workspace: Workspace,
  git: GitCommands,
  mustHash: Set<string>,
  mayConvert: () => Promise<boolean>,
): Promise<void> {
  const [{ changed, untracked, placeholders }, converts] = await allEnded([
    findDifferences(git),
    mayConvert(),
  ]);
  const hasNewAttributes = [...untracked, ...changed.map(({ path }) => path)].some(isAttributeFile);
  const edited =
    converts || hasNewAttributes ? await withoutUntouched(git, changed, mustHash) : changed;
  await addFiles(workspace, git, [
    ...placeholders,
    ...edited.map(({ path }) => path),
    ...untracked,
  ]);
}

/**
 * Gives git a copy of the index. A file that the agent will ignore later, such as build output,
 * would otherwise stay in the index and be recorded with the finished work.
 */
async function useDraftIndex({ treeGit, sandbox, privateGit }: Workspace): Promise<GitCommands> {
  await copyIndex(join(privateGit.source, 'index'), join(privateGit.source, DRAFT_INDEX));
  return withDefaults(treeGit, { GIT_INDEX_FILE: join(sandbox.locate(privateGit), DRAFT_INDEX) });
}

/** Returns the file of the index that `recordTree` has written with these options. */
export function recordedIndexOf({ privateGit }: Workspace, options: RecordOptions): string {
  return join(privateGit.source, options.isAgentRunning ? DRAFT_INDEX : 'index');
}

/**
 * Records the checkout's files as a tree in the private git folder. The agent's history is not
 * read, so committed and uncommitted work count alike.
 */
export async function recordTree(
  workspace: Workspace,
  { isAgentRunning, offered = {} }: RecordOptions = {},
): Promise<string> {
  const git = isAgentRunning ? await useDraftIndex(workspace) : workspace.treeGit;
  const state = await readCheckoutState(workspace);
  // The index is read while git walks the files.
  const index = IndexFile.read(recordedIndexOf(workspace, {}));
  const staged = await listStagedChanges(workspace, state);
  const stagesAttributes = staged.some(({ path }) => isAttributeFile(path));
  const mustHash = await applyStagedChanges(workspace, git, staged, {
    hasAttributes:
      stagesAttributes || (staged.length > 0 && (await index).listAttributeFiles().length > 0),
    unnormalised: state.unnormalised,
    offered: Object.values(offered),
  });
  const mayConvert = async (): Promise<boolean> =>
    stagesAttributes ||
    (await fingerprintAttributes(workspace.checkout.source, await index)) !== '';
  await updateIndex(workspace, git, mustHash, mayConvert).catch(async () => {
    // The agent has made a file unreadable, or is changing the files at this moment.
    if (!isAgentRunning) await unlockFolder(workspace.checkout.source);
    await updateIndex(workspace, git, mustHash, mayConvert);
  });
  return withoutSetupEdits(workspace, await git.text(['write-tree']));
}
