import { z } from 'zod';
import type { Route } from './route.ts';

const answers = {
  200: z.object({
    status: z.enum(['ignored', 'skipped', 'deduplicated']),
    reason: z.string(),
    task_id: z.uuid().optional(),
  }),
  201: z.object({ status: z.literal('created'), task_id: z.uuid() }),
};

export const webhookRoutes = {
  receiveGitHubWebhook: {
    method: 'post',
    path: '/api/v1/webhooks/github',
    summary: 'Review a pull request; signed with `X-Hub-Signature-256`',
    access: 'signature',
    answers,
  },
  receiveGitLabWebhook: {
    method: 'post',
    path: '/api/v1/webhooks/gitlab',
    summary: 'Review a merge request; proven by `X-Gitlab-Token`',
    access: 'signature',
    answers,
  },
} as const satisfies Record<string, Route>;
