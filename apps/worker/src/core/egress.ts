import type { TaskRow } from '@codeforge/store';
import { expandHostPreset, type EgressOptions } from '@codeforge/workspace';
import type { WorkerDeps } from './worker-deps.ts';

/** `setup` is an environment's set-up. `work` is the agent, and every command after it. */
export type EgressPhase = 'setup' | 'work';

/** Gives the hosts that a task's commands may reach. */
export async function findEgress(
  { config, connect }: WorkerDeps,
  _task: TaskRow,
  phase: EgressPhase,
): Promise<EgressOptions> {
  const { allow_hosts, setup_hosts } = config.sandbox;
  const allowHosts = [...allow_hosts, ...(phase === 'setup' ? expandHostPreset(setup_hosts) : [])];
  return { allowHosts, connect };
}
