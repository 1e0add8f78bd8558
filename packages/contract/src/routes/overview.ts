import { z } from 'zod';
import { CliName } from '../task-request.ts';
import type { Route } from './route.ts';

export const DayOutcomes = z.object({
  day: z.iso.date(),
  completed: z.int().describe('At rest, without a pull request'),
  pull_requests: z.int().describe('At rest, with a pull request'),
  failed: z.int().describe('Canceled tasks too'),
  unfinished: z.int(),
});
export type DayOutcomes = z.infer<typeof DayOutcomes>;

export const overviewRoutes = {
  getOverview: {
    method: 'get',
    path: '/api/v1/overview',
    summary: "The team's queue and outcomes, and the live workers",
    access: 'read',
    query: z.object({
      days: z.coerce.number().int().min(1).max(90).default(14).describe('Today is the last'),
    }),
    answers: {
      200: z.object({
        queue: z.object({
          waiting: z.int(),
          running: z.int(),
          oldest_waiting_seconds: z.int(),
          paused: z.boolean().describe("By the team's own pause, or that of all work"),
          max_concurrent_tasks: z.int().optional(),
        }),
        workers: z.array(
          z.object({
            id: z.uuid(),
            running: z.int().describe("The team's own tasks only"),
            clis: z.array(CliName),
            sandboxed: z.boolean(),
            trouble: z.string().optional().describe('Why the worker is out, and takes no task'),
          }),
        ),
        outcomes: z
          .array(DayOutcomes)
          .describe('Tasks as they stand now, by the day in UTC on which they were created'),
        monthly_budget_usd: z.number().optional(),
        budget_left_usd: z.number().optional(),
      }),
    },
  },
} as const satisfies Record<string, Route>;
