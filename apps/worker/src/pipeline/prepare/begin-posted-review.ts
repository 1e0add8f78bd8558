import { CodeForgeError, pause } from '@codeforge/runtime';
import {
  SUPERSEDED,
  addTaskJob,
  changeTask,
  ensurePull,
  findNewestReview,
  stopPullTasks,
  type Job,
  type TaskRow,
} from '@codeforge/store';
import { persist } from '../../core/retries.ts';
import type { Run } from '../../run/run.ts';

/** The CLI is usually started within this time after the checkout. */
const CLI_START_MS = 100;

/**
 * Ties a review to its pull request and commit, sets that commit pending, and stops older reviews.
 * The job that sets the status would slow the checkout and the CLI's start, so it is enqueued after
 * them. During a long checkout, the reconciler enqueues it.
 */
export async function beginPostedReview(
  { deps: { store }, task, kind, log }: Run,
  headCommit: string,
  checkout: Promise<unknown>,
): Promise<TaskRow> {
  const pullId =
    task.pullId ?? (await ensurePull(store.db, { ...task, number: task.config.pr_number ?? 0 })).id;
  // A review that was retried or has waited must not replace the review of a later commit.
  const newest =
    !kind.isFromForge && task.pendingCommit && (await findNewestReview(store.db, pullId));
  if (newest && newest.id !== task.id && newest.config.head_sha !== headCommit)
    throw new CodeForgeError('conflict', SUPERSEDED);
  const pullColumns = {
    pullId,
    pendingCommit: headCommit,
    config: { ...task.config, head_sha: headCommit },
  };
  // Flush first, because the job that reports the status must find the task in progress.
  await log.flush();
  const jobs = await persist(store, async (tx) => {
    const held: Job[] = [];
    const holding = { ...tx, enqueue: (job: Job) => void held.push(job) };
    await addTaskJob(holding, await changeTask(tx, task, { set: pullColumns }), {
      kind: 'report_status',
    });
    return held;
  });
  void Promise.allSettled([checkout])
    .then(() => pause(CLI_START_MS))
    .then(() => store.announce(jobs));
  if (kind.isFromForge) {
    // Only a review that has started has a pending commit. A review that has not started may be for
    // a newer commit than the forge shows yet, so it is left to detect whether it is outdated.
    const isOutdated = (other: TaskRow): boolean =>
      other.pendingCommit !== null && other.createdAt < task.createdAt;
    await stopPullTasks(store, pullId, SUPERSEDED, isOutdated);
  }
  return { ...task, ...pullColumns };
}
