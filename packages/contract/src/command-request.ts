import { z } from 'zod';
import { EnvironmentRequest } from './environment.ts';
import { BranchName, Name, PositiveInteger, Secret, requestObject } from './fields.ts';
import { namedValues } from './mcp-server.ts';
import { ShellScript, VerifyRequest } from './verification.ts';

/** The variables reach the sandbox as one string, which Linux limits to 128 KB. */
const MAX_ENV_BYTES = 100 * 1024;

/** The request for a task that uses no model. Only workflow steps make such requests. */
export const CommandRequest = requestObject({
  repo_url: z.string().max(2048),
  provider_key: Name.optional(),
  access_token: Secret.optional(),
  source_branch: BranchName.optional(),
  workspace_task_id: z.guid().optional(),
  merge_task_ids: z.array(z.guid()).max(100).optional(),
  run: ShellScript.optional(),
  /** The script prints a scanner's report, and its findings are kept as `stdout`. */
  report: z.boolean().optional(),
  env: namedValues(/^[a-zA-Z_]\w*$/, z.string())
    .refine(
      (env) => new TextEncoder().encode(JSON.stringify(env)).length <= MAX_ENV_BYTES,
      'is larger than the limit of 100 KB',
    )
    .optional(),
  /** These values are masked, in addition to the secrets that the worker knows. */
  secrets: z.array(z.string()).optional(),
  environment: EnvironmentRequest.optional(),
  /** Verification runs after the merges and the command. A failure is not repaired. */
  verify: VerifyRequest.optional(),
  timeout_seconds: PositiveInteger.optional(),
});
export type CommandRequest = z.infer<typeof CommandRequest>;

/** The `output` of a command task. */
export const CommandOutput = z.object({
  exit_code: z.int(),
  stdout: z.string(),
  stderr: z.string(),
  conflicts: z.array(z.object({ task_id: z.string(), paths: z.array(z.string()) })),
});
export type CommandOutput = z.infer<typeof CommandOutput>;
