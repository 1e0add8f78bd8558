import { join } from 'node:path';
import { execa } from 'execa';
import { MB } from '../process/disk-space.ts';
import { openSocketBridge, planPortForwards } from './bridges.ts';
import { capsFor } from './caps-for.ts';
import type { Identity } from './identity.ts';
import { kernelLimits } from './kernel-limits.ts';
import { NODE, withLauncher } from './launcher.ts';
import type { Mount, Sandbox, SandboxOptions } from './sandbox.ts';
import { listPrivatePaths, sharedPathArgs } from './shared-paths.ts';
import { syscallFilter } from './syscall-filter.ts';
import { ownEtcArgs, parentArgs, systemFileArgs } from './system-files.ts';
import { caBundleVariables } from './ca-bundle.ts';

const SEARCH_PATH =
  '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin:/opt/codeforge/bin';

const SHARED_MEMORY = '/dev/shm';
const MEMORY_FOLDERS = ['/tmp', SHARED_MEMORY];

const ISOLATION = [
  ['--unshare-ipc', '--unshare-pid', '--unshare-net', '--unshare-uts', '--unshare-cgroup-try'],
  ['--hostname', 'sandbox'],
  ['--die-with-parent', '--new-session'],
  ['--proc', '/proc', '--dev', '/dev'],
].flat();

/**
 * The arguments name host paths, so they go through a descriptor. In argv, /proc/1/cmdline would
 * show them inside the sandbox.
 */
const FROM_DESCRIPTORS = ['--args', '3', '--seccomp', '4'];

function bindArgs({ source, target, writable }: Mount): string[] {
  return [writable ? '--bind' : '--ro-bind', source, target];
}

async function memoryFolderArgs(executable: string, maxMb: number): Promise<string[]> {
  // An old bubblewrap cannot set a size. The watchdog counts these folders all the same.
  const { stdout } = await execa(executable, ['--help'], { reject: false });
  const size = stdout?.includes('--size') ? ['--size', String(maxMb * MB)] : [];
  return MEMORY_FOLDERS.flatMap((path) => [...size, '--perms', '1777', '--tmpfs', path]);
}

/**
 * Creates a sandbox with its own namespaces: it has no network, and sees only the mounted files.
 */
export async function createBubblewrap(
  executable: string,
  options: SandboxOptions,
  identity: Identity,
): Promise<Sandbox> {
  const { settings, dataDir, caBundle, diskGuard } = options;
  const limits = kernelLimits(settings);
  const privatePaths = listPrivatePaths(dataDir, settings.read_only_paths);
  const fixed = [
    ...ISOLATION,
    ...identity.bubblewrapArgs,
    ...(await memoryFolderArgs(executable, settings.max_memory_mb)),
    ...(await systemFileArgs()),
  ];

  // Two commands that start together share one grant, or the first could write while the second's runs.
  const grants = new Map<string, Promise<void>>();
  function grantWriteAccess(dir: string): Promise<void> {
    const grant =
      grants.get(dir) ?? identity.grantWriteAccess(dir).finally(() => grants.delete(dir));
    grants.set(dir, grant);
    return grant;
  }

  return {
    state: 'confined',
    isConfined: true,
    memoryDir: SHARED_MEMORY,
    searchPath: [...settings.search_path, SEARCH_PATH].join(':'),
    locate: (mount) => mount.target,
    openBridge: openSocketBridge,

    wrap(command, access) {
      const { mounts, bridges, mayNest = false } = access;
      const { forwards, sockets } = planPortForwards(access);
      const mountedCaBundle = bridges && caBundle;
      const commandEnv = {
        ...(mountedCaBundle && caBundleVariables(mountedCaBundle.file.target)),
        ...command.env,
      };
      const { argv, env, cwd } = bridges
        ? withLauncher(
            NODE.target,
            { ...command, env: commandEnv },
            {
              forwards,
              awaitsArguments: access.awaitsArguments,
              servicesDir: access.services?.target,
            },
          )
        : command;
      const binds = [
        NODE,
        ...mounts,
        ...sockets,
        ...(mountedCaBundle ? [mountedCaBundle.file] : []),
      ];
      const layout = [
        ...fixed,
        ...ownEtcArgs(join(dataDir, 'sandbox-etc', String(identity.uid)), identity.uid),
        ...parentArgs([...settings.read_only_paths, ...binds.map(({ target }) => target)]),
        ...sharedPathArgs(settings.read_only_paths, privatePaths),
        ...binds.flatMap(bindArgs),
        ...['/dev', '/'].flatMap((path) => ['--remount-ro', path]),
        '--chdir',
        cwd,
      ];
      const writable = mounts.filter((mount) => mount.writable).map(({ source }) => source);
      const memoryFolders = MEMORY_FOLDERS.filter(
        (path) => !mounts.some(({ target }) => target === path),
      );
      const prefix = [...identity.prefix, ...limits(bridges && diskGuard.findMaxFileBytes())];
      return {
        argv: [executable, ...FROM_DESCRIPTORS, '--', ...prefix, ...argv],
        env,
        cwd: '/',
        descriptors: [Buffer.from(`${layout.join('\0')}\0`), syscallFilter(mayNest)],
        caps: { ...capsFor(options, access), memoryFolders },
        prepare: () =>
          Promise.all([mountedCaBundle?.ensure(), ...writable.map((dir) => grantWriteAccess(dir))]),
      };
    },
  };
}
