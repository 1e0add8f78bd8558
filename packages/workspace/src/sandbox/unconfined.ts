import { listen } from '@codeforge/runtime';
import { launcherArgv } from './launcher.ts';
import { closeServer, type Sandbox } from './sandbox.ts';

/** Runs commands bare. They still get an environment of our making, and no secret. */
export function createUnconfined(searchPath: string): Sandbox {
  return {
    isConfined: false,
    searchPath,
    locate: (mount) => mount.source,
    async openDoor(server) {
      const port = await listen(server, '127.0.0.1');
      return { url: `http://127.0.0.1:${port}`, close: () => closeServer(server) };
    },
    wrap(command, { doors }) {
      if (!doors) return command;
      return {
        ...command,
        argv: launcherArgv(process.execPath, { argv: command.argv, bridges: [] }),
      };
    },
  };
}
