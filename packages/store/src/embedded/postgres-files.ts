import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chmod, chown, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError, ensureFolder, nameSetting } from '@codeforge/runtime';
import { execa } from 'execa';
import { ensureBinaries, getBundledMajor, getInstalledBinaries } from './postgres-binaries.ts';

const NOBODY = 65534;

export const CLUSTER = 'cluster';
/** An upgrade fills this folder, and moves the old cluster away only once it is complete. */
export const NEXT_CLUSTER = 'cluster-next';

export interface ClusterChoice {
  /** The folder of the Postgres programs to use instead of the bundled ones. */
  binDir?: string;
  /** The name of the cluster's folder. */
  name?: string;
}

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

/** Returns the major version of the Postgres that wrote a cluster, if the cluster exists. */
export async function findDataMajor(clusterDir: string): Promise<string | undefined> {
  const file = join(clusterDir, 'PG_VERSION');
  return existsSync(file) ? (await readFile(file, 'utf8')).trim() : undefined;
}

/** Throws if the bundled Postgres cannot read the cluster in `dir`. */
export async function requireBundledMajor(dir: string, name = CLUSTER): Promise<void> {
  const [data, bundled] = [await findDataMajor(join(dir, name)), await getBundledMajor()];
  if (data === undefined || data === bundled) return;
  const message = `the data in ${dir} was written by Postgres ${data}, and this CodeForge has Postgres ${bundled}. Nothing was changed. Install Postgres ${data}, and run \`codeforge upgrade-postgres\` with the folder of its programs, such as /usr/lib/postgresql/${data}/bin`;
  throw new CodeForgeError('bad_config', message);
}

/** Creates a Postgres cluster's files in `dir`, unless they already exist. */
export async function ensureCluster(
  dir: string,
  { binDir, name = CLUSTER }: ClusterChoice = {},
): Promise<Cluster> {
  const [clusterDir, nextDir] = [join(dir, name), join(dir, NEXT_CLUSTER)];
  if (!existsSync(clusterDir) && existsSync(nextDir)) await rename(nextDir, clusterDir);
  if (!binDir) await requireBundledMajor(dir, name);
  const isRoot = process.getuid?.() === 0;
  await mkdir(dir, { recursive: true, mode: 0o700 });
  if (isRoot) await chmod(dir, 0o711);
  const passwordFile = join(dir, 'password');
  if (!existsSync(passwordFile)) {
    if (existsSync(clusterDir)) {
      const message = `${passwordFile} is missing, and the embedded Postgres cannot be entered without it; restore that file`;
      throw new CodeForgeError('bad_config', message);
    }
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  }
  const cluster = {
    binDir: binDir ?? (await ensureBinaries(getInstalledBinaries(), dir, isRoot)),
    clusterDir,
    password: await readFile(passwordFile, 'utf8'),
    user: isRoot ? { uid: NOBODY, gid: NOBODY } : {},
  };
  await ensureFolder(cluster.clusterDir, (tempDir) => initialize(cluster, tempDir, passwordFile));
  return cluster;
}
