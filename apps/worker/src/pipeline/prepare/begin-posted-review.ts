import {
  SUPERSEDED,
  addTaskJob,
  changeTask,
  ensurePull,
  stopPullTasks,
  type Job,
  type TaskRow,
} from '@codeforge/store';
import { persist } from '../../core/retries.ts';
import type { Run } from '../../run/run.ts';

/**
 * Ties a review to its pull request and commit, and stops older reviews. It commits the outbox job
 * that sets the commit's status to pending, but leaves it to the caller to enqueue that job.
 */
export async function beginPostedReview(
  { deps: { store }, task, kind, log }: Run,
  headCommit: string,
): Promise<{ task: TaskRow; jobs: Job[] }> {
  const pullId =
    task.pullId ?? (await ensurePull(store.db, { ...task, number: task.config.pr_number ?? 0 })).id;
  const pullColumns = { pullId, pendingCommit: headCommit };
  // Flush first, because the job that reports the status must find the task in progress.
  await log.flush();
  const jobs = await persist(store, async (tx) => {
    const set = { ...pullColumns, config: { ...task.config, head_sha: headCommit } };
    const held: Job[] = [];
    const holding = { ...tx, enqueue: (job: Job) => void held.push(job) };
    await addTaskJob(holding, await changeTask(tx, task, { set }), { kind: 'report_status' });
    return held;
  });
  if (kind.isFromForge) {
    // Only a review that has started has a pending commit. A review that has not started may be for
    // a newer commit than the forge shows yet, so it is left to detect whether it is outdated.
    const isOutdated = (other: TaskRow): boolean =>
      other.pendingCommit !== null && other.createdAt < task.createdAt;
    await stopPullTasks(store, pullId, SUPERSEDED, isOutdated);
  }
  return { task: { ...task, ...pullColumns }, jobs };
}
