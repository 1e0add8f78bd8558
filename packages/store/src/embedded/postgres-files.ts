import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, chown, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError, ensureFolder, nameSetting } from '@codeforge/runtime';
import { execa } from 'execa';
import { ensureBinaries, getInstalledBinaries } from './postgres-binaries.ts';

const NOBODY = 65534;

export interface Cluster {
  binDir: string;
  clusterDir: string;
  password: string;
  /** The user that Postgres runs as. Postgres refuses to run as root. */
  user: { uid?: number; gid?: number };
}

async function initialize(cluster: Cluster, tempDir: string, passwordFile: string): Promise<void> {
  const { binDir, user } = cluster;
  await mkdir(tempDir, { mode: 0o700 });
  if (user.uid)
    await Promise.all([tempDir, passwordFile].map((path) => chown(path, NOBODY, NOBODY)));
  const login = ['-U', 'postgres', '-A', 'scram-sha-256', `--pwfile=${passwordFile}`];
  const result = await execa(
    join(binDir, 'initdb'),
    ['-D', tempDir, ...login, '-E', 'UTF8', '--locale=C'],
    { ...user, cwd: '/', env: { LC_ALL: 'C' }, extendEnv: false, reject: false },
  );
  if (!result.failed) return;
  const message =
    result.code === 'EACCES'
      ? `as root, Postgres runs as "nobody", who cannot reach ${binDir}; point ${nameSetting('data_dir')} at a folder whose parents every user may enter`
      : `could not create the embedded database: ${result.stderr || result.shortMessage}`;
  throw new CodeForgeError('bad_config', message);
}

/** Creates a Postgres cluster's files in `dir`, unless they already exist. */
export async function ensureCluster(dir: string): Promise<Cluster> {
  const isRoot = process.getuid?.() === 0;
  await mkdir(dir, { recursive: true, mode: 0o700 });
  if (isRoot) await chmod(dir, 0o711);
  const passwordFile = join(dir, 'password');
  if (!existsSync(passwordFile)) {
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  }
  const cluster = {
    binDir: await ensureBinaries(getInstalledBinaries(), dir, isRoot),
    clusterDir: join(dir, 'cluster'),
    password: await readFile(passwordFile, 'utf8'),
    user: isRoot ? { uid: NOBODY, gid: NOBODY } : {},
  };
  await ensureFolder(cluster.clusterDir, (tempDir) => initialize(cluster, tempDir, passwordFile));
  return cluster;
}
