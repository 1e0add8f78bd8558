import type { Workspace } from '../checkout/workspace.ts';
import type { Git } from '../git/git.ts';
import { openAgentGit } from './agent-refs.ts';
import { findCommit, type Commit } from './commit-object.ts';

const MAX_COMMITS = 100;
const MAX_COMMIT_BYTES = 64 * 1024;
const LIST_LIMIT = { bytes: 64 * 1024, message: "the agent's history is too long" };

/** What the agent's git folder says that the agent did. None of it is trusted yet. */
export interface AgentHistory {
  head: string;
  /** The commits that we did not give it, each after its parents. */
  commits: Commit[];
  mergeHead: string | undefined;
}

async function readHistory(
  git: Git,
  parent: string,
  given: string[],
): Promise<AgentHistory | undefined> {
  await using _held = git.objects.hold();
  const head = (await findCommit(git, 'HEAD'))?.id;
  const mergeHead = (await findCommit(git, 'MERGE_HEAD'))?.id;
  if (!head || (head === parent && !mergeHead)) return undefined;
  const args = ['rev-list', '--ignore-missing', '--topo-order', `--max-count=${MAX_COMMITS}`];
  const listing = await git.text([...args, head, '--not', parent, ...given, '--'], {
    limit: LIST_LIMIT,
  });
  const ids = (listing.match(/^[\da-f]{40}$/gm) ?? []).slice(0, MAX_COMMITS).toReversed();
  const commits = await Promise.all(ids.map((id) => findCommit(git, id, MAX_COMMIT_BYTES)));
  return { head, commits: commits.filter((commit) => commit !== undefined), mergeHead };
}

/**
 * Reads the commits that the agent made on `parent`. Returns undefined if it made none, which takes
 * one git process to find out, or if its git folder cannot be read.
 */
export function readAgentHistory(
  workspace: Workspace,
  parent: string,
  given: string[],
): Promise<AgentHistory | undefined> {
  return readHistory(openAgentGit(workspace), parent, given).catch(() => {
    workspace.signal.throwIfAborted();
    return undefined;
  });
}

/**
 * Copies the trees and files of the agent's commits to the private git folder. Returns false if they
 * are malformed, incomplete or larger than `maxBytes`.
 */
export async function importAgentObjects(
  workspace: Workspace,
  { head, commits }: AgentHistory,
  given: string[],
  maxBytes: number,
): Promise<boolean> {
  const { git, signal } = workspace;
  try {
    const pack = await openAgentGit(workspace).bytes(['pack-objects', '--revs', '--stdout', '-q'], {
      input: [head, '--not', ...given, ''].join('\n'),
      limit: { bytes: maxBytes, message: "the agent's commits are too large" },
    });
    await git.text(['unpack-objects', '--strict', '-q'], { input: pack });
    const trees = commits.map(({ tree }) => `${tree}^{tree}`);
    await git.text(['rev-list', '--objects', '--quiet', ...trees, '--']);
    return true;
  } catch {
    signal.throwIfAborted();
    return false;
  }
}
