import { CodeForgeError } from '@codeforge/runtime';
import {
  SUPERSEDED,
  addTaskJob,
  changeTask,
  ensurePull,
  stopPullTasks,
  type TaskRow,
} from '@codeforge/store';
import type { OpenRepo } from '../repo-access.ts';
import { persist } from '../retries.ts';
import type { Source } from '../tasks/fetch-source.ts';
import type { WorkerDeps } from '../worker-deps.ts';

/** Anyone can cause a webhook. Without a sandbox, only those who could push anyway get an agent. */
export async function requireSafeAuthor(
  { sandbox, config }: Pick<WorkerDeps, 'sandbox' | 'config'>,
  task: TaskRow,
  { forge }: OpenRepo,
  { pull }: Source,
): Promise<void> {
  if (task.origin !== 'forge' || !pull || sandbox.isConfined || config.sandbox.mode === 'off')
    return;
  if (pull.author && (await forge?.canWrite(pull.author))) return;
  throw new CodeForgeError(
    'forbidden',
    'skipped: the author has no write access, and the worker has no sandbox; install bubblewrap',
  );
}

/** Ties a review to its pull request and commit, sets that commit pending, and stops what it outdates. */
export async function beginPostedReview(
  { store }: Pick<WorkerDeps, 'store'>,
  task: TaskRow,
  headCommit: string,
): Promise<TaskRow> {
  const pullId =
    task.pullId ?? (await ensurePull(store.db, { ...task, number: task.config.pr_number ?? 0 })).id;
  const begun = await persist(store, async (tx) => {
    const set = {
      pullId,
      pendingCommit: headCommit,
      config: { ...task.config, head_sha: headCommit },
    };
    const changed = await changeTask(tx, task, { set });
    await addTaskJob(tx, changed, { kind: 'report_status' });
    return changed;
  });
  if (task.origin === 'forge') {
    // One that has not begun may be newer than the forge lets on. It finds out for itself.
    const isOutdated = (other: TaskRow): boolean =>
      other.pendingCommit !== null && other.createdAt < task.createdAt && !other.command;
    await stopPullTasks(store, pullId, SUPERSEDED, isOutdated);
  }
  return { ...task, pullId, pendingCommit: begun.pendingCommit };
}
