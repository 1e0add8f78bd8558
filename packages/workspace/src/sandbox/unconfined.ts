import { listen } from '@codeforge/runtime';
import { capsFor } from './caps-for.ts';
import { limitConnections } from './limit-connections.ts';
import { withLauncher } from './launcher.ts';
import type { Sandbox, SandboxOptions } from './sandbox.ts';
import { caBundleVariables } from './ca-bundle.ts';

/**
 * Runs commands without a sandbox. They still get only the environment that we build, with no
 * secret.
 */
export function createUnconfined(
  options: SandboxOptions,
  workerPath: string,
  reason: Required<Pick<Sandbox, 'state' | 'warning'>>,
): Sandbox {
  const { settings, caBundle } = options;
  return {
    ...reason,
    isConfined: false,
    searchPath: [...settings.search_path, workerPath].join(':'),
    locate: (mount) => mount.source,
    async openBridge(server) {
      const close = limitConnections(server);
      const port = await listen(server, '127.0.0.1');
      return { url: `http://127.0.0.1:${port}`, close };
    },
    wrap(command, access) {
      const { bridges, awaitsArguments } = access;
      const caps = capsFor(options, access);
      if (!bridges) return { ...command, caps };
      const env = { ...(caBundle && caBundleVariables(caBundle.file.source)), ...command.env };
      const launched = withLauncher(
        process.execPath,
        { ...command, env },
        { forwards: [], awaitsArguments },
      );
      return { ...launched, caps, prepare: caBundle?.ensure };
    },
  };
}
