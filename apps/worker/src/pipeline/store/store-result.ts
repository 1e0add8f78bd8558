import {
  awaitReviewPosting,
  changeTask,
  completeTask,
  deleteCheckpoint,
  saveSnapshot,
  type StoredSnapshot,
  type TaskRow,
  type Transaction,
} from '@codeforge/store';
import {
  keepWorkspace,
  leaveSpareWorkspace,
  measureFolderMb,
  resetHome,
} from '@codeforge/workspace';
import { isReadOnly } from '../../checkout/is-read-only.ts';
import { publisherOf, queueAutoPullRequest } from '../../publish/queue-auto-pull-request.ts';
import { Interruption } from '../../run/interruption.ts';
import type { RunResult } from '../../run/run-result.ts';
import type { RunContext } from '../../run/run.ts';
import { endRun } from './end-run.ts';
import { toResultColumns } from './result-columns.ts';

/** A checkout that was set up is not kept, because the next run sets up a fresh one from the cache. */
export function isKept({ kind, workspace }: RunContext): boolean {
  return kind.keepsWorkspace && !workspace.setupChanges;
}

async function measureMb(context: RunContext, snapshot: StoredSnapshot): Promise<number> {
  const repositories = [snapshot, ...(snapshot.extras ?? [])];
  const stored = [
    ...repositories.flatMap(({ bundle, diff }) => [bundle, diff]),
    snapshot.conversation,
  ];
  const storedMb = stored.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0) / 2 ** 20;
  return storedMb + (isKept(context) ? await measureFolderMb(context.dir) : 0);
}

async function endUnfinishedWork(tx: Transaction, task: TaskRow): Promise<void> {
  // A caller who was told "canceling" must see the task fail, even if the run finished first.
  if (task.stopReason !== null) throw new Interruption('canceled');
  await deleteCheckpoint(tx.db, task.id);
}

function storeReviewOnly(context: RunContext, result: RunResult): Promise<void> {
  return endRun(context, async (tx, task, spend) => {
    await endUnfinishedWork(tx, task);
    const { set, events } = await toResultColumns(tx, result, null, spend);
    await changeTask(tx, task, { move: 'endReview', set: { ...spend, ...set }, events });
  });
}

async function storeIteration(
  context: RunContext,
  result: RunResult,
  snapshot: StoredSnapshot,
): Promise<void> {
  const { deps, kind } = context;
  const isPosted = kind.leaves === 'posted_review';
  const sizeMb = await measureMb(context, snapshot);
  await endRun(context, async (tx, task, spend) => {
    await endUnfinishedWork(tx, task);
    const columns = await toResultColumns(tx, result, isPosted ? task.pullId : null, spend);
    const { reply, changes, events } = columns;
    const set = { ...spend, ...columns.set, changes };
    await saveSnapshot(tx.db, task.id, { ...snapshot, sizeMb });
    const stored = await changeTask(tx, task, { set: { ...set, result: reply.answer }, events });
    if (isPosted) return awaitReviewPosting(tx, stored);
    await completeTask(tx, stored);
    const publisher = publisherOf(deps);
    return task.config.auto_create_pr && queueAutoPullRequest(tx, publisher, task);
  });
}

/**
 * The store stage: commits a run's result with the work that follows from it. Whatever comes after
 * this starts from the database, and never asks the model again.
 */
export async function storeResult(context: RunContext, result: RunResult): Promise<void> {
  const { kind, dir, source, workspace, agent } = context;
  const changed = result.type === 'changes' ? result : undefined;
  const conversation = await agent.getConversation();
  const snapshot = { ...source.snapshot, ...changed?.changes.snapshot, conversation };
  await context.environment.close();
  if (isKept(context)) await resetHome(workspace);
  // A follow-up may be claimed as soon as the result is committed, so the checkout is marked first.
  if (isKept(context) && !changed?.isCheckoutDirty) await keepWorkspace(dir, snapshot);
  await (kind.leaves === 'review_only'
    ? storeReviewOnly(context, result)
    : storeIteration(context, result, snapshot));
  // A bundle's commits belong to one task, so a checkout that has them is not left for the next
  // run.
  if (isReadOnly(context) && !snapshot.bundle) await leaveSpareWorkspace(source.mirror, workspace);
}
