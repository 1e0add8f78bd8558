import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import { execa } from 'execa';
import { startEmbeddedPostgres } from './embedded-postgres.ts';
import { getBundledMajor } from './postgres-binaries.ts';
import { CLUSTER, NEXT_CLUSTER, findDataMajor } from './postgres-files.ts';

const PROGRAMS = ['postgres', 'pg_dump', 'pg_restore'];

async function requirePrograms(binDir: string, major: string): Promise<void> {
  for (const program of PROGRAMS) {
    const path = join(binDir, program);
    const { stdout } = await execa(path, ['--version'], { extendEnv: false, reject: false });
    if (/\(PostgreSQL\) (\d+)/.exec(stdout ?? '')?.[1] === major) continue;
    const message = `${path} is missing, or is not from Postgres ${major}; name the folder that holds that version's ${PROGRAMS.join(', ')}`;
    throw new CodeForgeError('bad_config', message);
  }
}

/** The password goes into the environment, because every user can read a command line. */
async function runClient(path: string, args: string[], url: string): Promise<void> {
  const { hostname, port, username, password } = new URL(url);
  const env = { PGHOST: hostname, PGPORT: port, PGUSER: username, PGPASSWORD: password };
  const options = { env, extendEnv: false, reject: false };
  const result = await execa(path, [...args, '--dbname=postgres'], options);
  if (!result.failed) return;
  const message = `the data was not moved, and is as it was: ${result.stderr || result.shortMessage}`;
  throw new CodeForgeError('run_failed', message);
}

async function copyToNextCluster(dir: string, binDir: string): Promise<void> {
  await using steps = new AsyncDisposableStack();
  // The old server starts first, because its lock keeps out every other process.
  const old = steps.adopt(await startEmbeddedPostgres(dir, {}, { binDir }), (it) => it.stop());
  const dump = join(dir, 'upgrade.dump');
  steps.defer(() => rm(dump, { recursive: true, force: true }));
  for (const leftover of [dump, join(dir, NEXT_CLUSTER)])
    await rm(leftover, { recursive: true, force: true });
  // Unlike a file, a dump's folder is made readable by its owner alone.
  await runClient(join(binDir, 'pg_dump'), ['--format=directory', `--file=${dump}`], old.url);
  const next = await startEmbeddedPostgres(dir, {}, { name: NEXT_CLUSTER });
  steps.defer(() => next.stop());
  await runClient(join(binDir, 'pg_restore'), ['--single-transaction', dump], next.url);
}

/**
 * Copies the embedded database in `dir` from another major version of Postgres, whose programs are
 * in `binDir`, to the bundled one. Returns the folder in which the old data is kept, or undefined
 * if there was nothing to do.
 */
export async function upgradeCluster(dir: string, binDir: string): Promise<string | undefined> {
  const current = join(dir, CLUSTER);
  const major = await findDataMajor(current);
  if (major === undefined || major === (await getBundledMajor())) return undefined;
  const kept = `${current}-${major}`;
  if (existsSync(kept))
    throw new CodeForgeError('bad_config', `${kept} is in the way; move it somewhere else`);
  await requirePrograms(binDir, major);
  await copyToNextCluster(dir, binDir);
  await rename(current, kept);
  await rename(join(dir, NEXT_CLUSTER), current);
  return kept;
}
