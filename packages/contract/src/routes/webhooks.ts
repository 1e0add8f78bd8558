import { z } from 'zod';
import type { Route } from './route.ts';

const answers = {
  200: z.object({
    status: z.enum(['accepted', 'ignored', 'skipped', 'deduplicated']),
    reason: z.string(),
    task_id: z.uuid().optional(),
  }),
  201: z.object({ status: z.literal('created'), task_id: z.uuid() }),
};

/** Any text is accepted, so that a malformed team name gets the same response as a wrong secret. */
const params = z.object({ team: z.string() });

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
  receiveTeamGitHubWebhook: {
    method: 'post',
    path: '/api/v1/webhooks/github/:team',
    summary: "Review a pull request for a team; signed with that team's secret",
    access: 'signature',
    params,
    answers,
  },
  receiveTeamGitLabWebhook: {
    method: 'post',
    path: '/api/v1/webhooks/gitlab/:team',
    summary: "Review a merge request for a team; proven by that team's secret",
    access: 'signature',
    params,
    answers,
  },
} as const satisfies Record<string, Route>;
