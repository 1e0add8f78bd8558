import {
  findExtraPull,
  findSnapshot,
  listExtraSnapshots,
  workspaceGone,
  type Database,
  type TaskRow,
} from '@codeforge/store';
import type { Snapshot } from '@codeforge/workspace';
import { extraRepoOwner } from '../repositories/extra-repo.ts';
import type { RepoOwner } from '../repositories/repo-access.ts';
import type { CreatePrJob } from './pull-request-text.ts';

/** A task's change to one repository. Each change gets its own pull request. */
export interface RepoChange extends Pick<TaskRow, 'prNumber' | 'pushedCommit'> {
  owner: RepoOwner;
  snapshot: Snapshot & { baseRef?: string | null };
  /** The base branch that the request names, if any. */
  requestedBase?: string;
  /** The base branch for a new pull request when the request names none. */
  defaultBase: string;
}

/**
 * Lists the repositories that have changes, or whose pushed changes the task has since undone.
 * `mainHead` is the head commit of the task's main repository.
 */
export async function listRepoChanges(
  db: Database,
  task: TaskRow,
  job: CreatePrJob,
): Promise<{ changes: RepoChange[]; mainHead: string }> {
  const { extra_repos: extras, target_branch } = task.config;
  const stored = extras ? await listExtraSnapshots(db, task.id) : [];
  const mainSnapshot = await findSnapshot(db, task.id);
  if (!mainSnapshot) throw workspaceGone();
  const extraChanges = (extras ?? []).flatMap((extra): RepoChange[] => {
    const snapshot = stored.find(({ name }) => name === extra.name);
    if (!snapshot || !extra.writable) return [];
    const { prNumber = null, pushedCommit = null } = findExtraPull(task, extra.name) ?? {};
    const defaultBase = extra.target_branch ?? snapshot.baseBranch;
    return [{ owner: extraRepoOwner(task, extra), snapshot, prNumber, pushedCommit, defaultBase }];
  });
  const mainChange: RepoChange = {
    owner: task,
    snapshot: mainSnapshot,
    prNumber: task.prNumber,
    pushedCommit: task.pushedCommit,
    requestedBase: job.targetBranch,
    defaultBase: target_branch ?? mainSnapshot.baseBranch,
  };
  const changes = [mainChange, ...extraChanges].filter(
    ({ snapshot, pushedCommit }) => snapshot.diff.length > 0 || pushedCommit !== null,
  );
  return { changes, mainHead: mainSnapshot.headCommit };
}
