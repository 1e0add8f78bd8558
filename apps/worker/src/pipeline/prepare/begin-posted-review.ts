import {
  SUPERSEDED,
  addTaskJob,
  changeTask,
  ensurePull,
  stopPullTasks,
  type TaskRow,
} from '@codeforge/store';
import { persist } from '../../core/retries.ts';
import type { Run } from '../../run/run.ts';

/** Ties a review to its pull request and commit, sets that commit pending, and stops older reviews. */
export async function beginPostedReview(
  { deps: { store }, task, kind, log }: Run,
  headCommit: string,
): Promise<TaskRow> {
  const pullId =
    task.pullId ?? (await ensurePull(store.db, { ...task, number: task.config.pr_number ?? 0 })).id;
  const begun = { pullId, pendingCommit: headCommit };
  // The job that reports the status must find the task under way.
  await log.flush();
  await persist(store, async (tx) => {
    const set = { ...begun, config: { ...task.config, head_sha: headCommit } };
    await addTaskJob(tx, await changeTask(tx, task, { set }), { kind: 'report_status' });
  });
  if (kind.isFromForge) {
    // Only reviews that have begun have a pending commit. One that has not may be of a newer commit
    // than the forge shows yet, and finds out for itself.
    const isOutdated = (other: TaskRow): boolean =>
      other.pendingCommit !== null && other.createdAt < task.createdAt;
    await stopPullTasks(store, pullId, SUPERSEDED, isOutdated);
  }
  return { ...task, ...begun };
}
