import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { lstat, readdir, readlink, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export const AGENT_HOME = '/home/agent';

const SYSTEM_FOLDERS = ['/usr', '/bin', '/sbin', '/lib', '/lib32', '/lib64'];

/** The rest of /etc stays outside: it is where hosts keep their secrets. */
const FROM_ETC = [
  'alternatives',
  'ca-certificates',
  'debian_version',
  'fonts',
  'ld.so.cache',
  'ld.so.conf',
  'ld.so.conf.d',
  'localtime',
  'maven/logging',
  'maven/m2.conf',
  'mime.types',
  'os-release',
  'pki/ca-trust',
  'pki/tls/certs',
  'protocols',
  'services',
  'ssl/cert.pem',
  'ssl/certs',
  'ssl/openssl.cnf',
];

const ownEtc = (uid: number): Record<string, string> => ({
  passwd: `agent:x:${uid}:${uid}::${AGENT_HOME}:/bin/bash\n`,
  group: `agent:x:${uid}:\n`,
  hosts: '127.0.0.1 localhost sandbox\n::1 localhost\n',
});

async function mountOrLink(path: string): Promise<string[]> {
  const stats = await lstat(path).catch(() => undefined);
  if (!stats) return [];
  return stats.isSymbolicLink()
    ? ['--symlink', await readlink(path), path]
    : ['--ro-bind', path, path];
}

/**
 * Creates the mounts' parent folders, which bubblewrap would otherwise make private to the worker's
 * user.
 */
export function parentArgs(targets: string[]): string[] {
  const above = (path: string): string[] => (path === '/' ? [] : [...above(dirname(path)), path]);
  const parents = new Set(targets.flatMap((target) => above(dirname(target))));
  return [...parents].flatMap((path) => ['--dir', path]);
}

/** The arguments that mount our own /etc files, which lie in `etcDir`. */
export function ownEtcArgs(etcDir: string, uid: number): string[] {
  const files = ownEtc(uid);
  // Missing files are rewritten, because the data folder may be emptied while the worker runs.
  // So are empty ones, which a full disk leaves behind.
  for (const [name, text] of Object.entries(files)) {
    if (statSync(join(etcDir, name), { throwIfNoEntry: false })?.size) continue;
    mkdirSync(etcDir, { recursive: true });
    writeFileSync(join(etcDir, name), text);
  }
  return Object.keys(files).flatMap((name) => ['--ro-bind', join(etcDir, name), `/etc/${name}`]);
}

/**
 * A link into /usr stays a link. Programs learn the time zone's name from the link /etc/localtime,
 * and without it Claude Code compares that file with every zone's at each start.
 */
async function etcArgs(path: string): Promise<string[]> {
  const target = await realpath(path).catch(() => path);
  return target.startsWith('/usr/') ? ['--symlink', target, path] : ['--ro-bind-try', path, path];
}

/** The bubblewrap arguments that lay out a read-only system. */
export async function systemFileArgs(): Promise<string[]> {
  // A distribution's Java does not start without its folder, whose name holds its version.
  const javas = (await readdir('/etc')).filter((name) => /^java(-\d|$)/.test(name));
  const fromEtc = [...FROM_ETC, ...javas].map((name) => `/etc/${name}`);
  return [
    ...(await Promise.all(SYSTEM_FOLDERS.map(mountOrLink))).flat(),
    ...parentArgs(fromEtc),
    ...(await Promise.all(fromEtc.map(etcArgs))).flat(),
  ];
}
