import { readFileSync } from 'node:fs';
import { lchown, lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';

/** The user that a sandbox's commands run as. */
export interface Identity {
  /** The user id, and also the group id, inside the sandbox. */
  uid: number;
  bubblewrapArgs: string[];
  /** The arguments that go in front of the command. */
  prefix: string[];
  /** Lets the commands write in a folder that the worker has made. */
  grantWriteAccess(dir: string): Promise<void>;
}

/** Commands run as the worker's user on the host, mapped to uid 1000 inside the sandbox. */
export const WORKER_USER: Identity = {
  uid: 1000,
  bubblewrapArgs: ['--unshare-user', '--uid', '1000', '--gid', '1000', '--cap-drop', 'ALL'],
  prefix: [],
  grantWriteAccess: () => Promise.resolve(),
};

/**
 * This uid is in a range that distributions leave unused. `nobody` may be running other services.
 */
const UNPRIVILEGED_UID = 65_431;

/** Root can be dropped only if the worker's umask lets another user read the mirrors. */
export function canDropRoot(): boolean {
  return (
    process.getuid?.() === 0 &&
    /^Umask:\s+\d*[02]$/m.test(readFileSync('/proc/self/status', 'utf8'))
  );
}

/**
 * Checks ownership only one level deep, because walking a checkout before every command would be
 * slow.
 */
async function grantWriteAccess(dir: string): Promise<void> {
  const isOwnedByRoot = async (path: string): Promise<boolean> =>
    (await lstat(path).catch(() => undefined))?.uid === 0;
  const [isNew, names] = await Promise.all([isOwnedByRoot(dir), readdir(dir)]);
  if (isNew && names.length === 0) return lchown(dir, UNPRIVILEGED_UID, UNPRIVILEGED_UID);
  const paths = isNew ? [dir] : names.map((name) => join(dir, name));
  const ownedByRoot = await Promise.all(paths.map(isOwnedByRoot));
  const toChown = paths.filter((_, index) => ownedByRoot[index]);
  if (toChown.length > 0)
    await execa('chown', ['-RhP', `${UNPRIVILEGED_UID}:${UNPRIVILEGED_UID}`, ...toChown]);
}

/**
 * The identity for a worker that runs as root. Even when mapped to another uid and without
 * capabilities, root owns the host's devices, /proc and private files. So root sets up the sandbox,
 * and then switches to an unprivileged user.
 */
export const UNPRIVILEGED_USER: Identity = {
  uid: UNPRIVILEGED_UID,
  bubblewrapArgs: [
    ['--cap-drop', 'ALL'],
    ...['SETUID', 'SETGID', 'SETPCAP', 'DAC_READ_SEARCH'].map((cap) => ['--cap-add', `CAP_${cap}`]),
  ].flat(),
  prefix: [
    '/usr/bin/setpriv',
    `--reuid=${UNPRIVILEGED_UID}`,
    `--regid=${UNPRIVILEGED_UID}`,
    '--clear-groups',
    '--inh-caps=-all',
    '--bounding-set=-all',
    '--',
  ],
  grantWriteAccess,
};
