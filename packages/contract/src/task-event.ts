import { z } from 'zod';
import { Timestamp } from './fields.ts';
import { NotCarried } from './not-carried.ts';
import { Verdict } from './review-result.ts';
import { PullRequestAnswer } from './task-answers.ts';
import { TaskErrorCode } from './task-error-code.ts';
import { CliName } from './task-request.ts';
import { RequeueCause } from './task-wait.ts';
import { ChangesSummary, Usage } from './task.ts';

/** One thing that a CLI said or did, in a form that is the same for every CLI. */
export const AgentOutput = z.object({
  type: z.enum(['thinking', 'text', 'tool_use', 'tool_result', 'result', 'error', 'system']),
  content: z.string(),
  cli: CliName,
  raw: z.unknown().optional().describe("The CLI's own event; left out when it is large"),
});
export type AgentOutput = z.infer<typeof AgentOutput>;

function event<Type extends string, Name extends string, Data extends z.ZodType>(
  type: Type,
  name: Name,
  data: Data,
): z.ZodObject<{ type: z.ZodLiteral<Type>; event: z.ZodLiteral<Name>; data: Data }> {
  return z.object({ type: z.literal(type), event: z.literal(name), data });
}

export const TaskEvent = z.discriminatedUnion('event', [
  event('git', 'clone_started', z.object({ repo_url: z.string() })),
  event('git', 'clone_completed', z.object({ work_dir: z.string(), commit: z.string() })),
  event('git', 'files_not_carried', z.object({ files: z.array(NotCarried) })),
  event('git', 'pr_created', PullRequestAnswer),
  event('git', 'pr_failed', z.object({ error: z.string() })),
  event('system', 'cli_started', z.object({ cli: CliName, iteration: z.string() })),
  event('stream', 'output', AgentOutput),
  event(
    'system',
    'task_requeued',
    z.object({ reason: z.string(), cause: RequeueCause.optional(), until: Timestamp.optional() }),
  ),
  event('system', 'task_retried', z.object({ prompt: z.string().optional() })),
  event('system', 'task_timeout', z.object({ timeout_seconds: z.int() })),
  event('system', 'task_canceled', z.null()),
  event(
    'system',
    'task_failed',
    z.object({ error: z.string(), error_code: TaskErrorCode.optional() }),
  ),
  event('system', 'verification_started', z.object({ attempt: z.int() })),
  event(
    'system',
    'verification_completed',
    z.object({ attempt: z.int(), passed: z.boolean(), error: z.string().optional() }),
  ),
  event('system', 'review_started', z.null()),
  event(
    'system',
    'review_completed',
    z.object({ verdict: Verdict, score: z.int(), issues_count: z.int() }),
  ),
  event('system', 'review_failed', z.object({ error: z.string() })),
  event('system', 'review_posted', z.object({ review_url: z.string(), comments_posted: z.int() })),
  event(
    'result',
    'task_completed',
    z.object({
      result: z.string(),
      changes_summary: ChangesSummary.optional(),
      usage: Usage.optional(),
      iteration: z.int(),
    }),
  ),
]);
export type TaskEvent = z.infer<typeof TaskEvent>;

/** An event as a stream sends it. */
export const StreamedEvent = z.intersection(TaskEvent, z.object({ ts: Timestamp }));
export type StreamedEvent = z.infer<typeof StreamedEvent>;
