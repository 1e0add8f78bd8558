import { z } from 'zod';
import { Timestamp } from './fields.ts';
import { ReviewResult } from './review-result.ts';
import { TaskConfig, TaskType } from './task-request.ts';
import { TaskStatus } from './task-status.ts';

export const Usage = z.object({
  input_tokens: z.int().describe('All input, cached or not'),
  cached_input_tokens: z.int().describe('The part of the input that was read from the cache'),
  output_tokens: z.int(),
  duration_seconds: z.int(),
});
export type Usage = z.infer<typeof Usage>;

export function addUsage(earlier: Usage | null, later: Usage): Usage {
  if (!earlier) return later;
  return {
    input_tokens: earlier.input_tokens + later.input_tokens,
    cached_input_tokens: earlier.cached_input_tokens + later.cached_input_tokens,
    output_tokens: earlier.output_tokens + later.output_tokens,
    duration_seconds: earlier.duration_seconds + later.duration_seconds,
  };
}

export const ChangesSummary = z.object({
  files_modified: z.int(),
  files_created: z.int(),
  files_deleted: z.int(),
  diff_stats: z.string().describe('Lines added and removed, as `+142 -38`'),
});
export type ChangesSummary = z.infer<typeof ChangesSummary>;

export const LISTED_PROMPT_CHARACTERS = 200;

export const TaskSummary = z.object({
  id: z.uuid(),
  status: TaskStatus,
  task_type: TaskType,
  repo_url: z.string(),
  prompt: z.string(),
  iteration: z.int(),
  error: z.string().optional(),
  branch: z.string().optional(),
  pr_url: z.string().optional(),
  created_at: Timestamp,
  started_at: Timestamp.optional(),
  finished_at: Timestamp.optional(),
});
export type TaskSummary = z.infer<typeof TaskSummary>;

export const Task = TaskSummary.extend({
  provider_key: z.string().optional(),
  config: TaskConfig,
  result: z.string().optional(),
  changes_summary: ChangesSummary.optional().describe('All that changed since the base commit'),
  usage: Usage.optional().describe('The sum over every run of the task, failed ones too'),
  review_result: ReviewResult.optional(),
  review_error: z.string().optional().describe('Why the review did not finish or was not posted'),
  review_url: z.string().optional(),
  pr_number: z.int().optional(),
});
export type Task = z.infer<typeof Task>;
