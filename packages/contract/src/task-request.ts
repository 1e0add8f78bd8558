import { z } from 'zod';
import { Environment, EnvironmentRequest } from './environment.ts';
import { ExtraRepo, ExtraRepoRequest, MAX_EXTRA_REPOS } from './extra-repo.ts';
import {
  BranchName,
  CommitId,
  HttpUrl,
  Metadata,
  ModelName,
  Name,
  PositiveInteger,
  Prompt,
  Secret,
  requestObject,
} from './fields.ts';
import { Hooks } from './hooks.ts';
import { McpServer, McpServerRequest } from './mcp-server.ts';
import { ToolUse } from './tool.ts';
import { VerifyPlan, VerifyRequest } from './verification.ts';

const MAX_SERVERS = 20;
const MAX_SCHEMA_BYTES = 32 * 1024;

export const CliName = z.enum(['claude-code', 'codex']);
export type CliName = z.infer<typeof CliName>;

/**
 * Maps each CLI to the vendor whose API it uses. The vendor decides which stored keys the CLI can
 * use.
 */
export const MODEL_VENDORS = { 'claude-code': 'anthropic', codex: 'openai' } as const;

export const TaskType = z.enum(['code', 'plan', 'review', 'pr_review']);
export type TaskType = z.infer<typeof TaskType>;

/** A `command` task uses no model, and only a workflow can create one. */
export const StoredTaskType = z.enum([...TaskType.options, 'command']);
export type StoredTaskType = z.infer<typeof StoredTaskType>;

export const ReasoningEffort = z.enum(['low', 'medium', 'high', 'xhigh']);
export type ReasoningEffort = z.infer<typeof ReasoningEffort>;

export const OutputSchema = z
  .record(z.string(), z.unknown())
  .refine(
    (schema) => new TextEncoder().encode(JSON.stringify(schema)).length <= MAX_SCHEMA_BYTES,
    'is larger than the limit of 32 KB',
  );

/** A task's settings as they are stored and shown: with defaults filled in, and without secrets. */
export const TaskConfig = z.object({
  cli: CliName,
  timeout_seconds: PositiveInteger,
  profile: Name.optional().describe('A preset for whatever the request leaves unset'),
  ai_model: ModelName.optional(),
  reasoning_effort: ReasoningEffort.optional(),
  instructions: z.string().max(20_000).optional().describe('Given to the agent before the prompt'),
  ai_key_name: Name.optional().describe(
    "A stored model key. Unset, the team's first, else the server's",
  ),
  max_turns: PositiveInteger.optional().describe('Model requests, for each iteration or review'),
  max_tokens: PositiveInteger.optional().describe('Input and output, for each iteration or review'),
  max_budget_usd: z.number().positive().optional().describe('For each iteration or review'),
  source_branch: BranchName.optional().describe('The branch to check out'),
  source_commit: CommitId.optional().describe(
    "For a `plan` task: the commit to check out, from any branch's or tag's history",
  ),
  target_branch: BranchName.optional().describe("The pull request's base branch"),
  extra_repos: z.array(ExtraRepo).optional(),
  pr_number: PositiveInteger.optional(),
  head_sha: CommitId.optional().describe("The pull request's commit to review; else its newest"),
  output_mode: z.enum(['api_only', 'post_comments']).optional(),
  incremental: z
    .boolean()
    .optional()
    .describe('With post_comments: read only what no earlier posted review has'),
  workspace_task_id: z.guid().optional().describe("Start from that task's files"),
  continue_task_id: z.guid().optional().describe("Carry on that task's conversation"),
  output_schema: OutputSchema.optional().describe("A JSON Schema for the task's `output`"),
  environment: Environment.optional(),
  verify: VerifyPlan.optional(),
  auto_create_pr: z.boolean().optional().describe('Open the pull request when all is well'),
  run: z.string().optional().describe("A `command` task's script"),
  report: z.boolean().optional().describe("The script prints a scanner's report"),
  merge_task_ids: z.array(z.string()).optional().describe('What a `command` task merges'),
  hooks: Hooks.optional().describe("From the WORKFLOW.md of the task's backlog"),
  mcp_servers: z.array(McpServer).optional(),
  tools: z
    .array(z.object({ name: Name, config: z.record(z.string(), z.string()).optional() }))
    .optional(),
});
export type TaskConfig = z.infer<typeof TaskConfig>;

/** These settings can be set by a request, a profile or a repository's file. */
export const AgentSettings = TaskConfig.pick({
  cli: true,
  ai_model: true,
  reasoning_effort: true,
  instructions: true,
  timeout_seconds: true,
  max_turns: true,
  max_tokens: true,
  max_budget_usd: true,
}).partial();
export type AgentSettings = z.infer<typeof AgentSettings>;

export const ToolRequests = z.object({
  mcp_servers: z.array(McpServerRequest).max(MAX_SERVERS).optional(),
  tools: z.array(ToolUse).max(MAX_SERVERS).optional(),
});

export const TaskRequest = requestObject({
  repo_url: z.string().max(2048),
  prompt: Prompt,
  task_type: TaskType.default('code'),
  provider_key: Name.optional().describe('A stored key for git and the forge'),
  access_token: Secret.optional().describe('Used in place of `provider_key`; never returned'),
  callback_url: HttpUrl.optional().describe('Gets a POST when the task completes or fails'),
  metadata: Metadata.optional(),
  config: requestObject({
    ...TaskConfig.omit({ run: true, report: true, merge_task_ids: true, hooks: true }).partial()
      .shape,
    extra_repos: z
      .array(ExtraRepoRequest)
      .max(MAX_EXTRA_REPOS, `has more than the limit of ${MAX_EXTRA_REPOS} repositories`)
      .optional()
      .describe('Checked out beside `repo_url`. Unset, those of `workspace_task_id`'),
    ...ToolRequests.shape,
    environment: EnvironmentRequest.optional(),
    verify: VerifyRequest.optional(),
    ai_api_key: Secret.optional().describe("Used in place of the server's key; never returned"),
  }).optional(),
});
export type TaskRequest = z.infer<typeof TaskRequest>;

export const RetryLimits = requestObject(
  AgentSettings.pick({
    timeout_seconds: true,
    max_turns: true,
    max_tokens: true,
    max_budget_usd: true,
  }).shape,
)
  .optional()
  .describe("New limits. Each limit, new or not, counts from the retry's start");

export const RetryRequest = requestObject({
  prompt: Prompt.optional().describe('More for the agent to know as it continues'),
  config: RetryLimits,
});
export type RetryRequest = z.infer<typeof RetryRequest>;
