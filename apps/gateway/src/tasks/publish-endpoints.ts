import { PostedReviewAnswer, PullRequestAnswer, routes } from '@codeforge/contract';
import { findRepo } from '@codeforge/forge';
import { CodeForgeError, invalidField, type ForgeHost } from '@codeforge/runtime';
import {
  addErrand,
  changeTask,
  getTask,
  isPostingReview,
  lockForFollowUp,
  lockTask,
  openTaskSecrets,
  type Store,
  type TaskRow,
} from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { awaitErrand, demandWorker } from './await-errand.ts';
import { branchName } from './branch-name.ts';
import { taskRef } from './task-endpoints.ts';

const refuse = (message: string): CodeForgeError => new CodeForgeError('invalid_input', message);

/** The calls that write to a forge. Each is a short job, and waits for no agent. */
export function publishEndpoints(store: Store, forges: ForgeHost[]): Endpoint[] {
  function demandForge(task: TaskRow): void {
    if (!findRepo(forges, task.repoUrl)) {
      throw refuse(
        `pull requests are not supported for ${task.repoUrl}, which is on no configured forge (see forges.NAME.url)`,
      );
    }
    if (!task.providerKey && !openTaskSecrets(store.vault, task).login) {
      throw refuse(
        'the task has no provider_key or access_token; give one to a new task, with config.workspace_task_id',
      );
    }
  }

  return [
    implement(routes.createPullRequest, async (input) => {
      const { title, description, target_branch: targetBranch } = input.body;
      const errandId = await store.transact(async (tx) => {
        const { task, snapshot } = await lockForFollowUp(tx, taskRef(input), 'createPr');
        if (!snapshot.hasChanges && !task.pushedCommit)
          throw refuse('the task has no changes to open a pull request with');
        demandForge(task);
        const branch = task.branch ?? branchName(task);
        if ([targetBranch, task.config.target_branch, snapshot.baseBranch].includes(branch)) {
          throw invalidField('target_branch', "is the task's own branch");
        }
        await demandWorker(tx.db);
        await changeTask(tx, task, { move: 'createPr' });
        return addErrand(tx, task, { kind: 'create_pr', branch, title, description, targetBranch });
      });
      return { status: 200, body: await awaitErrand(store, errandId, PullRequestAnswer) };
    }),

    implement(routes.postReview, async (input) => {
      const task = await getTask(store.db, taskRef(input));
      const prNumber = input.body.pr_number ?? task.config.pr_number ?? task.prNumber;
      if (!task.reviewResult) throw refuse('the task has no review; ask for one first');
      if (!prNumber)
        throw invalidField('pr_number', 'field is required, as the task has no pull request');
      demandForge(task);
      await demandWorker(store.db);
      const errandId = await store.transact(async (tx) => {
        await lockTask(tx.db, task);
        if (await isPostingReview(tx.db, task.id))
          throw new CodeForgeError('conflict', 'the review is being posted already');
        return addErrand(tx, task, { kind: 'share_review', prNumber });
      });
      return { status: 200, body: await awaitErrand(store, errandId, PostedReviewAnswer) };
    }),
  ];
}
