import type { RunStep, WorkflowRun } from '@codeforge/contract';
import type { ListedRun, StepRow } from '@codeforge/store';

export function presentRun(run: ListedRun): WorkflowRun {
  return {
    id: run.id,
    workflow_name: run.workflowName,
    status: run.status,
    params: Object.keys(run.params).length > 0 ? run.params : undefined,
    error: run.error ?? undefined,
    max_budget_usd: run.maxBudgetUsd ?? undefined,
    started_by: run.startedBy ?? undefined,
    created_at: run.createdAt.toISOString(),
    started_at: run.startedAt?.toISOString(),
    finished_at: run.finishedAt?.toISOString(),
  };
}

export function presentStep(step: StepRow): RunStep {
  return {
    step_name: step.path,
    step_type: step.type,
    status: step.status,
    result: step.result ?? undefined,
    task_id: step.taskId ?? (step.isReopened ? step.earlierTaskId : null) ?? undefined,
    error: step.error ?? undefined,
    started_at: step.startedAt.toISOString(),
    finished_at: step.finishedAt?.toISOString(),
  };
}
