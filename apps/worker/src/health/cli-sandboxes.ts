import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { findCliSandboxProblem, type Cli } from '@codeforge/agents';
import { CodeForgeError } from '@codeforge/runtime';
import { removeFolder } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';
import type { WorkerHealth } from '../core/worker-health.ts';

/**
 * Without our sandbox, a CLI may run its commands in one of its own. If that cannot start, every
 * command fails and the CLI still reports success. A CLI is tried until it has passed once.
 */
export function guardCliSandboxes({
  sandbox,
  config,
}: Pick<WorkerDeps, 'sandbox' | 'config'>): WorkerHealth['requireCliSandbox'] {
  const passed = new Set<Cli>();
  return async (cli, signal) => {
    if (sandbox.isConfined || !cli.adapter.builtInSandbox || passed.has(cli)) return;
    const dir = await mkdtemp(join(config.data_dir, 'cli-probe-'));
    const problem = await findCliSandboxProblem(cli, sandbox, dir, signal).finally(() =>
      removeFolder(dir),
    );
    if (!problem) return void passed.add(cli);
    const message = `${cli.adapter.name} can run no command on this worker, because its own sandbox does not start (${problem}); allow unprivileged user namespaces (on Ubuntu, \`sysctl kernel.apparmor_restrict_unprivileged_userns=0\`), or use claude-code`;
    throw new CodeForgeError('forbidden', message);
  };
}
