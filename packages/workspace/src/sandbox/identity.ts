import { readFileSync } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';

/** Who a sandbox's commands are. */
export interface Identity {
  /** Inside, for the user and the group alike. */
  uid: number;
  bubblewrapArgs: string[];
  /** Put before the command. */
  prefix: string[];
  /** Lets the commands write in a folder that the worker has made. */
  handOver(dir: string): Promise<void>;
}

/** To the host, the commands are the worker's user. Inside they have another name. */
export const WORKERS_USER: Identity = {
  uid: 1000,
  bubblewrapArgs: ['--unshare-user', '--uid', '1000', '--gid', '1000', '--cap-drop', 'ALL'],
  prefix: [],
  handOver: () => Promise.resolve(),
};

/** In a range that distributions leave unused. `nobody` itself may be running other services. */
const SPARE_UID = 65_431;

/** Another user can read the mirrors only if the worker's umask lets it. */
export function canStepDown(): boolean {
  return (
    process.getuid?.() === 0 &&
    /^Umask:\s+\d*[02]$/m.test(readFileSync('/proc/self/status', 'utf8'))
  );
}

/** It looks one level deep, as a walk of a whole checkout before every command would be slow. */
async function handOver(dir: string): Promise<void> {
  const isRoots = async (path: string): Promise<boolean> =>
    (await lstat(path).catch(() => undefined))?.uid === 0;
  const paths = (await isRoots(dir)) ? [dir] : (await readdir(dir)).map((name) => join(dir, name));
  const marks = await Promise.all(paths.map(isRoots));
  const wanted = paths.filter((_, index) => marks[index]);
  if (wanted.length > 0) await execa('chown', ['-RhP', `${SPARE_UID}:${SPARE_UID}`, ...wanted]);
}

/**
 * For a worker that is root. Root under another name, even with no capability, owns the host's
 * devices, its /proc and its private files. So root lays out the sandbox and then steps down.
 */
export const SPARE_USER: Identity = {
  uid: SPARE_UID,
  bubblewrapArgs: [
    ['--cap-drop', 'ALL'],
    ...['SETUID', 'SETGID', 'SETPCAP', 'DAC_READ_SEARCH'].map((cap) => ['--cap-add', `CAP_${cap}`]),
  ].flat(),
  prefix: [
    '/usr/bin/setpriv',
    `--reuid=${SPARE_UID}`,
    `--regid=${SPARE_UID}`,
    '--clear-groups',
    '--inh-caps=-all',
    '--bounding-set=-all',
    '--',
  ],
  handOver,
};
