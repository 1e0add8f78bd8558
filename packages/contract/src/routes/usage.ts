import { z } from 'zod';
import { Name } from '../fields.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';

export const UsageGroup = z.enum(['day', 'team', 'repository', 'model']);
export type UsageGroup = z.infer<typeof UsageGroup>;

const Day = z.iso
  .date('must be a day such as 2026-03-01')
  .refine((day) => day >= '1970', 'must be in 1970 or later');

const UsageSums = z.object({
  requests: z.int(),
  input_tokens: z.int(),
  cached_input_tokens: z.int(),
  output_tokens: z.int(),
  cost_usd: z.number(),
});
export type UsageSums = z.infer<typeof UsageSums>;

const UsageRow = z.object({
  day: z.iso.date().optional(),
  team: Name.optional(),
  repository: z.string().optional(),
  model: z.string().optional(),
  ...UsageSums.shape,
});

export const usageRoutes = {
  getUsage: {
    method: 'get',
    path: '/api/v1/usage',
    summary: "Sum tokens and cost: a team's own, or for the admin every team's",
    access: 'read',
    query: z.object({
      from: Day.optional().describe('The first day, in UTC'),
      to: Day.optional().describe('The last day, in UTC'),
      team: Name.optional(),
      group_by: z
        .string()
        .default(UsageGroup.options.join(','))
        .transform((list) => list.split(',').map((name) => name.trim()))
        .pipe(z.array(UsageGroup))
        .describe(`Any of ${UsageGroup.options.join(', ')}, with commas between`),
      ...paging(1000, 10_000),
    }),
    answers: {
      200: z.object({
        usage: z.array(UsageRow),
        totals: UsageSums.describe('Over all pages'),
        total: z.int().describe('How many rows there are'),
      }),
    },
  },
} as const satisfies Record<string, Route>;
