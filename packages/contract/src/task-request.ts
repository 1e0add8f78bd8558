import { z } from 'zod';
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
import { McpServer, McpServerRequest } from './mcp-server.ts';
import { ToolUse } from './tool.ts';

const MAX_SERVERS = 20;

export const CliName = z.enum(['claude-code', 'codex']);
export type CliName = z.infer<typeof CliName>;

/** Whose API each CLI speaks, and so which stored keys it can use. */
export const MODEL_VENDORS = { 'claude-code': 'anthropic', codex: 'openai' } as const;

export const TaskType = z.enum(['code', 'plan', 'review', 'pr_review']);
export type TaskType = z.infer<typeof TaskType>;

/** A task's settings as they are stored and shown: with defaults filled in, and without secrets. */
export const TaskConfig = z.object({
  cli: CliName,
  timeout_seconds: PositiveInteger,
  ai_model: ModelName.optional(),
  ai_key_name: Name.optional().describe(
    "A stored model key. Unset, the team's first, else the server's",
  ),
  max_turns: PositiveInteger.optional().describe('Model requests, for each iteration or review'),
  max_tokens: PositiveInteger.optional().describe('Input and output, for each iteration or review'),
  max_budget_usd: z.number().positive().optional().describe('For each iteration or review'),
  source_branch: BranchName.optional().describe('The branch to check out'),
  target_branch: BranchName.optional().describe("The pull request's base branch"),
  pr_number: PositiveInteger.optional(),
  head_sha: CommitId.optional().describe("The pull request's commit to review; else its newest"),
  output_mode: z.enum(['api_only', 'post_comments']).optional(),
  incremental: z
    .boolean()
    .optional()
    .describe('With post_comments: read only what no earlier posted review has'),
  workspace_task_id: z.guid().optional().describe("Start from that task's files"),
  mcp_servers: z.array(McpServer).optional(),
  tools: z
    .array(z.object({ name: Name, config: z.record(z.string(), z.string()).optional() }))
    .optional(),
});
export type TaskConfig = z.infer<typeof TaskConfig>;

export const TaskRequest = requestObject({
  repo_url: z.string().max(2048),
  prompt: Prompt,
  task_type: TaskType.default('code'),
  provider_key: Name.optional().describe('A stored key for git and the forge'),
  access_token: Secret.optional().describe('Used in place of `provider_key`; never returned'),
  callback_url: HttpUrl.optional().describe('Gets a POST when the task completes or fails'),
  metadata: Metadata.optional(),
  config: requestObject({
    ...TaskConfig.partial().shape,
    mcp_servers: z.array(McpServerRequest).max(MAX_SERVERS).optional(),
    tools: z.array(ToolUse).max(MAX_SERVERS).optional(),
    ai_api_key: Secret.optional().describe("Used in place of the server's key; never returned"),
  }).optional(),
});
export type TaskRequest = z.infer<typeof TaskRequest>;
