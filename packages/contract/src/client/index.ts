// The installed package exports these as `codeforge/client`.
export type { Finding, ReviewResult, Severity, Verdict } from '../review-result.ts';
export type { BulkRetryAnswer } from '../routes/bulk-retry.ts';
export type { Callback } from '../task-answers.ts';
export type { AgentOutput, StreamedEvent } from '../task-event.ts';
export type { TaskErrorCode } from '../task-error-code.ts';
export type { RetryRequest } from '../task-request.ts';
export { isAtRest, type TaskStatus } from '../task-status.ts';
export type { TaskWait } from '../task-wait.ts';
export type { Task, TaskSummary, Usage } from '../task.ts';
export type { Verification } from '../verification.ts';
export type { RunStep, StreamedRunEvent, Workflow, WorkflowRun } from '../workflow.ts';
export { ApiError } from './api-error.ts';
export { createClient, type Client } from './create-client.ts';
export type { StreamOptions } from './follow-stream.ts';
export type { ClientOptions } from './send.ts';
