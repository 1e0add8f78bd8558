import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launcherArgv } from './launcher.ts';
import { closeServer, type Mount, type Sandbox } from './sandbox.ts';
import { AGENT_UID, systemFileArgs } from './system-files.ts';

const NODE: Mount = { source: process.execPath, target: '/opt/codeforge/bin/node' };
const SEARCH_PATH =
  '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin:/opt/codeforge/bin';

const ISOLATION = [
  ['--unshare-all', '--unshare-user'],
  ['--uid', AGENT_UID, '--gid', AGENT_UID, '--cap-drop', 'ALL'],
  ['--hostname', 'sandbox'],
  ['--die-with-parent', '--new-session'],
  ['--proc', '/proc', '--dev', '/dev', '--tmpfs', '/tmp'],
].flat();

function bindArgs({ source, target, writable }: Mount): string[] {
  return [writable ? '--bind' : '--ro-bind', source, target];
}

const socketTarget = (port: number): string => `/run/codeforge/${port}.sock`;

/** A sandbox with namespaces of its own: no network, and no file that is not mounted into it. */
export async function createBubblewrap(executable: string, dataDir: string): Promise<Sandbox> {
  const system = await systemFileArgs(join(dataDir, 'sandbox-etc'));
  const hidden = dataDir.startsWith('/usr/') ? ['--tmpfs', dataDir] : [];

  return {
    isConfined: true,
    searchPath: SEARCH_PATH,
    locate: (mount) => mount.target,

    async openDoor(server, port) {
      // A socket's path may be about 100 bytes long, which the data folder's could exceed.
      const dir = await mkdtemp(join(tmpdir(), 'codeforge-'));
      const socket = join(dir, 'door');
      await once(server.listen(socket), 'listening');
      return {
        url: `http://127.0.0.1:${port}`,
        bridge: { port, socket },
        async close() {
          await closeServer(server);
          await rm(dir, { recursive: true, force: true });
        },
      };
    },

    wrap({ argv, env, cwd }, { mounts, doors = [] }) {
      const outside = doors.flatMap((door) => door.bridge ?? []);
      const sockets = outside.map(({ port, socket }) => ({
        source: socket,
        target: socketTarget(port),
      }));
      const bridges = outside.map(({ port }) => ({ port, socket: socketTarget(port) }));
      const binds = [NODE, ...mounts, ...sockets].flatMap(bindArgs);
      const inner = bridges.length > 0 ? launcherArgv(NODE.target, { argv, bridges }) : argv;
      const layout = [...system, ...hidden, ...binds, '--remount-ro', '/', '--chdir', cwd];
      return { argv: [executable, ...ISOLATION, ...layout, '--', ...inner], env, cwd: '/' };
    },
  };
}
