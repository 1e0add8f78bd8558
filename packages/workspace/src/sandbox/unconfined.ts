import { listen } from '@codeforge/runtime';
import { withLauncher } from './launcher.ts';
import { closerOf, type Sandbox } from './sandbox.ts';

/** Runs commands bare. They still get an environment of our making, and no secret. */
export function createUnconfined(searchPath: string): Sandbox {
  return {
    isConfined: false,
    searchPath,
    locate: (mount) => mount.source,
    async openDoor(server) {
      const close = closerOf(server);
      const port = await listen(server, '127.0.0.1');
      return { url: `http://127.0.0.1:${port}`, close };
    },
    wrap(command, { doors }) {
      return doors ? withLauncher(process.execPath, command, []) : command;
    },
  };
}
