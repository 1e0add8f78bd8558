import { requireForge, queuePullRequest } from '@codeforge/admission';
import { PostedReviewAnswer, PullRequestAnswer, routes } from '@codeforge/contract';
import { CodeForgeError, invalidField, type Config } from '@codeforge/runtime';
import { addTaskJob, getTask, isPostingReview, lockTask, type Store } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import { awaitOutboxJob, requireWorker } from './await-outbox-job.ts';
import { taskRef } from './task-endpoints.ts';

const refuse = (message: string): CodeForgeError => new CodeForgeError('invalid_input', message);

/**
 * These endpoints write to a forge. Each runs as a short outbox job, which does not wait for an
 * agent.
 */
export function publishEndpoints(
  store: Store,
  { forges, git }: Pick<Config, 'forges' | 'git'>,
): Endpoint[] {
  return [
    implement(routes.createPullRequest, async (input) => {
      const { title, description, target_branch: targetBranch } = input.body;
      const outboxJobId = await store.transact(async (tx) => {
        const request = {
          title,
          description,
          targetBranch,
          allowUnverified: input.body.allow_unverified,
        };
        const queued = await queuePullRequest(
          tx,
          { vault: store.vault, forges, branchPrefix: git.branch_prefix },
          taskRef(input),
          request,
        );
        await requireWorker(tx.db);
        return queued;
      });
      return { status: 200, body: await awaitOutboxJob(store, outboxJobId, PullRequestAnswer) };
    }),

    implement(routes.postReview, async (input) => {
      const task = await getTask(store.db, taskRef(input));
      const prNumber = input.body.pr_number ?? task.config.pr_number ?? task.prNumber;
      if (!task.reviewResult) throw refuse('the task has no review; ask for one first');
      if (!prNumber)
        throw invalidField('pr_number', 'field is required, as the task has no pull request');
      requireForge({ vault: store.vault, forges }, task);
      await requireWorker(store.db);
      const outboxJobId = await store.transact(async (tx) => {
        await lockTask(tx.db, task);
        if (await isPostingReview(tx.db, task.id))
          throw new CodeForgeError('conflict', 'the review is being posted already');
        return addTaskJob(tx, task, { kind: 'share_review', prNumber });
      });
      return { status: 200, body: await awaitOutboxJob(store, outboxJobId, PostedReviewAnswer) };
    }),
  ];
}
