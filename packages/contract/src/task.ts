import { z } from 'zod';
import { RepoPullRequest } from './extra-repo.ts';
import { Metadata, Timestamp } from './fields.ts';
import { NotCarried } from './not-carried.ts';
import { ReviewResult } from './review-result.ts';
import { TaskErrorCode } from './task-error-code.ts';
import { StoredTaskType, TaskConfig } from './task-request.ts';
import { TaskStatus } from './task-status.ts';
import { TaskWait } from './task-wait.ts';
import { Verification } from './verification.ts';

export const Usage = z.object({
  input_tokens: z.int().describe('All input, cached or not'),
  cached_input_tokens: z.int().describe('The part of the input that was read from the cache'),
  output_tokens: z.int(),
  turns: z.int().describe('Requests that the model answered'),
  cost_usd: z.number().optional().describe('Left out where no model had a price'),
  duration_seconds: z.int(),
});
export type Usage = z.infer<typeof Usage>;

export const NO_USAGE: Usage = {
  input_tokens: 0,
  cached_input_tokens: 0,
  output_tokens: 0,
  turns: 0,
  duration_seconds: 0,
};

export function addUsage(earlier: Usage | null, later: Usage): Usage {
  if (!earlier) return later;
  const hasCost = (earlier.cost_usd ?? later.cost_usd) !== undefined;
  const cost = (earlier.cost_usd ?? 0) + (later.cost_usd ?? 0);
  return {
    input_tokens: earlier.input_tokens + later.input_tokens,
    cached_input_tokens: earlier.cached_input_tokens + later.cached_input_tokens,
    output_tokens: earlier.output_tokens + later.output_tokens,
    turns: earlier.turns + later.turns,
    // Rounding keeps a sum of cents from falling just short of a budget.
    cost_usd: hasCost ? Number(cost.toFixed(9)) : undefined,
    duration_seconds: earlier.duration_seconds + later.duration_seconds,
  };
}

const ChangeCounts = z.object({
  files_modified: z.int(),
  files_created: z.int(),
  files_deleted: z.int(),
  diff_stats: z.string().describe('Lines added and removed, as `+142 -38`'),
});

export const ChangesSummary = ChangeCounts.extend({
  extra_repos: z
    .array(ChangeCounts.extend({ name: z.string() }))
    .optional()
    .describe("Each writable one's part of the totals"),
  not_carried: z
    .array(NotCarried)
    .optional()
    .describe('What the checkout lacked or the commits lost: the first 50 paths'),
});
export type ChangesSummary = z.infer<typeof ChangesSummary>;

export function hasChanges(changes: ChangesSummary | null): boolean {
  return (
    changes !== null && changes.files_created + changes.files_modified + changes.files_deleted > 0
  );
}

/** Lists the changes that a task's commits lack, or have in a broken form. */
export function listLosses(changes: ChangesSummary | null | undefined): NotCarried[] {
  return changes?.not_carried?.filter(({ is_lost }) => is_lost) ?? [];
}

export interface FileChange {
  path: string;
  status: 'added' | 'modified' | 'renamed' | 'deleted';
  /** `added` and `removed` count lines, and are zero for a binary file. */
  added: number;
  removed: number;
}

export const Iteration = z.object({
  number: z.int(),
  prompt: z.string(),
  status: TaskStatus,
  result: z.string().optional(),
  error: z.string().optional(),
  changes: ChangesSummary.optional().describe('All that had changed by its end'),
  usage: Usage.optional(),
  started_at: Timestamp,
  ended_at: Timestamp.optional(),
});
export type Iteration = z.infer<typeof Iteration>;

export const LISTED_PROMPT_CHARACTERS = 200;

export const TaskSummary = z.object({
  id: z.uuid(),
  status: TaskStatus,
  task_type: StoredTaskType,
  repo_url: z.string(),
  prompt: z.string(),
  iteration: z.int(),
  error: z.string().optional(),
  error_code: TaskErrorCode.optional().describe(
    'Why the task failed. Later releases may add codes',
  ),
  waiting: TaskWait.optional().describe('Why the task is not running, and until when'),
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
  output: z.unknown().optional().describe('The answer, valid by `config.output_schema`'),
  verification: Verification.optional(),
  changes_summary: ChangesSummary.optional().describe('All that changed since the base commit'),
  usage: Usage.optional().describe('The sum over every run of the task, failed ones too'),
  review_result: ReviewResult.optional(),
  review_error: z.string().optional().describe('Why the review did not finish or was not posted'),
  review_url: z.string().optional(),
  pr_number: z.int().optional(),
  pull_requests: z.array(RepoPullRequest).optional().describe('With `config.extra_repos`'),
  current_prompt: z.string().optional().describe('The latest follow-up'),
  iterations: z.array(Iteration).optional().describe('With `include=iterations`'),
  callback_url: z.string().optional(),
  metadata: Metadata.optional(),
  trace_id: z.string().optional(),
  workflow_run_id: z.uuid().optional(),
});
export type Task = z.infer<typeof Task>;
