import type { Iteration, Task, TaskSummary, TaskWait } from '@codeforge/contract';
import { traceIdOf } from '@codeforge/runtime';
import {
  currentIteration,
  listPullRequests,
  type IterationRow,
  type ListedTask,
  type TaskRow,
} from '@codeforge/store';

function presentWait({ waiting, waitingSince, waitingUntil }: ListedTask): TaskWait | undefined {
  if (!waiting || !waitingSince) return undefined;
  return { ...waiting, since: waitingSince.toISOString(), until: waitingUntil?.toISOString() };
}

export function presentSummary(row: ListedTask): TaskSummary {
  return {
    id: row.id,
    status: row.status,
    task_type: row.type,
    repo_url: row.repoUrl,
    prompt: row.prompt,
    iteration: row.iteration,
    error: row.error ?? undefined,
    error_code: row.error === null ? undefined : (row.errorCode ?? 'unknown'),
    waiting: presentWait(row),
    branch: row.branch ?? undefined,
    pr_url: row.prUrl ?? undefined,
    created_at: row.createdAt.toISOString(),
    started_at: row.startedAt?.toISOString(),
    finished_at: row.finishedAt?.toISOString(),
  };
}

export function presentTask(row: TaskRow): Task {
  return {
    ...presentSummary(row),
    provider_key: row.providerKey ?? undefined,
    config: row.config,
    result: row.result ?? undefined,
    output: row.output ?? undefined,
    verification: row.verification ?? undefined,
    changes_summary: row.changes ?? undefined,
    usage: row.usage ?? undefined,
    review_result: row.reviewResult ?? undefined,
    review_error: row.reviewError ?? undefined,
    review_url: row.reviewUrl ?? undefined,
    pr_number: row.prNumber ?? undefined,
    pull_requests: listPullRequests(row),
    current_prompt: row.currentPrompt ?? undefined,
    callback_url: row.callbackUrl ?? undefined,
    metadata: row.metadata ?? undefined,
    trace_id: traceIdOf(row.traceparent),
    workflow_run_id: row.workflowRunId ?? undefined,
  };
}

/** Lists the finished iterations and the one in progress. */
export function presentIterations(task: TaskRow, ended: IterationRow[]): Iteration[] {
  const rows = ended.length < task.iteration ? [...ended, currentIteration(task)] : ended;
  return rows.map((row) => ({
    number: row.number,
    prompt: row.prompt,
    status: row.status,
    result: row.result ?? undefined,
    error: row.error ?? undefined,
    changes: row.changes ?? undefined,
    usage: row.usage ?? undefined,
    started_at: row.startedAt.toISOString(),
    ended_at: row.endedAt?.toISOString(),
  }));
}
