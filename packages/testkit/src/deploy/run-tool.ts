import { dirname } from 'node:path';
import { execa } from 'execa';
import { cleanEnv } from '../scratch.ts';
import { CHECKOUT } from '../stack/product-process.ts';

export interface ToolResult {
  failed: boolean;
  stdout: string;
  /** Standard output and standard error together. */
  all: string;
}

export const hasKubectl = Boolean(process.env.TEST_HAS_KUBECTL);
export const hasPromtool = Boolean(process.env.TEST_HAS_PROMTOOL);

/**
 * Runs a checker from the root of the checkout. Only `PATH` is inherited from the caller's
 * environment.
 */
export async function runTool(
  file: string,
  args: string[],
  variables: Record<string, string> = {},
): Promise<ToolResult> {
  const env = cleanEnv({ PATH: `${dirname(process.execPath)}:${process.env.PATH}`, ...variables });
  const options = { cwd: CHECKOUT, env, extendEnv: false, reject: false, all: true } as const;
  const { failed, stdout, all } = await execa(file, args, options);
  return { failed, stdout, all };
}
