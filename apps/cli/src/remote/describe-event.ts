import type { StreamedEvent, StreamedRunEvent } from '@codeforge/contract/client';
import { describeTime } from './show-task.ts';

/** The line that an event adds to the transcript, and the status to show after it. */
export interface EventDescription {
  line?: string;
  isBad?: boolean;
  status?: string;
}

export function describeTaskEvent(
  e: Exclude<StreamedEvent, { event: 'output' }>,
): EventDescription {
  switch (e.event) {
    case 'clone_started':
      return { status: 'Fetching the repository' };
    case 'clone_completed':
      return { line: `Checked out ${e.data.commit.slice(0, 7)}` };
    case 'cli_started':
      return { line: `Started ${e.data.cli}`, status: 'The agent is working' };
    case 'task_requeued':
      return {
        line: `Queued again: ${e.data.reason}`,
        status: e.data.until
          ? `Waiting until ${describeTime(e.data.until)}`
          : 'Waiting for a worker',
      };
    case 'task_retried':
      return { line: 'Retried', status: 'Waiting for a worker' };
    case 'files_not_carried':
      return {
        line: e.data.files.map(({ path, reason }) => `${path}: ${reason}`).join('\n'),
        isBad: e.data.files.some(({ is_lost }) => is_lost),
      };
    case 'verification_started':
      return { status: `Running the checks, attempt ${e.data.attempt}` };
    case 'verification_completed':
      return e.data.passed
        ? { line: 'The checks passed' }
        : { line: `The checks failed: ${e.data.error}`, isBad: true };
    case 'review_started':
      return { status: 'Reviewing' };
    case 'review_completed':
      return { line: `Reviewed: ${e.data.verdict}; findings: ${e.data.issues_count}` };
    case 'review_posted':
      return { line: `Posted ${e.data.review_url}` };
    case 'pr_created':
      return { line: `Opened ${e.data.pr_url}` };
    case 'pr_failed':
      return { line: `No pull request: ${e.data.error}`, isBad: true };
    case 'review_failed':
    case 'task_failed':
      return { line: `Failed: ${e.data.error}`, isBad: true };
    case 'task_completed':
      return { line: `Finished iteration ${e.data.iteration}`, status: 'Finishing' };
    case 'task_canceled':
    case 'task_timeout':
      return {};
  }
}

export function describeRunEvent(e: StreamedRunEvent): EventDescription {
  switch (e.event) {
    case 'workflow_started':
      return { line: `Started ${e.data.workflow}` };
    case 'workflow_retried':
      return { line: `Retried ${e.data.steps.join(', ')}` };
    case 'step_started':
      return { status: e.data.step };
    case 'step_failed':
      return { line: `${e.data.step} failed: ${e.data.error}`, isBad: true };
    case 'step_completed':
    case 'step_skipped':
    case 'step_canceled':
      return { line: `${e.data.step} ${e.event.replace('step_', '')}` };
    default:
      return {};
  }
}
