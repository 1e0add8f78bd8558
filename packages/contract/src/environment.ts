import { z } from 'zod';
import { requestObject } from './fields.ts';
import { namedValues } from './mcp-server.ts';
import { Glob, ShellScript, globList } from './verification.ts';

/** The variables reach the sandbox as one string, which Linux limits to 128 KB. */
const MAX_ENV_BYTES = 32 * 1024;

const Commands = z.array(ShellScript).max(20).optional();
const PlainValue = z
  .string()
  .refine((text) => !text.includes('\0'), 'may not hold a NUL character');
const CACHE_FILES = 'Files on which `setup` depends, besides the usual lockfiles and manifests';

/** How a checkout is made ready to work in. */
export const Environment = z.object({
  setup: Commands.describe('Installs dependencies, such as `npm ci`. Its result is cached'),
  on_checkout: Commands.describe('Runs after `setup` on every checkout, such as a build'),
  env: namedValues(/^[a-zA-Z_]\w*$/, PlainValue)
    .refine(
      (env) => new TextEncoder().encode(JSON.stringify(env)).length <= MAX_ENV_BYTES,
      'is larger than the limit of 32 KB',
    )
    .optional()
    .describe('Variables for the set-up, the agent and the checks. They are not secret'),
  after_edit: Commands.describe('Runs after each edit of the agent, such as a formatter'),
  cache_files: z.array(Glob).max(100).optional().describe(CACHE_FILES),
});
export type Environment = z.infer<typeof Environment>;

/** An environment as a user writes it. */
export const EnvironmentRequest = requestObject({
  ...Environment.shape,
  cache_files: globList(Environment.shape.cache_files.unwrap()).optional().describe(CACHE_FILES),
});
