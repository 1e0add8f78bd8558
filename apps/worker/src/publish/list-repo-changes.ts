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
import type { Order } from './pull-request-text.ts';

/** The part of a task's work that goes into one repository's pull request. */
export interface Share extends Pick<TaskRow, 'prNumber' | 'pushedCommit'> {
  holder: RepoOwner;
  snapshot: Snapshot & { baseRef?: string | null };
  /** The base that this call asks for. */
  orderedBase?: string;
  /** The base for a pull request that is not open yet. */
  defaultBase: string;
}

/** The repositories that have changes, or a pull request to undo them in, and the task's own head. */
export async function listShares(
  db: Database,
  task: TaskRow,
  order: Order,
): Promise<{ shares: Share[]; ownHead: string }> {
  const { extra_repos: extras, target_branch } = task.config;
  const stored = extras ? await listExtraSnapshots(db, task.id) : [];
  const own = await findSnapshot(db, task.id);
  if (!own) throw workspaceGone();
  const ofExtras = (extras ?? []).flatMap((extra): Share[] => {
    const snapshot = stored.find(({ name }) => name === extra.name);
    if (!snapshot || !extra.writable) return [];
    const { prNumber = null, pushedCommit = null } = findExtraPull(task, extra.name) ?? {};
    const defaultBase = extra.target_branch ?? snapshot.baseBranch;
    return [{ holder: extraRepoOwner(task, extra), snapshot, prNumber, pushedCommit, defaultBase }];
  });
  const ofOwn: Share = {
    holder: task,
    snapshot: own,
    prNumber: task.prNumber,
    pushedCommit: task.pushedCommit,
    orderedBase: order.targetBranch,
    defaultBase: target_branch ?? own.baseBranch,
  };
  const shares = [ofOwn, ...ofExtras].filter(
    ({ snapshot, pushedCommit }) => snapshot.diff.length > 0 || pushedCommit !== null,
  );
  return { shares, ownHead: own.headCommit };
}
