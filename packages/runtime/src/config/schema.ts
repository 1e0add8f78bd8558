import { CliName, ModelName, Name, Secret } from '@codeforge/contract';
import { z } from 'zod';
import { Forges } from './forges.ts';
import { git } from './git-section.ts';
import { Prices } from './prices.ts';
import { sandbox } from './sandbox-section.ts';
import {
  linear,
  network,
  rate_limit,
  sentry,
  tracing,
  upkeep,
  webhooks,
} from './service-sections.ts';
import {
  BaseUrl,
  Count,
  Flag,
  Origin,
  Port,
  Seconds,
  SecondsOrNone,
  Text,
  listOf,
  numberFrom,
} from './values.ts';

const EncryptionKey = Text.refine(
  (text) => /^[\w+/-]{43}=?$/.test(text),
  'must be 32 bytes in base64; make one with `openssl rand -base64 32`',
);

const server = z.strictObject({
  host: Text.default('127.0.0.1').describe(
    "The address of the API, and of a lone worker's probes.",
  ),
  port: Port.default(8080).describe("The API's port. 0 takes any that is free."),
  public_url: BaseUrl.optional().describe('The URL by which clients and forges reach the API.'),
  auth_token: Secret.optional().describe('The admin token. `serve` makes and keeps one if unset.'),
  cors_origins: listOf(Origin).default([]).describe('The origins of browser clients; `*` is any.'),
  stream_keepalive_seconds: Seconds.default(15).describe('How often a stream sends a keepalive.'),
  stream_stall_seconds: Seconds.default(30).describe(
    'A stream is dropped when its client has read nothing for this long.',
  ),
  stream_max_seconds: Seconds.default(600).describe(
    'A stream ends with `timeout` after this long.',
  ),
  drain_seconds: SecondsOrNone.default(0).describe(
    'After SIGTERM, how long a gateway fails `/ready` but still serves, for a load balancer to notice.',
  ),
  finish_seconds: Seconds.default(10).describe(
    'How long the requests in flight then have to finish.',
  ),
});

const workers = z.strictObject({
  concurrency: Count.default(3).describe('How many agents one worker runs at once.'),
  lease_seconds: Seconds.default(30).describe("When a silent worker's work goes to another."),
  max_attempts: Count.default(3).describe('A task fails when this many workers have died on it.'),
  drain_seconds: SecondsOrNone.default(0).describe(
    'After SIGTERM, how long runs have to finish before they are handed back.',
  ),
  checkpoint_seconds: Seconds.default(30).describe(
    "How often a running agent's files and conversation are saved.",
  ),
  min_free_disk_mb: Count.optional().describe(
    'With less free in `data_dir`, a worker takes no task. Unset, a tenth of the disk, up to 512.',
  ),
  port: Port.default(9090).describe("A lone worker's probes and metrics."),
});

const CliSettings = z.strictObject({
  path: Text.optional().describe('Another executable than the pinned one.'),
  default_model: ModelName.optional().describe("Unset, the CLI's own default."),
  base_url: BaseUrl.optional().describe(
    "The model endpoint, as the vendor's SDK takes it. For Codex it ends in `/v1`.",
  ),
  api_key: Secret.optional().describe('Falls back to `ANTHROPIC_API_KEY` or `OPENAI_API_KEY`.'),
});
export type CliSettings = z.infer<typeof CliSettings>;

const cli = z.strictObject({
  default: CliName.default('claude-code').describe('The CLI of a task that names none.'),
  idle_seconds: Seconds.default(600).describe(
    'A request is sent again when its model has sent no byte for this long. Keep it below `tasks.stall_seconds`.',
  ),
  claude_code: CliSettings.prefault({}),
  codex: CliSettings.prefault({}),
});

const tasks = z.strictObject({
  default_timeout_seconds: Count.default(3600).describe(
    'For a task that sets none. Waiting and fetching do not count.',
  ),
  max_timeout_seconds: Count.default(21_600).describe('A task that asks for more gets this.'),
  stall_seconds: Seconds.default(900).describe(
    'An agent that makes no progress for this long is stopped and resumed.',
  ),
  model_retry_seconds: SecondsOrNone.default(30).describe(
    'How long a run retries a busy model before it gives up its slot and waits in the queue.',
  ),
  max_wait_seconds: Seconds.default(21_600).describe(
    'A task that has waited this long for a model or a forge fails, and keeps its work.',
  ),
  max_snapshot_mb: Count.default(50).describe("The limit on a task's compressed changes."),
});

const code_review = z.strictObject({
  review_drafts: Flag.default(false).describe('Whether webhooks review drafts.'),
  default_cli: CliName.optional().describe('The CLI of webhook reviews. Unset, `cli.default`.'),
  default_model: ModelName.optional().describe(
    "The model of reviews on that CLI. Unset, the CLI's `default_model`.",
  ),
  default_key_name: Name.optional().describe('The stored key with which webhook reviews work.'),
  approve: Flag.default(true).describe('Off, no review approves, whatever a repository asks.'),
  allowed_models: listOf(ModelName)
    .default([])
    .describe('The models that `.codeforge.yml` may choose. Empty, any.'),
  second_opinion_cli: CliName.optional().describe(
    'Confirms or drops each finding, where `.codeforge.yml` does not say.',
  ),
  timeout_seconds: Count.default(1800).describe(
    'For a review, where neither the request nor `.codeforge.yml` says.',
  ),
  max_diff_characters: numberFrom(z.int().min(1000).max(800_000))
    .default(350_000)
    .describe('How much of a diff one review reads.'),
  max_runs_per_day: Count.default(25).describe(
    'Model runs that webhooks and comments may start on one pull request.',
  ),
  max_budget_usd: numberFrom(z.number().positive()).optional().describe('For each such run.'),
  webhook_secrets: z
    .strictObject({
      github: Text.optional().describe("The GitHub webhook's secret."),
      gitlab: Text.optional().describe("The GitLab webhook's secret token."),
    })
    .prefault({}),
});

const database = z.strictObject({
  url: z
    .string()
    .trim()
    .regex(/^postgres(ql)?:\/\//, 'must be a postgres:// URL')
    .optional()
    .describe('Unset, `serve` starts an embedded Postgres.'),
  pool_size: Count.default(10).describe("The most connections for one process's queries."),
  query_timeout_seconds: Seconds.default(15).describe(
    'A query that has no answer by then counts as an outage. Migrations have no limit.',
  ),
});

const SentinelAddress = Text.refine(
  (text) => !/[/@?#]/.test(text) && URL.canParse(`redis://${text}`),
  'must be a host, or host:port',
);

/** A colon is put after the prefix, so one that is already there is dropped. */
const RedisPrefix = Text.max(100)
  .regex(/^[\w-]+(:[\w-]+)*:?$/, 'may hold only letters, digits, "_", "-" and ":"')
  .overwrite((text) => text.replace(/:$/, ''));

const redis = z
  .strictObject({
    url: z
      .url({ protocol: /^rediss?$/, error: 'must be a redis:// or rediss:// URL' })
      .optional()
      .describe('Unset, queues and wake-ups run on Postgres.'),
    prefix: RedisPrefix.default('codeforge').describe(
      'Keeps apart installations that share a Redis.',
    ),
    sentinels: listOf(SentinelAddress)
      .optional()
      .describe("Sentinels, as `host:port`. With them, the host in `url` is the master's name."),
    sentinel_password: Text.optional().describe("The Sentinels' own password, if they have one."),
  })
  .refine(({ url, sentinels }) => url !== undefined || !sentinels?.length, {
    path: ['url'],
    error: "must be set with redis.sentinels, as redis:// and the master's name",
  });

const encryption = z.strictObject({
  key: EncryptionKey.optional().describe(
    'Seals stored secrets: 32 bytes in base64. `serve` makes and keeps one if unset.',
  ),
  previous_keys: listOf(EncryptionKey)
    .default([])
    .describe('Keys that only open secrets, while the key is being rotated.'),
});

const logging = z.strictObject({
  level: z
    .enum(['debug', 'info', 'warn', 'error', 'silent'])
    .default('info')
    .describe('The least that is logged.'),
  format: z
    .enum(['auto', 'json', 'text'])
    .default('auto')
    .describe('`auto` is text on a terminal and JSON elsewhere.'),
});

export const Settings = z.strictObject({
  data_dir: Text.optional().describe(
    "Holds embedded Postgres, mirrors and workspaces. Unset, the user's data folder; for root, `/var/lib/codeforge`.",
  ),
  server: server.prefault({}),
  encryption: encryption.prefault({}),
  database: database.prefault({}),
  redis: redis.prefault({}),
  workers: workers.prefault({}),
  tasks: tasks.prefault({}),
  cli: cli.prefault({}),
  prices: Prices,
  forges: Forges.prefault({}),
  code_review: code_review.prefault({}),
  git: git.prefault({}),
  sandbox: sandbox.prefault({}),
  network: network.prefault({}),
  webhooks: webhooks.prefault({}),
  rate_limit: rate_limit.prefault({}),
  upkeep: upkeep.prefault({}),
  sentry: sentry.prefault({}),
  linear: linear.prefault({}),
  logging: logging.prefault({}),
  tracing: tracing.prefault({}),
});

export type Config = z.infer<typeof Settings> & { data_dir: string };

/** Each CLI's section under `cli` in the settings. */
const CLI_SECTIONS = { 'claude-code': 'claude_code', codex: 'codex' } as const;

export function cliSettings(config: Pick<Config, 'cli'>, name: CliName): CliSettings {
  return config.cli[CLI_SECTIONS[name]];
}

/**
 * Returns the model for a review that names none. `code_review.default_model` applies only to the
 * default review CLI.
 */
export function findReviewModel(
  config: Pick<Config, 'cli' | 'code_review'>,
  name: CliName,
): string | undefined {
  const { default_cli = config.cli.default, default_model } = config.code_review;
  return (name === default_cli && default_model) || cliSettings(config, name).default_model;
}
