import { randomUUID } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeError, findSystemCode, type Config } from '@codeforge/runtime';
import { findKeyTrouble, type WorkerTrouble } from '@codeforge/store';
import { describeShortage, findSandboxProblem, readDiskSpace } from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';

export type CheckDeps = Pick<WorkerDeps, 'config' | 'store' | 'sandbox'>;

/** The file has content, because an empty one needs no block. */
const PROBE_CONTENT = Buffer.alloc(8192, 1);

/** This takes microseconds, so it can run before every claim. */
export function findDiskShortage({ data_dir, workers }: Config): WorkerTrouble | undefined {
  const space = readDiskSpace(data_dir, workers.min_free_disk_mb);
  const reason = space && describeShortage(space);
  return reason ? { kind: 'disk', reason } : undefined;
}

/** A quota, or a disk that the kernel has made read-only, does not show in the free space. */
async function tryWriting(dir: string, name: string): Promise<WorkerTrouble | undefined> {
  const file = join(dir, `codeforge-probe-${randomUUID()}`);
  try {
    await mkdir(dir, { recursive: true, mode: 0o700 });
    await writeFile(file, PROBE_CONTENT, { flag: 'wx' });
    return undefined;
  } catch (error) {
    const reason = `the worker cannot write to its ${name} (${findSystemCode(error)})`;
    return { kind: 'disk', reason };
  } finally {
    await rm(file, { force: true }).catch(() => undefined);
  }
}

async function checkSandbox({ sandbox }: CheckDeps): Promise<WorkerTrouble | undefined> {
  const problem = await findSandboxProblem(sandbox).catch(describeError);
  const reason = `the worker's sandbox cannot run git (${problem}); run \`codeforge doctor\` on its host`;
  return problem === undefined ? undefined : { kind: 'sandbox', reason };
}

async function checkKey(
  { store }: CheckDeps,
  known: WorkerTrouble | undefined,
): Promise<WorkerTrouble | undefined> {
  try {
    const reason = await findKeyTrouble(store);
    return reason ? { kind: 'key', reason } : undefined;
  } catch {
    // An outage of the database says nothing about the key.
    return known?.kind === 'key' ? known : undefined;
  }
}

/** Runs every check, and returns the trouble that stops the most work. It never throws. */
export async function checkWorker(
  deps: CheckDeps,
  known: WorkerTrouble | undefined,
): Promise<WorkerTrouble | undefined> {
  return (
    (await checkKey(deps, known)) ??
    findDiskShortage(deps.config) ??
    (await tryWriting(deps.config.data_dir, 'data folder')) ??
    (await tryWriting(tmpdir(), 'temporary folder')) ??
    (await checkSandbox(deps))
  );
}
