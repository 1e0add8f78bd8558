import type { TaskRow } from '@codeforge/store';
import {
  cleanMessage,
  describeCommit,
  findCommit,
  listChanges,
  snapshotRange,
  type Git,
  type Snapshot,
} from '@codeforge/workspace';

/**
 * Returns a commit's message, if that makes a better title than the task's prompt. It does if the
 * pull request is one commit that the agent described, or if the prompt is a shell line.
 */
export async function findCommitTitle(
  git: Git,
  task: TaskRow,
  snapshot: Snapshot,
): Promise<string | undefined> {
  // A backlog's pull request is named after its issue.
  if (task.metadata?.backlog) return undefined;
  if (task.config.run && task.prompt.startsWith('Run '))
    return describeCommit(await listChanges(git, snapshot.baseCommit, snapshot.headCommit), false);
  const listing = await git.text(['rev-list', '--no-merges', '-2', ...snapshotRange(snapshot)]);
  const commit = /^\w+$/.test(listing) ? await findCommit(git, listing) : undefined;
  if (!commit?.isOwn) return undefined;
  const files = await listChanges(git, `${commit.id}^`, commit.id);
  const ours = [true, false].map((style) => cleanMessage(describeCommit(files, style), String));
  // An earlier release's commit has the prompt as its message, which was never cleaned.
  return ours.includes(commit.message) ? undefined : cleanMessage(commit.message, String);
}
