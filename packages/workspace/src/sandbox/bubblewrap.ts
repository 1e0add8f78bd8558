import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NODE, withLauncher } from './launcher.ts';
import { closerOf, type Mount, type Sandbox } from './sandbox.ts';
import { AGENT_UID, ownEtcArgs, systemFileArgs } from './system-files.ts';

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
export async function createBubblewrap(
  executable: string,
  dataDir: string,
  readOnlyPaths: string[],
): Promise<Sandbox> {
  const system = await systemFileArgs();
  const shared = readOnlyPaths.flatMap((path) => bindArgs({ source: path, target: path }));
  const isDataMounted = ['/usr', ...readOnlyPaths].some((path) =>
    join(dataDir, '/').startsWith(join(path, '/')),
  );
  const hidden = isDataMounted ? ['--tmpfs', dataDir] : [];

  return {
    isConfined: true,
    searchPath: SEARCH_PATH,
    locate: (mount) => mount.target,

    async openDoor(server, port) {
      // A socket's path may be about 100 bytes long, which the data folder's could exceed.
      const dir = await mkdtemp(join(tmpdir(), 'codeforge-'));
      const socket = join(dir, 'door');
      const closeServer = closerOf(server);
      await once(server.listen(socket), 'listening');
      return {
        url: `http://127.0.0.1:${port}`,
        bridge: { port, socket },
        async close() {
          await closeServer();
          await rm(dir, { recursive: true, force: true });
        },
      };
    },

    wrap(command, { mounts, doors = [] }) {
      const outside = doors.flatMap((door) => door.bridge ?? []);
      const sockets = outside.map(({ port, socket }) => ({
        source: socket,
        target: socketTarget(port),
      }));
      const bridges = outside.map(({ port }) => ({ port, socket: socketTarget(port) }));
      const binds = [NODE, ...mounts, ...sockets].flatMap(bindArgs);
      const { argv, env, cwd } =
        bridges.length > 0 ? withLauncher(NODE.target, command, bridges) : command;
      const layout = [
        ...system,
        ...ownEtcArgs(join(dataDir, 'sandbox-etc')),
        ...shared,
        ...hidden,
        ...binds,
        '--remount-ro',
        '/',
        '--chdir',
        cwd,
      ];
      return { argv: [executable, ...ISOLATION, ...layout, '--', ...argv], env, cwd: '/' };
    },
  };
}
