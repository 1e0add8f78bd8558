import { createMask } from '@codeforge/runtime';
import {
  runShell,
  tailOf,
  type ShellRequest,
  type ShellResult,
  type Workspace,
} from '@codeforge/workspace';
import { findEgress, type EgressPhase } from '../core/egress.ts';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import type { Run } from '../run/run.ts';

const MAX_NAMED_HOSTS = 5;

/** Runs a script for a task. Hosts that the script was refused are named at the end of `stderr`. */
export async function runScript(
  { deps, task, signal }: Pick<Run, 'deps' | 'task' | 'signal'>,
  workspace: Workspace,
  request: Pick<ShellRequest, 'script' | 'env' | 'tailBytes' | 'onStdout'>,
  phase: EgressPhase = 'work',
): Promise<ShellResult> {
  const refused = new Set<string>();
  const mask = createMask(await listKnownSecrets(deps, task));
  const egress = {
    ...(await findEgress(deps, task, phase)),
    onRefused: (address: string) => refused.size < MAX_NAMED_HOSTS && refused.add(address),
  };
  const result = await runShell(workspace, { ...request, egress, mask, signal });
  if (result.exitCode !== 0) {
    // The script's own output is no evidence, so only a complaint of bubblewrap's is passed on.
    const complaint = result.stderr.startsWith('bwrap: ') ? result.stderr : 'a script failed';
    await throwIfTrouble(deps.health, new Error(complaint), task.id);
  }
  if (refused.size === 0) return result;
  const setting = phase === 'setup' ? 'sandbox.setup_hosts' : 'sandbox.allow_hosts';
  const notice = mask(`It may not reach ${[...refused].join(', ')}; see ${setting}.\n`);
  return { ...result, stderr: tailOf(result.stderr + notice, request.tailBytes) };
}
