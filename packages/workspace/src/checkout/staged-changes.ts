import { join } from 'node:path';
import { openAgentGit } from '../commits/agent-refs.ts';
import { joinListing, showPath } from '../git/git-paths.ts';
import { parseRawDiff, type RawChange } from '../git/raw-diff.ts';
import type { GitCommands } from '../git/with-defaults.ts';
import { isAgentGitIntact } from './agent-git.ts';
import type { CheckoutState } from './checkout-state.ts';
import { SUBMODULE_MODE, readIndexChecksum } from './index-file.ts';
import type { Workspace } from './workspace.ts';

// The files decide what is recorded, but the agent's index decides two things, as with plain git:
// which ignored files are tracked, and which files are converted anew. No setting of the agent's
// `.git` applies to our index.

export const EMPTY_BLOB = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const MAX_MERGED_LINKS = 200;

/** Lists how the agent's index differs from the one that it was given. An unreadable index has no changes. */
export async function listStagedChanges(
  workspace: Workspace,
  { indexed, indexChecksum }: CheckoutState,
): Promise<RawChange[]> {
  const { treeGit, sandbox, checkout } = workspace;
  const checksum = await readIndexChecksum(join(checkout.source, '.git/index'));
  if (!indexed || !checksum || checksum === indexChecksum) return [];
  const env = { GIT_INDEX_FILE: join(sandbox.locate(checkout), '.git/index') };
  const args = ['diff-index', '--cached', '--raw', '-z', '--ignore-submodules=none', indexed];
  const { exitCode, output } = await treeGit.attempt(args, { env });
  const changes = exitCode === 0 ? parseRawDiff(output) : [];
  // In a repository that the agent has made anew, a missing entry was not removed on purpose.
  const isOurs = await isAgentGitIntact(workspace);
  return changes.filter(({ status }) => status !== 'U' && (isOurs || status !== 'D'));
}

/** Copies blobs from the agent's git folder. Their ids are computed again on the way in. */
async function importBlobs(workspace: Workspace, ids: string[]): Promise<boolean> {
  if (!(await isAgentGitIntact(workspace))) return false;
  try {
    const args = ['pack-objects', '--quiet', '--stdout', '--window=0'];
    const pack = await openAgentGit(workspace).bytes(args, { input: `${ids.join('\n')}\n` });
    await workspace.git.text(['unpack-objects', '-q'], { input: pack });
    return true;
  } catch {
    workspace.signal.throwIfAborted();
    return false;
  }
}

/**
 * Finds the staged links that are known to lead somewhere: those of a submodule that has been moved
 * to another folder, and those that came with a merge. Any other may be a nested repository's.
 */
async function listKnownLinks(
  { git }: Workspace,
  changes: RawChange[],
  offered: string[],
): Promise<RawChange[]> {
  const links = changes.filter(({ newMode }) => newMode === SUBMODULE_MODE);
  if (links.length === 0) return [];
  const known = changes.filter(({ status }) => status === 'D').map(({ oldId }) => oldId);
  const paths = links.slice(0, MAX_MERGED_LINKS).map(({ path }) => showPath(path));
  for (const commit of offered) {
    const listing = await git.text(['ls-tree', commit, '--', ...paths]);
    known.push(...(listing.match(/(?<=^160000 commit )\w+/gm) ?? []));
  }
  return links.filter(({ newId }) => known.includes(newId));
}

export interface StagingFacts {
  hasAttributes: boolean;
  unnormalised: string[];
  /** The commits that the agent may have merged. */
  offered: string[];
}

/**
 * Repeats the agent's staging in our index, and returns the paths whose entries only stand in for
 * their files. With attributes the staged blobs are needed, as they decide whether a file keeps its CRLF.
 */
export async function applyStagedChanges(
  workspace: Workspace,
  git: GitCommands,
  changes: RawChange[],
  { hasAttributes, unnormalised, offered }: StagingFacts,
): Promise<Set<string>> {
  const links = await listKnownLinks(workspace, changes, offered);
  const files = changes.filter(({ newMode }) => /^1[02]0/.test(newMode));
  const ids = files.map(({ newId }) => newId).filter((id) => id !== EMPTY_BLOB);
  const hasBlobs = hasAttributes && ids.length > 0 && (await importBlobs(workspace, ids));
  const idOf = ({ status, oldId, newId }: RawChange): string => {
    if (hasBlobs) return newId;
    return status === 'M' ? oldId : EMPTY_BLOB;
  };
  const entries = [
    ...changes
      .filter(({ status }) => status === 'D')
      .map(({ oldId, path }) => `0 ${oldId}\t${path}`),
    ...links.map(({ newId, path }) => `${SUBMODULE_MODE} ${newId}\t${path}`),
    ...files.map((file) => `${file.newMode} ${idOf(file)}\t${file.path}`),
  ];
  const args = ['update-index', '--add', '--replace', '-z', '--index-info'];
  if (entries.length > 0) await git.attempt(args, { input: joinListing(entries) });
  // The agent's git stages an edited file that was not normalised as it is.
  const unconverted = new Set(unnormalised);
  const standIns = files.filter(
    ({ newId, path }) => !hasBlobs || newId === EMPTY_BLOB || unconverted.has(path),
  );
  return new Set(standIns.map(({ path }) => path));
}
