import { z } from 'zod';
import { RepoPullRequest } from './extra-repo.ts';
import { Metadata, Timestamp } from './fields.ts';
import { ReviewResult } from './review-result.ts';
import { TaskErrorCode } from './task-error-code.ts';
import { ChangesSummary, Usage } from './task.ts';
import { Verification } from './verification.ts';

export const PullRequestAnswer = z.object({
  pr_url: z.string(),
  pr_number: z.int(),
  branch: z.string(),
  pull_requests: z
    .array(RepoPullRequest)
    .optional()
    .describe('With `config.extra_repos`: all of them. The other fields are those of the first'),
});
export type PullRequestAnswer = z.infer<typeof PullRequestAnswer>;

export const PostedReviewAnswer = z.object({
  review_url: z.string(),
  comments_posted: z.int(),
  pr_number: z.int(),
});
export type PostedReviewAnswer = z.infer<typeof PostedReviewAnswer>;

/** What is sent to a task's `callback_url` at the end of each iteration. */
export const Callback = z.object({
  task_id: z.uuid(),
  team: z.string().optional().describe('The team that owns the task. The caller cannot choose it'),
  status: z.enum(['completed', 'failed']),
  iteration: z.int(),
  result: z.string().optional(),
  output: z.unknown().optional(),
  verification: Verification.optional(),
  error: z.string().optional(),
  error_code: TaskErrorCode.optional(),
  changes_summary: ChangesSummary.optional(),
  usage: Usage.optional(),
  review_result: ReviewResult.optional(),
  review_error: z.string().optional(),
  metadata: Metadata.optional(),
  trace_id: z.string().optional(),
  finished_at: Timestamp,
});
export type Callback = z.infer<typeof Callback>;
