import { z } from 'zod';
import { DateTime, requestObject } from '../fields.ts';
import { TaskErrorCode } from '../task-error-code.ts';
import { RetryLimits } from '../task-request.ts';
import type { Route } from './route.ts';

export const BulkRetryAnswer = z.object({
  retried: z.array(
    z.object({
      id: z.uuid(),
      workflow_run_id: z.uuid().optional().describe('The task is retried by retrying this run'),
    }),
  ),
  skipped: z.array(z.object({ id: z.uuid(), reason: z.string() })),
  more: z.boolean().describe('Whether more tasks match'),
  next: z.string().optional().describe('With `more`: send it as `after` to go on'),
});
export type BulkRetryAnswer = z.infer<typeof BulkRetryAnswer>;

export const bulkRetryRoutes = {
  retryTasks: {
    method: 'post',
    path: '/api/v1/tasks/retry',
    summary: 'Retry the tasks that failed for one cause, oldest first',
    access: 'write',
    body: requestObject({
      error_code: TaskErrorCode,
      since: DateTime.optional().describe('Only the tasks that failed at this time or later'),
      config: RetryLimits,
      limit: z.int().min(1).max(200).default(100).describe('How many tasks to look at'),
      after: z
        .string()
        .regex(
          /^\d{1,16}_[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/,
          'must be the `next` of an earlier answer',
        )
        .optional(),
    }),
    answers: { 200: BulkRetryAnswer },
  },
} as const satisfies Record<string, Route>;
