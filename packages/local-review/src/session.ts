import { resolve } from 'node:path';
import { CliName, ModelName, Prompt, parseExplained } from '@codeforge/contract';
import {
  loadOwnConfig,
  CodeForgeError,
  createMask,
  createOutbound,
  listServerSecrets,
  type Config,
  type Mask,
  type Outbound,
} from '@codeforge/runtime';
import { z } from 'zod';
import type { Environment, ReviewOptions, ReviewProgress } from './local-review.ts';
import { createTempDir, searchPathOf } from './machine.ts';

const SessionOptions = z.object({
  instructions: Prompt.optional(),
  cli: CliName.optional(),
  model: ModelName.optional(),
  timeoutSeconds: z.number().positive().max(86_400).optional(),
  maxBudgetUsd: z.number().positive().optional(),
});

/** The options, settings and dependencies of one local review. */
export interface Session {
  choices: z.infer<typeof SessionOptions>;
  /** `config.data_dir` is replaced by the review's temporary folder. */
  config: Config;
  cwd: string;
  env: Environment;
  searchPath: string;
  outbound: Outbound;
  mask: Mask;
  signal: AbortSignal;
  report(progress: ReviewProgress): void;
}

/** Runs `work` with a timeout, and removes the temporary folder however the work ends. */
export async function withSession<Result>(
  options: ReviewOptions,
  secrets: (string | undefined)[],
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { env = process.env } = options;
  const instructions = options.instructions?.trim() || undefined;
  const choices = parseExplained(SessionOptions, { ...options, instructions }, 'the options');
  if (!choices.ok) throw new CodeForgeError('invalid_input', choices.message);
  const cwd = resolve(options.cwd ?? '.');
  const { config } = loadOwnConfig(env, cwd);
  const outbound = createOutbound(config);

  await using scratch = await createTempDir();
  const seconds = choices.value.timeoutSeconds ?? config.code_review.timeout_seconds;
  const deadline = new AbortController();
  const late = `the review did not finish within ${seconds} s; give it a longer timeout`;
  const timer = setTimeout(
    () => deadline.abort(new CodeForgeError('run_failed', late)),
    Math.min(seconds, 86_400) * 1000,
  );
  const signal = AbortSignal.any([deadline.signal, ...(options.signal ? [options.signal] : [])]);
  try {
    return await work({
      choices: choices.value,
      config: { ...config, data_dir: scratch.dir },
      cwd,
      env,
      searchPath: searchPathOf(env),
      outbound,
      mask: createMask([...listServerSecrets(config), ...secrets]),
      signal,
      report: (progress) => options.onProgress?.(progress),
    });
  } catch (error) {
    signal.throwIfAborted();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
