import { createMask } from '@codeforge/runtime';
import {
  runShell,
  tailOf,
  type ShellRequest,
  type ShellResult,
  type Workspace,
} from '@codeforge/workspace';
import { findEgress } from '../core/egress.ts';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { retryThroughOutage } from '../core/retries.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import type { Run } from '../run/run.ts';

const MAX_NAMED_HOSTS = 5;

/** Collects the hosts that commands were refused, to name them with the setting that allows them. */
export class RefusedHosts {
  readonly #addresses = new Set<string>();
  readonly #setting: string;

  constructor(setting: string) {
    this.#setting = setting;
  }

  readonly add = (address: string): void => {
    if (this.#addresses.size < MAX_NAMED_HOSTS) this.#addresses.add(address);
  };

  /** Returns a line about the hosts refused since the last call, or '' if there were none. */
  takeNotice(): string {
    const addresses = [...this.#addresses].join(', ');
    this.#addresses.clear();
    return addresses && `It may not reach ${addresses}; see ${this.#setting}.\n`;
  }
}

/** Call this when a script has failed. It throws if the worker may be the cause. */
export function requireSoundWorker(
  { deps, task }: Pick<Run, 'deps' | 'task'>,
  stderr: string,
): Promise<void> {
  // The script's own output is no evidence, so only a complaint of bubblewrap's is passed on.
  const complaint = stderr.startsWith('bwrap: ') ? stderr : 'a script failed';
  return throwIfTrouble(deps.health, new Error(complaint), task.id);
}

/** Runs a script for a task. Hosts that the script was refused are named at the end of `stderr`. */
export async function runScript(
  { deps, task, kind, signal }: Pick<Run, 'deps' | 'task' | 'kind' | 'signal'>,
  workspace: Workspace,
  request: Pick<ShellRequest, 'script' | 'env' | 'tailBytes' | 'onStdout'>,
): Promise<ShellResult> {
  const refused = new RefusedHosts('sandbox.allow_hosts');
  const mask = createMask(await retryThroughOutage(() => listKnownSecrets(deps, task)));
  const egress = { ...(await findEgress({ deps, task, kind }, 'work')), onRefused: refused.add };
  const result = await runShell(workspace, { ...request, egress, mask, signal });
  if (result.exitCode !== 0) await requireSoundWorker({ deps, task }, result.stderr);
  return {
    ...result,
    stderr: tailOf(result.stderr + mask(refused.takeNotice()), request.tailBytes),
  };
}
