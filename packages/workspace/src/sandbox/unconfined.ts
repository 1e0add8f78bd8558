import { listen } from '@codeforge/runtime';
import { limitConnections } from './limit-connections.ts';
import { withLauncher } from './launcher.ts';
import type { Sandbox, SandboxPlan } from './sandbox.ts';
import { trustVariables } from './trust.ts';

/** Runs commands bare. They still get an environment of our making, and no secret. */
export function createUnconfined(
  { settings, trust }: SandboxPlan,
  workersPath: string,
  why: Required<Pick<Sandbox, 'state' | 'warning'>>,
): Sandbox {
  return {
    ...why,
    isConfined: false,
    searchPath: [...settings.search_path, workersPath].join(':'),
    locate: (mount) => mount.source,
    async openBridge(server) {
      const close = limitConnections(server);
      const port = await listen(server, '127.0.0.1');
      return { url: `http://127.0.0.1:${port}`, close };
    },
    wrap(command, { bridges, awaitsArguments }) {
      if (!bridges) return { ...command, caps: settings };
      const env = { ...(trust && trustVariables(trust.file.source)), ...command.env };
      const launched = withLauncher(process.execPath, { ...command, env }, [], awaitsArguments);
      return { ...launched, caps: settings, prepare: trust?.ensure };
    },
  };
}
