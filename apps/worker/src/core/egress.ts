import { listAllowedOrigins, listSetupHosts, type RegistryKey } from '@codeforge/runtime';
import { openKeys, type TaskRow } from '@codeforge/store';
import type { EgressOptions } from '@codeforge/workspace';
import { retryThroughOutage } from './retries.ts';
import type { WorkerDeps } from './worker-deps.ts';

/** `setup` is an environment's set-up. `work` is the agent, and every command after it. */
export type EgressPhase = 'setup' | 'work';

interface EgressRun {
  deps: WorkerDeps;
  task: TaskRow;
  kind: { mayUseRegistryKeys: boolean };
}

async function listRegistryKeys({ deps, task, kind }: EgressRun): Promise<RegistryKey[]> {
  if (!kind.mayUseRegistryKeys) return [];
  const keys = await retryThroughOutage(() => openKeys(deps.store, task.teamId));
  return keys.flatMap((key) => (key.registry ? { ...key.registry, token: key.token } : []));
}

/** Gives the hosts that a task's commands may reach, and the team's registry keys for them. */
export async function findEgress(run: EgressRun, phase: EgressPhase): Promise<EgressOptions> {
  const { config, connect } = run.deps;
  const allowHosts =
    phase === 'setup' ? listSetupHosts(config.sandbox) : config.sandbox.allow_hosts;
  if (allowHosts.length === 0) return { allowHosts, connect };
  const keys = (await listRegistryKeys(run)).filter(
    (key) => listAllowedOrigins(key, allowHosts).length > 0,
  );
  if (keys.length === 0) return { allowHosts, connect };
  return {
    allowHosts,
    connect,
    registries: { keys, authority: await run.deps.getRegistryAuthority() },
  };
}
