import { createMask } from '@codeforge/runtime';
import {
  runShell,
  tailOf,
  type ShellRequest,
  type ShellResult,
  type Workspace,
} from '@codeforge/workspace';
import { listKnownSecrets } from '../known-secrets.ts';
import type { Setting } from '../tasks/assignment.ts';

const MAX_NAMED_HOSTS = 5;

/** Runs a script for a task. Hosts that it was refused are named at the end of its `stderr`. */
export async function runScript(
  { deps, run }: Pick<Setting, 'deps' | 'run'>,
  workspace: Workspace,
  order: Pick<ShellRequest, 'script' | 'env' | 'tailBytes'>,
): Promise<ShellResult> {
  const refused = new Set<string>();
  const mask = createMask(await listKnownSecrets(deps, run.task));
  const egress = {
    allowHosts: deps.config.sandbox.allow_hosts,
    connect: deps.connect,
    onRefused: (address: string) => refused.size < MAX_NAMED_HOSTS && refused.add(address),
  };
  const result = await runShell(workspace, { ...order, egress, mask, signal: run.signal });
  if (refused.size === 0) return result;
  const notice = mask(`It may not reach ${[...refused].join(', ')}; see sandbox.allow_hosts.\n`);
  return { ...result, stderr: tailOf(result.stderr + notice, order.tailBytes) };
}
