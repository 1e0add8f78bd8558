import { joinMessages } from './commit-message.ts';
import type { AgentHistory } from './read-agent-history.ts';

/** A commit to write. Its parents are commits that we gave the agent, or the ids of earlier drafts. */
export interface Draft {
  id: string;
  tree: string;
  parents: string[];
  /** If this is empty, a message is written from the change. */
  message: string;
}

export interface CommitFacts {
  history: AgentHistory;
  /** The commit that the iteration started from. */
  parent: string;
  /** The commits outside the agent's own that are in the history of `parent`. */
  old: string[];
  /** The newer commits of the offered branches that the agent merged, or rebased on. The newest comes first. */
  merged: string[];
}

/** Lists the commits that the agent's own are built on. */
export function listFoundations({ head, commits }: AgentHistory): string[] {
  const own = new Set(commits.map(({ id }) => id));
  const all = [head, ...commits.flatMap(({ parents }) => parents)];
  return [...new Set(all)].filter((id) => !own.has(id));
}

function isBuiltOnParent({ history: { head, commits }, parent }: CommitFacts): boolean {
  const root = commits.reduceRight<string | undefined>(
    (current, { id, parents }) => (id === current ? parents[0] : current),
    head,
  );
  return root === parent;
}

/** Returns true if the agent's commits only add to what it was given, so each can be kept as it is. */
export function canKeepCommits(facts: CommitFacts): boolean {
  const { history, parent, old, merged } = facts;
  const known = new Set([parent, ...old, ...merged]);
  for (const { id, parents } of history.commits) {
    if (![1, 2].includes(parents.length) || !parents.every((each) => known.has(each))) return false;
    known.add(id);
  }
  return history.commits.at(-1)?.id === history.head && isBuiltOnParent(facts);
}

/**
 * Plans one commit for a history that was amended, rebased or cannot be kept. Nothing that was
 * pushed may change, so a rebase on an offered branch becomes a merge of it.
 */
export function planOneCommit(facts: CommitFacts, tree: string): Draft[] {
  const { history, parent, merged } = facts;
  if (history.commits.length === 0 && merged.length === 0) return [];
  // A rebase repeats the messages of commits that the branch has already.
  const isRebase = merged.length > 0 && !isBuiltOnParent(facts);
  const described = history.commits.filter(({ parents }) => !isRebase || parents.length > 1);
  const message = joinMessages(described.map((commit) => commit.message).filter(Boolean));
  return [{ id: 'all', tree, parents: [parent, ...merged.slice(0, 1)], message }];
}
