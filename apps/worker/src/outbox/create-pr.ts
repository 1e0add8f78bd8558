import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError, createMask, invalidField } from '@codeforge/runtime';
import {
  changeTask,
  findSnapshot,
  getTask,
  lockTask,
  workspaceGone,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import {
  branchRef,
  ensurePushed,
  fetchRefs,
  fetchSnapshotBase,
  findMergeBase,
  isAncestor,
  listChanges,
  type Snapshot,
} from '@codeforge/workspace';
import { listKnownSecrets } from '../known-secrets.ts';
import { openForgeRepo, type OpenForgeRepo } from '../repo-access.ts';
import type { WorkerParts } from '../worker-parts.ts';
import { THROUGH_AN_OUTAGE, WHILE_A_CLIENT_WAITS, type ErrandHandler } from './errand-handler.ts';
import { loadSnapshot } from './load-snapshot.ts';
import { writePullRequest, type Order } from './pull-request-text.ts';

async function publish(
  { mirror, forge }: OpenForgeRepo,
  task: TaskRow,
  snapshot: Snapshot,
  order: Order,
  secrets: (string | undefined)[],
): Promise<PullRequest> {
  const open = await forge.findOpenPullRequest(order.branch);
  const ended = !open && task.prNumber ? await forge.getPullRequest(task.prNumber) : undefined;
  const isRepeat =
    task.pushedCommit === snapshot.headCommit &&
    (order.targetBranch ?? ended?.baseBranch) === ended?.baseBranch;
  if (ended && isRepeat) {
    if (ended.state === 'merged') return ended;
    throw new CodeForgeError(
      'conflict',
      `${ended.url} was closed, and the task has nothing new; reopen it there`,
    );
  }

  const baseBranch =
    order.targetBranch ?? open?.baseBranch ?? task.config.target_branch ?? snapshot.baseBranch;
  const [baseTip] = (await fetchRefs(mirror, [branchRef(baseBranch)])) ?? [];
  if (!baseTip) throw invalidField('target_branch', `the repository has no branch "${baseBranch}"`);
  await loadSnapshot(mirror, snapshot, secrets);
  if (
    ended?.state === 'merged' &&
    ended.baseBranch === baseBranch &&
    !(await isAncestor(mirror, task.pushedCommit ?? '', baseTip))
  ) {
    throw new CodeForgeError(
      'conflict',
      `${ended.url} was squashed or rebased as it was merged, so a new one would repeat it; start a new task`,
    );
  }
  const head = await ensurePushed(mirror, snapshot, order.branch, task.pushedCommit);
  const mergeBase = await findMergeBase(mirror, baseTip, head);
  if (!mergeBase)
    throw new CodeForgeError('invalid_input', `the changes share no history with ${baseBranch}`);

  const { isDraft, ...text } = writePullRequest({
    task,
    order,
    forgeType: forge.type,
    headCommit: snapshot.headCommit,
    branchTip: head,
    files: await listChanges(mirror.git, mergeBase, head),
    open,
    mask: createMask(secrets),
  });
  const wanted = { ...text, baseBranch };
  if (!open) return forge.createPullRequest({ ...wanted, headBranch: order.branch, isDraft });

  const isCurrent =
    wanted.baseBranch === open.baseBranch &&
    wanted.title === open.title &&
    wanted.description === open.description;
  if (!isCurrent) await forge.updatePullRequest(open.number, wanted);
  return open;
}

/** Pushes a task's branch, and opens its pull request or brings that up to date. */
export function createPrHandler(parts: WorkerParts, ref: TaskRef, order: Order): ErrandHandler {
  const { db } = parts.store;
  return {
    patience: order.isUnattended ? THROUGH_AN_OUTAGE : WHILE_A_CLIENT_WAITS,

    async perform({ signal }) {
      const [task, snapshot] = await Promise.all([getTask(db, ref), findSnapshot(db, ref.id)]);
      if (!snapshot) throw workspaceGone();
      const repo = await openForgeRepo(parts, task, signal);
      await fetchSnapshotBase(repo.mirror, snapshot);
      const { url, number } = await publish(
        repo,
        task,
        snapshot,
        order,
        await listKnownSecrets(parts, task),
      );
      const answer = { pr_url: url, pr_number: number, branch: order.branch };
      return {
        answer,
        settle: async (tx) =>
          changeTask(tx, await lockTask(tx.db, ref), {
            move: 'recordPr',
            set: {
              branch: order.branch,
              prUrl: url,
              prNumber: number,
              pushedCommit: snapshot.headCommit,
            },
            events: [{ type: 'git', event: 'pr_created', data: answer }],
          }),
      };
    },

    giveUp: (error) => async (tx) =>
      changeTask(tx, await lockTask(tx.db, ref), {
        move: 'abandonPr',
        events: [{ type: 'git', event: 'pr_failed', data: { error } }],
      }),
  };
}
