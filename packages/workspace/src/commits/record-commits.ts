import { allEnded, createMask, listSecretEncodings } from '@codeforge/runtime';
import type { Workspace } from '../checkout/workspace.ts';
import { withoutSetupEdits } from '../environment/setup-changes.ts';
import { listChanges } from '../git/diffs.ts';
import { findAddedSecret } from '../git/find-secret.ts';
import { cleanMessage } from './commit-message.ts';
import { getCommit, writeCommit, type Commit } from './commit-object.ts';
import { describeCommit, usesConventionalCommits } from './describe-commit.ts';
import { DEFAULT_IDENTITY } from './identity.ts';
import { isInHistory, keepNewest } from './merged-commits.ts';
import {
  canKeepCommits,
  listFoundations,
  planOneCommit,
  type CommitFacts,
  type Draft,
} from './plan-commits.ts';
import { importAgentObjects, readAgentHistory, type AgentHistory } from './read-agent-history.ts';

const MAX_FOUNDATIONS = 20;
/** An LFS pointer or a submodule's commit. Only the final tree's links are known to lead somewhere. */
const LINK_LINE = '^(oid sha256:|Subproject commit )';

export interface CommitOptions {
  /** The remote's branches that the agent may merge, each with its newest commit. */
  offered?: Record<string, string>;
  /** The remote's commits that earlier work merged. */
  mergedBefore?: string[];
  /** The work will continue, so what the agent has not committed stays out of its commits. */
  isUnfinished?: boolean;
  secrets?: (string | undefined)[];
  maxMb: number;
}

/** Where an agent's git folder stands: its last commit, and the other parent of an open merge. */
export interface AgentPosition {
  head: string;
  mergeHead?: string;
}

export interface RecordedCommits {
  headCommit: string;
  /** The offered commits that the new ones have as parents. */
  merged: string[];
  position: AgentPosition;
}

interface Recording extends CommitOptions {
  workspace: Workspace;
  parent: Commit;
  tree: string;
}

function listGiven({ offered = {}, mergedBefore = [] }: CommitOptions): string[] {
  return [...new Set([...Object.values(offered), ...mergedBefore])];
}

/** Sorts commits by where they come from, as the private git folder knows it. Others are left out. */
async function classify(
  recording: Recording,
  commits: string[],
): Promise<Pick<CommitFacts, 'old' | 'merged'>> {
  const { git } = recording.workspace;
  const [old, merged]: [string[], string[]] = [[], []];
  for (const commit of commits.slice(0, MAX_FOUNDATIONS)) {
    if (await isInHistory(git, commit, recording.parent.id)) old.push(commit);
    else if (await findSource(recording, commit)) merged.push(commit);
  }
  return { old, merged: [...new Set([...(await keepNewest(git, merged)), ...merged])] };
}

/** Names the offered branch, or else the commit that was merged before, whose history has a commit. */
async function findSource(recording: Recording, commit: string): Promise<string | undefined> {
  const { workspace, offered = {}, mergedBefore = [] } = recording;
  for (const [name, tip] of Object.entries(offered))
    if (await isInHistory(workspace.git, commit, tip)) return `branch '${name}'`;
  for (const tip of mergedBefore)
    if (await isInHistory(workspace.git, commit, tip)) return `commit '${commit}'`;
  return undefined;
}

async function writeMessage(
  recording: Recording,
  { tree, parents: [first = '', second] }: Draft,
): Promise<string> {
  if (second) return `Merge ${(await findSource(recording, second)) ?? `commit '${second}'`}`;
  const { git } = recording.workspace;
  const [files, isConventional] = await Promise.all([
    listChanges(git, first, tree),
    usesConventionalCommits(git, first),
  ]);
  return describeCommit(files, isConventional);
}

/** Writes the drafts in order, and returns their commits' ids. */
async function writeDrafts(recording: Recording, drafts: Draft[]): Promise<string[]> {
  const { workspace, parent, secrets = [] } = recording;
  const { git, identity = DEFAULT_IDENTITY } = workspace;
  const mask = createMask(secrets);
  // Each of our commits is later than the one before, so that `workKey` tells them apart.
  const now = Math.floor(Date.now() / 1000);
  const start = parent.isOwn ? Math.max(now, parent.seconds + 1) : now;
  const ids = new Map<string, string>();
  for (const draft of drafts) {
    const parents = draft.parents.map((id) => ids.get(id) ?? id);
    const message =
      cleanMessage(draft.message, mask) ||
      cleanMessage(await writeMessage(recording, { ...draft, parents }), mask);
    const commit = { tree: draft.tree, parents, identity, seconds: start + ids.size, message };
    ids.set(draft.id, await writeCommit(git, commit));
  }
  return [...ids.values()];
}

/** Ends the agent's commits with the recorded tree, and writes them all. */
async function finish(
  recording: Recording,
  drafts: Draft[],
  merged: string[],
  mergeHead: string | undefined,
): Promise<RecordedCommits> {
  const { parent, tree, isUnfinished } = recording;
  const last = drafts.at(-1);
  const isMerge = Boolean(mergeHead) || merged.length > 0;
  if (tree === parent.tree && !isMerge)
    return { headCommit: parent.id, merged, position: { head: parent.id } };
  // What the agent left uncommitted joins its last commit, whose message follows the team's rules.
  const joinsLast = last && !mergeHead && (!isUnfinished || last.tree === tree);
  const parents = [last?.id ?? parent.id, ...(mergeHead ? [mergeHead] : [])];
  const ids = await writeDrafts(
    recording,
    joinsLast
      ? drafts.with(-1, { ...last, tree })
      : [...drafts, { id: 'rest', tree, parents, message: '' }],
  );
  return {
    headCommit: ids.at(-1) ?? parent.id,
    merged: mergeHead ? [mergeHead, ...merged] : merged,
    position: { head: ids[drafts.length - 1] ?? parent.id, mergeHead },
  };
}

/** Keeps each of the agent's commits, unless one of them holds what must not or cannot be pushed. */
async function keepCommits(
  recording: Recording,
  { history, merged }: CommitFacts,
  mergeHead: string | undefined,
): Promise<RecordedCommits | undefined> {
  const { workspace, parent, isUnfinished, secrets = [], maxMb } = recording;
  const { commits } = history;
  if (commits.length === 1 && !mergeHead && !isUnfinished)
    return finish(recording, commits, merged, undefined);
  const given = [parent.id, ...merged];
  // Half of the limit is left for whatever the agent has not committed.
  if (!(await importAgentObjects(workspace, history, given, maxMb * 2 ** 19))) return undefined;
  const drafts: Draft[] = [];
  for (const commit of commits)
    drafts.push({ ...commit, tree: await withoutSetupEdits(workspace, commit.tree) });
  const recorded = await finish(recording, drafts, merged, mergeHead);
  const range = [recorded.headCommit, '--not', parent.id, ...recorded.merged];
  const [secret, link] = await Promise.all([
    findAddedSecret(workspace.git, range, listSecretEncodings(secrets)),
    workspace.git.text(['log', '-1', '--format=%H', `-G${LINK_LINE}`, ...range]),
  ]);
  return secret || link ? undefined : recorded;
}

async function recordHistory(
  recording: Recording,
  history: AgentHistory,
): Promise<RecordedCommits> {
  const { old, merged } = await classify(recording, listFoundations(history));
  const [mergeHead] = history.mergeHead
    ? (await classify(recording, [history.mergeHead])).merged
    : [];
  const facts = { history, parent: recording.parent.id, old, merged };
  const kept = canKeepCommits(facts) && (await keepCommits(recording, facts, mergeHead));
  return (
    kept || finish(recording, planOneCommit(facts, recording.tree), merged.slice(0, 1), mergeHead)
  );
}

/**
 * Records a tree as commits on `parentId`. They have the messages and merges of the agent's own, but
 * every one is written anew, and the last has this tree whatever the agent committed.
 */
export async function recordCommits(
  workspace: Workspace,
  parentId: string,
  pendingTree: Promise<string>,
  options: CommitOptions,
): Promise<RecordedCommits> {
  await using _reader = workspace.git.objects.hold();
  const [tree, parent, history] = await allEnded([
    pendingTree,
    getCommit(workspace.git, parentId),
    readAgentHistory(workspace, parentId, listGiven(options)),
  ]);
  const recording = { ...options, workspace, parent, tree };
  return history ? recordHistory(recording, history) : finish(recording, [], [], undefined);
}
