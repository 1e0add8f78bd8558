import { requireForge, queuePullRequest } from '@codeforge/admission';
import { isNothingToReport } from '@codeforge/contract';
import { invalidField, truncate } from '@codeforge/runtime';
import type { Action, ActionStep } from '@codeforge/workflows';
import { signBody } from '../../publish/send-callback.ts';
import { postStoredReviewHandler } from '../../publish/post-stored-review.ts';
import type { StepSetting, StepWork } from './step-work.ts';
import { callUrl } from './call-url.ts';
import { comment, label, readCiLog, readCiRun, setStatus } from './forge-actions.ts';
import { listFiles, readChanges } from './history-actions.ts';
import { findAddedText, requireChecks } from './judge-work.ts';
import { listFailedRuns, listPullRequests } from './list-actions.ts';
import { startMerge } from './start-task.ts';
import { getRefTask } from './step-refs.ts';

const MAX_TITLE_CHARACTERS = 240;
const MAX_DESCRIPTION_CHARACTERS = 45_000;

async function createPullRequest(
  setting: StepSetting,
  step: Action<'create_pr'>,
): Promise<StepWork> {
  const { store, config } = setting.deps;
  const task = await getRefTask(setting, 'task_step_ref', step.task_step_ref);
  const order = {
    title: step.title && truncate(step.title, MAX_TITLE_CHARACTERS, '…'),
    description: step.description && truncate(step.description, MAX_DESCRIPTION_CHARACTERS),
    targetBranch: step.target_branch,
    allowUnverified: step.allow_unverified,
    isUnattended: true,
  };
  const publisher = { vault: store.vault, forges: config.forges };
  return {
    begin: async (tx) => ({
      taskId: task.id,
      outboxJobId: await queuePullRequest(tx, publisher, task, order),
    }),
  };
}

async function postReview(setting: StepSetting, step: Action<'post_review'>): Promise<StepWork> {
  const { deps, outboxJobId: id, signal } = setting;
  const task = await getRefTask(setting, 'task_step_ref', step.task_step_ref);
  const number = step.pr_number ?? task.config.pr_number ?? task.prNumber;
  if (!number)
    throw invalidField('pr_number', 'field is required, as the task has no pull request');
  requireForge({ vault: deps.store.vault, forges: deps.config.forges }, task);
  const { answer, settle } = await postStoredReviewHandler(deps, task, number).perform({
    id,
    signal,
  });
  return { result: { ...answer }, settle };
}

async function notify(
  { deps, run, outboxJobId, signal }: StepSetting,
  step: Action<'notify'>,
): Promise<StepWork> {
  const { url, format, text, data } = step;
  if (isNothingToReport(text) && (text || data === undefined)) return { result: { sent: false } };
  const body = JSON.stringify(
    format === 'slack' ? { text } : { run_id: run.id, workflow: run.workflowName, text, data },
  );
  const headers = {
    'content-type': 'application/json',
    'x-codeforge-event': 'workflow.notify',
    'x-codeforge-delivery': outboxJobId,
    ...signBody(body, deps.config.webhooks.hmac_secret),
  };
  await callUrl(
    {
      fetch: deps.guarded.fetch,
      url,
      method: 'POST',
      headers: [headers],
      body,
      isRepeatable: true,
    },
    signal,
  );
  return { result: { sent: true } };
}

export function doAction(setting: StepSetting, step: ActionStep): Promise<StepWork> {
  switch (step.kind) {
    case 'create_pr':
      return createPullRequest(setting, step);
    case 'post_review':
      return postReview(setting, step);
    case 'copy_workspace':
    case 'merge_workspaces':
      return startMerge(setting, step);
    case 'find_added':
      return findAddedText(setting, step);
    case 'set':
      return Promise.resolve({ result: step.values });
    case 'require':
      return requireChecks(setting, step);
    case 'comment':
      return comment(setting, step);
    case 'label':
      return label(setting, step);
    case 'set_status':
      return setStatus(setting, step);
    case 'read_ci_log':
      return readCiLog(setting, step);
    case 'read_ci_run':
      return readCiRun(setting, step);
    case 'list_failed_runs':
      return listFailedRuns(setting, step);
    case 'list_pull_requests':
      return listPullRequests(setting, step);
    case 'list_files':
      return listFiles(setting, step);
    case 'read_changes':
      return readChanges(setting, step);
    case 'notify':
      return notify(setting, step);
  }
}
