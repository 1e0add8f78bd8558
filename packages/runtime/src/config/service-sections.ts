import { HttpUrl } from '@codeforge/contract';
import { z } from 'zod';
import { isAllowRule } from '../network/address-rules.ts';
import { BaseUrl, Count, Flag, Hours, Seconds, Text, listOf } from './values.ts';

// These sections configure the network, outside services, rate limits and upkeep.

export const network = z.strictObject({
  allow_private: listOf(Text.refine(isAllowRule, 'must be a host, an address or a CIDR'))
    .default([])
    .describe('Hosts or CIDRs that URLs from users may reach though they are private.'),
  proxy: HttpUrl.optional().describe('An HTTP proxy for git, forges, models and callbacks.'),
  no_proxy: listOf(Text)
    .default([])
    .describe('Hosts that are reached without the proxy. A name covers its subdomains.'),
  ca_file: Text.optional().describe(
    'A PEM file of authorities to trust besides the public ones, for Postgres and Redis too.',
  ),
});

export const webhooks = z.strictObject({
  hmac_secret: Text.optional().describe(
    'Signs the callbacks of teams without their own secret. Unset, they go out unsigned.',
  ),
  max_attempts: Count.default(20).describe('How often a callback is tried.'),
});

export const rate_limit = z.strictObject({
  enabled: Flag.default(true).describe(
    'Whether new tasks, workflow runs and costly requests are limited.',
  ),
  sessions_per_minute: Count.optional().describe(
    'Tasks and runs that one token may ask for in any minute. Refused requests count. Unset, 60.',
  ),
  tasks_per_minute: Count.optional().describe('Another name for `sessions_per_minute`.'),
});

export const upkeep = z.strictObject({
  interval_seconds: Seconds.default(300).describe('How often each worker clears up.'),
  workspace_hours: Hours.default(24).describe(
    "How long an idle checkout stays on a worker's disk.",
  ),
  mirror_hours: Hours.default(168).describe("How long an idle mirror stays on a worker's disk."),
  snapshot_hours: Hours.default(720).describe(
    "How long a task's changes and conversation are kept after its last iteration, and how long failed work can be continued.",
  ),
  event_hours: Hours.default(720).describe("How long a finished task's events are kept."),
  secret_hours: Hours.optional().describe(
    'How long a finished task keeps the secrets of its request. Without them it cannot be continued. Unset, for ever.',
  ),
  task_hours: Hours.optional().describe('How long a finished task is kept. Unset, for ever.'),
  run_hours: Hours.optional().describe(
    'How long a finished workflow run and its steps are kept. Unset, for ever.',
  ),
  pull_request_hours: Hours.optional().describe(
    "How long a closed pull request's review memory is kept. Unset, for ever.",
  ),
  idle_pull_request_hours: Hours.optional().describe(
    'After this long without an event or a review, a pull request is forgotten, even if it is open. Unset, never.',
  ),
  claim_hours: Hours.optional().describe(
    "How long a backlog's claim is kept after its issue left the active states. Unset, for ever.",
  ),
  audit_hours: Hours.optional().describe('How long audit entries are kept. Unset, for ever.'),
  spend_hours: Hours.optional().describe(
    'How long daily spend is kept. The current month always is. Unset, for ever.',
  ),
  max_disk_mb: Count.default(20_480).describe(
    "Past this, a worker's idle checkouts and mirrors are removed, oldest first.",
  ),
});

export const sentry = z.strictObject({
  url: BaseUrl.default('https://sentry.io').describe("Sentry's host: a region, or your own."),
});

export const linear = z.strictObject({
  url: BaseUrl.default('https://api.linear.app').describe(
    "Linear's API, without `/graphql`. A `linear` key is sent nowhere else.",
  ),
});

export const tracing = z.strictObject({
  endpoint: BaseUrl.optional().describe(
    'An OTLP/HTTP collector, such as `http://collector:4318`. Unset, no span is exported.',
  ),
});
