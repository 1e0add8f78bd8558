import type { StreamedEvent } from '@codeforge/contract/client';
import { plural, repoName } from '../ui/format.ts';

export interface Milestone {
  text: string;
  tone?: 'good' | 'bad' | 'warn';
  url?: string;
}

/** Describes an event other than the agent's own output. */
export function describeEvent({
  event,
  data,
}: Exclude<StreamedEvent, { event: 'output' }>): Milestone {
  switch (event) {
    case 'clone_started':
      return { text: `Fetching ${repoName(data.repo_url)}` };
    case 'clone_completed':
      return { text: `Checked out ${data.commit.slice(0, 7)}` };
    case 'cli_started':
      return { text: `Started ${data.cli}` };
    case 'task_requeued':
      return { text: `Queued again: ${data.reason}`, tone: 'warn' };
    case 'task_retried':
      return { text: 'Retried' };
    case 'task_timeout':
      return {
        text: `Ran out of time after ${plural(data.timeout_seconds, 'second')}`,
        tone: 'bad',
      };
    case 'task_canceled':
      return { text: 'Canceled', tone: 'warn' };
    case 'task_failed':
      return { text: `Failed: ${data.error}`, tone: 'bad' };
    case 'task_completed':
      return { text: `Finished iteration ${data.iteration}`, tone: 'good' };
    case 'files_not_carried':
      return {
        text: data.files.map(({ path, reason }) => `${path}: ${reason}`).join('; '),
        tone: data.files.some(({ is_lost }) => is_lost) ? 'bad' : 'warn',
      };
    case 'verification_started':
      return { text: `Verifying, attempt ${data.attempt}` };
    case 'verification_completed':
      return data.passed
        ? { text: 'Verification passed', tone: 'good' }
        : { text: `Verification failed: ${data.error ?? 'no reason was given'}`, tone: 'bad' };
    case 'review_started':
      return { text: 'Reviewing' };
    case 'review_completed':
      return {
        text: `Reviewed, with ${plural(data.issues_count, 'finding')}`,
        tone: data.verdict === 'request_changes' ? 'warn' : 'good',
      };
    case 'review_failed':
      return { text: `The review failed: ${data.error}`, tone: 'bad' };
    case 'review_posted':
      return { text: 'Posted the review', tone: 'good', url: data.review_url };
    case 'pr_created':
      return { text: `Pushed to pull request #${data.pr_number}`, tone: 'good', url: data.pr_url };
    case 'pr_failed':
      return { text: `The pull request failed: ${data.error}`, tone: 'bad' };
  }
}
