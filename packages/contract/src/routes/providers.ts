import { z } from 'zod';
import { Name, Secret } from '../fields.ts';
import { ForgeType } from '../forge-type.ts';
import { KeyProvider } from './keys.ts';
import { paging } from './paging.ts';
import type { Route } from './route.ts';

const MAX_REPOSITORIES_PER_PAGE = 100;
/** One request reads at most this many items from any of Sentry's lists. */
export const MAX_SENTRY_ITEMS = 2000;

export const Repository = z.object({
  name: z.string(),
  full_name: z.string(),
  clone_url: z.string(),
  default_branch: z.string().describe('Empty if the repository has no branch'),
  private: z.boolean(),
  description: z.string(),
  updated_at: z.string(),
});
export type Repository = z.infer<typeof Repository>;

export const SentryObject = z.record(z.string(), z.unknown()).describe('As Sentry gave it');
export type SentryObject = z.infer<typeof SentryObject>;

const verified = { name: Name, provider: KeyProvider };
const key_name = Name.describe('A stored Sentry key');
const org = Name.describe("The organization's slug");
const truncated = z
  .boolean()
  .optional()
  .describe(`Sentry has more than was asked for, or than the limit of ${MAX_SENTRY_ITEMS}`);

const sentryIssue = {
  method: 'get',
  access: 'read',
  params: z.object({ issueID: Name }),
  query: z.object({
    key_name,
    org: Name.optional().describe("The organization's slug; else the key's are tried in turn"),
  }),
  answers: { 200: SentryObject },
  errors: [502],
} as const;

export const providerRoutes = {
  verifyKey: {
    method: 'get',
    path: '/api/v1/keys/:name/verify',
    summary: "Ask a key's provider whether it takes the token",
    access: 'read',
    params: z.object({ name: Name }),
    answers: {
      200: z.object({
        ...verified,
        valid: z.literal(true),
        username: z.string().optional(),
        email: z.string().optional(),
        scopes: z.string().optional().describe('As `repo, read:org`, if the provider tells them'),
        error: z.literal(''),
      }),
      422: z.object({ ...verified, valid: z.literal(false), error: z.string() }),
    },
    errors: [502],
  },
  listRepositories: {
    method: 'get',
    path: '/api/v1/repositories',
    summary: 'List the repositories that a token can reach',
    access: 'read',
    query: z.object({
      provider_key: Name.optional().describe('A stored key; else give `provider` and a token'),
      provider: ForgeType.optional(),
      forge: Name.optional().describe("Where the token goes; else the one of the provider's name"),
      page: z.coerce.number().int().min(1).default(1),
      per_page: paging(30, MAX_REPOSITORIES_PER_PAGE).limit,
    }),
    headers: z.object({
      'x-provider-token': Secret.optional().describe('Goes with `provider`; never stored'),
    }),
    answers: {
      200: z.object({
        repositories: z.array(Repository),
        count: z.int().describe('On this page'),
        provider: ForgeType,
        page: z.int(),
        per_page: z.int(),
      }),
    },
    errors: [502],
  },
  listSentryOrganizations: {
    method: 'get',
    path: '/api/v1/sentry/organizations',
    summary: "List a Sentry key's organizations",
    access: 'read',
    query: z.object({ key_name }),
    answers: { 200: z.object({ organizations: z.array(SentryObject), truncated }) },
    errors: [502],
  },
  listSentryProjects: {
    method: 'get',
    path: '/api/v1/sentry/projects',
    summary: "List a Sentry organization's projects",
    access: 'read',
    query: z.object({ key_name, org }),
    answers: { 200: z.object({ projects: z.array(SentryObject), truncated }) },
    errors: [502],
  },
  listSentryIssues: {
    method: 'get',
    path: '/api/v1/sentry/issues',
    summary: "Search a Sentry project's issues",
    access: 'read',
    query: z.object({
      key_name,
      org,
      project: Name.describe("The project's slug or id"),
      query: z.string().max(2000).default('is:unresolved').describe("In Sentry's search syntax"),
      sort: Name.optional().describe('`date`, `freq`, `priority`, or another that Sentry knows'),
      limit: paging(50, MAX_SENTRY_ITEMS).limit,
    }),
    answers: { 200: z.object({ issues: z.array(SentryObject), truncated }) },
    errors: [502],
  },
  getSentryIssue: {
    ...sentryIssue,
    path: '/api/v1/sentry/issues/:issueID',
    summary: 'Read a Sentry issue',
  },
  getSentryLatestEvent: {
    ...sentryIssue,
    path: '/api/v1/sentry/issues/:issueID/latest-event',
    summary: "Read a Sentry issue's latest event, with its stack trace",
  },
} as const satisfies Record<string, Route>;
