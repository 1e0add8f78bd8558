import { z } from 'zod';
import { Message, Name, PositiveInteger, Timestamp, requestObject } from '../fields.ts';
import type { Route } from './route.ts';

export const Scope = z.enum(['read', 'write']);
export type Scope = z.infer<typeof Scope>;

const Budget = z.number().min(0).describe('For each calendar month in UTC');

const SharedSecret = z.string().trim().min(1).max(1024);

const CallbackSecret = SharedSecret.describe(
  "Signs the team's callbacks and notifications, in place of `webhooks.hmac_secret`",
);

const Webhook = requestObject({
  secret: SharedSecret,
  key_name: Name.describe("The team's stored key with which its reviews work"),
});

export const TeamWebhooks = requestObject({
  github: Webhook.optional(),
  gitlab: Webhook.optional(),
});
export type TeamWebhooks = z.infer<typeof TeamWebhooks>;

export const Team = z.object({
  name: Name,
  monthly_budget_usd: Budget.optional(),
  max_concurrent_tasks: PositiveInteger.optional(),
  paused: z.boolean(),
  has_webhooks: z.boolean(),
  has_callback_secret: z.boolean().default(false),
  created_at: Timestamp,
});
export type Team = z.infer<typeof Team>;

export const TeamToken = z.object({ name: Name, scopes: z.array(Scope), created_at: Timestamp });
export type TeamToken = z.infer<typeof TeamToken>;

const onTeam = { access: 'admin', params: z.object({ name: Name }) } as const;

export const teamRoutes = {
  createTeam: {
    method: 'post',
    path: '/api/v1/teams',
    summary: 'Create a team',
    access: 'admin',
    body: requestObject({
      name: Name,
      monthly_budget_usd: Budget.optional(),
      max_concurrent_tasks: PositiveInteger.optional(),
      webhooks: TeamWebhooks.optional(),
      callback_secret: CallbackSecret.optional(),
    }),
    answers: { 201: Team },
  },
  listTeams: {
    method: 'get',
    path: '/api/v1/teams',
    summary: 'List teams',
    access: 'admin',
    answers: { 200: z.object({ teams: z.array(Team), all_paused: z.boolean() }) },
  },
  getTeam: {
    ...onTeam,
    method: 'get',
    path: '/api/v1/teams/:name',
    summary: 'Read a team',
    answers: { 200: Team },
  },
  changeTeam: {
    ...onTeam,
    method: 'patch',
    path: '/api/v1/teams/:name',
    summary: "Replace a team's limits, webhooks or callback secret; `null` removes one",
    // This body does not use `requestObject`, because here `null` means "remove" rather than
    // "unset".
    body: z.strictObject({
      monthly_budget_usd: Budget.nullish(),
      max_concurrent_tasks: PositiveInteger.nullish(),
      webhooks: TeamWebhooks.nullish(),
      callback_secret: CallbackSecret.nullish(),
    }),
    answers: { 200: Team },
  },
  createToken: {
    ...onTeam,
    method: 'post',
    path: '/api/v1/teams/:name/tokens',
    summary: 'Make a token for a team; it is shown only this once',
    body: requestObject({
      name: Name,
      scopes: z.array(Scope).min(1).default(Scope.options).describe('`write` implies `read`'),
    }),
    answers: { 201: TeamToken.extend({ token: z.string() }) },
  },
  listTokens: {
    ...onTeam,
    method: 'get',
    path: '/api/v1/teams/:name/tokens',
    summary: "List a team's tokens, without their values",
    answers: { 200: z.object({ tokens: z.array(TeamToken) }) },
  },
  revokeToken: {
    method: 'delete',
    path: '/api/v1/teams/:name/tokens/:token',
    summary: 'Revoke a token, by its name',
    access: 'admin',
    params: z.object({ name: Name, token: Name }),
    answers: { 200: Message },
  },
  pauseTeam: {
    ...onTeam,
    method: 'post',
    path: '/api/v1/teams/:name/pause',
    summary: "Start none of a team's work; what is running finishes",
    answers: { 200: Team },
  },
  resumeTeam: {
    ...onTeam,
    method: 'post',
    path: '/api/v1/teams/:name/resume',
    summary: "End a team's pause",
    answers: { 200: Team },
  },
} as const satisfies Record<string, Route>;
