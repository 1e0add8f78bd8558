import { requireForge, queuePullRequest } from '@codeforge/admission';
import { isNothingToReport } from '@codeforge/contract';
import { invalidField, truncate } from '@codeforge/runtime';
import type { Action, ActionStep } from '@codeforge/workflows';
import { publisherOf } from '../../publish/queue-auto-pull-request.ts';
import { postStoredReviewHandler } from '../../publish/post-stored-review.ts';
import { signWithTeamName, signWithoutTeamName } from '../../publish/sign-body.ts';
import type { StepContext, StepWork } from './step-work.ts';
import { callUrl } from './call-url.ts';
import { comment, label, readCiLog, readCiRun, setStatus } from './forge-actions.ts';
import { listFiles, readChanges } from './history-actions.ts';
import { findAddedText, requireChecks } from './check-actions.ts';
import { listFailedRuns, listPullRequests } from './list-actions.ts';
import { startMerge } from './start-task.ts';
import { getRefTask } from './step-refs.ts';

const MAX_TITLE_CHARACTERS = 240;
const MAX_DESCRIPTION_CHARACTERS = 45_000;

async function createPullRequest(
  context: StepContext,
  step: Action<'create_pr'>,
): Promise<StepWork> {
  const task = await getRefTask(context, 'task_step_ref', step.task_step_ref);
  const options = {
    title: step.title && truncate(step.title, MAX_TITLE_CHARACTERS, '…'),
    description: step.description && truncate(step.description, MAX_DESCRIPTION_CHARACTERS),
    targetBranch: step.target_branch,
    allowUnverified: step.allow_unverified,
    isUnattended: true,
  };
  const publisher = publisherOf(context.deps);
  return {
    begin: async (tx) => ({
      taskId: task.id,
      outboxJobId: await queuePullRequest(tx, publisher, task, options),
    }),
  };
}

async function postReview(context: StepContext, step: Action<'post_review'>): Promise<StepWork> {
  const { deps, outboxJobId: id, signal } = context;
  const task = await getRefTask(context, 'task_step_ref', step.task_step_ref);
  const number = step.pr_number ?? task.config.pr_number ?? task.prNumber;
  if (!number)
    throw invalidField('pr_number', 'field is required, as the task has no pull request');
  requireForge({ vault: deps.store.vault, forges: deps.config.forges }, task);
  const { answer, save } = await postStoredReviewHandler(deps, task, number).perform({
    id,
    signal,
  });
  return { result: { ...answer }, save };
}

async function notify(
  { deps, run, idempotencyKey, signal }: StepContext,
  step: Action<'notify'>,
): Promise<StepWork> {
  const { url, format, text, data } = step;
  if (isNothingToReport(text) && (text || data === undefined)) return { result: { sent: false } };
  const signed = await (format === 'slack'
    ? signWithoutTeamName(deps, run.teamId, { text })
    : signWithTeamName(deps, run.teamId, {
        run_id: run.id,
        workflow: run.workflowName,
        text,
        data,
      }));
  const headers = {
    'content-type': 'application/json',
    'x-codeforge-event': 'workflow.notify',
    'x-codeforge-delivery': idempotencyKey,
    ...signed.headers,
  };
  await callUrl(
    {
      fetch: deps.guarded.fetch,
      url,
      method: 'POST',
      headers: [headers],
      body: signed.body,
      isRepeatable: true,
    },
    signal,
  );
  return { result: { sent: true } };
}

export function runAction(context: StepContext, step: ActionStep): Promise<StepWork> {
  switch (step.kind) {
    case 'create_pr':
      return createPullRequest(context, step);
    case 'post_review':
      return postReview(context, step);
    case 'copy_workspace':
    case 'merge_workspaces':
      return startMerge(context, step);
    case 'find_added':
      return findAddedText(context, step);
    case 'set':
      return Promise.resolve({ result: step.values });
    case 'require':
      return requireChecks(context, step);
    case 'comment':
      return comment(context, step);
    case 'label':
      return label(context, step);
    case 'set_status':
      return setStatus(context, step);
    case 'read_ci_log':
      return readCiLog(context, step);
    case 'read_ci_run':
      return readCiRun(context, step);
    case 'list_failed_runs':
      return listFailedRuns(context, step);
    case 'list_pull_requests':
      return listPullRequests(context, step);
    case 'list_files':
      return listFiles(context, step);
    case 'read_changes':
      return readChanges(context, step);
    case 'notify':
      return notify(context, step);
  }
}
