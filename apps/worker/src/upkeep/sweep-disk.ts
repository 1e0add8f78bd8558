import { randomUUID } from 'node:crypto';
import { renameSync, rmSync, statSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { listBusyTasks, listSnapshotHeads } from '@codeforge/store';
import {
  environmentsDir,
  findKeptCommit,
  findMbToFree,
  listWorkspaces,
  measureFolderMb,
  mirrorDir,
  mirrorsDir,
  removeFolder,
  removePartialPacks,
  trashDir,
} from '@codeforge/workspace';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { planSweep, type CacheEntry } from './plan-sweep.ts';

const HOUR_MS = 3_600_000;

type Deps = Pick<WorkerDeps, 'store' | 'config' | 'logger'>;

function usedAtMs(dir: string): number {
  return statSync(dir, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * Caches sizes by folder and time of last use. An idle folder does not change, so it is measured
 * once.
 */
export type SizeCache = Map<string, number>;

async function listFolders(dir: string): Promise<string[]> {
  return (await readdir(dir).catch(() => [])).map((name) => join(dir, name));
}

async function listUsed(parent: string): Promise<Pick<CacheEntry, 'dir' | 'usedAtMs'>[]> {
  return (await listFolders(parent)).map((dir) => ({ dir, usedAtMs: usedAtMs(dir) }));
}

/** Takes a folder away in one step. A full disk may have no room for the trash folder or a new name. */
function moveToTrash(dir: string, trash: string): void {
  try {
    renameSync(dir, join(trash, randomUUID()));
  } catch {
    rmSync(dir, { recursive: true, force: true });
  }
}

async function listCacheEntries({ store, config }: Deps, sizes: SizeCache): Promise<CacheEntry[]> {
  const { data_dir: dataDir, upkeep } = config;
  // The times are read before the database is queried, so a folder that a run starts using later
  // has a newer time.
  const workspaces = (await listWorkspaces(dataDir)).map((found) => ({
    ...found,
    usedAtMs: usedAtMs(found.dir),
  }));
  const mirrors = await listUsed(mirrorsDir(dataDir));
  const environments = await listUsed(environmentsDir(dataDir));
  const busy = await listBusyTasks(store.db);
  const heads = await listSnapshotHeads(
    store.db,
    workspaces.map(({ taskId }) => taskId),
  );

  const known = new Map(sizes);
  sizes.clear();
  const entries: CacheEntry[] = [];
  async function add(
    found: Pick<CacheEntry, 'dir' | 'usedAtMs'>,
    hours: number,
    isInUse: boolean,
  ): Promise<void> {
    const key = `${found.dir} ${found.usedAtMs}`;
    const sizeMb = known.get(key) ?? (await measureFolderMb(found.dir));
    if (!isInUse) sizes.set(key, sizeMb);
    entries.push({ ...found, sizeMb, isInUse, expiresAtMs: found.usedAtMs + hours * HOUR_MS });
  }

  for (const workspace of workspaces) {
    const keptCommit = await findKeptCommit(workspace.dir);
    const isOutdated = keptCommit !== undefined && keptCommit !== heads.get(workspace.taskId);
    await add(
      workspace,
      isOutdated ? 0 : upkeep.workspace_hours,
      busy.some(({ id }) => id === workspace.taskId),
    );
  }
  const busyMirrors = new Set(
    busy.flatMap(({ teamId, repoUrl, extraUrls }) =>
      [repoUrl, ...extraUrls].map((url) => mirrorDir(dataDir, teamId, url)),
    ),
  );
  for (const mirror of mirrors) await add(mirror, upkeep.mirror_hours, busyMirrors.has(mirror.dir));
  // A run works in a copy of its environment, so none is ever in use.
  for (const environment of environments) await add(environment, upkeep.mirror_hours, false);
  return entries;
}

/**
 * Removes expired and excess folders from this worker's caches, and more if the disk is nearly
 * full. Returns the megabytes still in use.
 */
export async function sweepDisk(deps: Deps, sizes: SizeCache): Promise<number> {
  const { data_dir: dataDir, upkeep } = deps.config;
  const trash = trashDir(dataDir);
  if ((await removePartialPacks(await listFolders(mirrorsDir(dataDir)))) > 0) sizes.clear();
  const entries = new Set(await listCacheEntries(deps, sizes));
  const sumMb = (): number => entries.values().reduce((sum, { sizeMb }) => sum + sizeMb, 0);
  const maxMb = Math.min(upkeep.max_disk_mb, sumMb() - findMbToFree(deps.config));

  await mkdir(trash, { recursive: true, mode: 0o700 }).catch(() => undefined);
  for (const entry of planSweep([...entries], Date.now(), maxMb)) {
    // There is no await between the check and the move, so no run in this process can start using
    // the folder in between.
    if (usedAtMs(entry.dir) !== entry.usedAtMs || entry.usedAtMs === 0) continue;
    moveToTrash(entry.dir, trash);
    entries.delete(entry);
  }
  // A run may be adding to the trash, or removing its own part of it.
  for (const dir of await listFolders(trash)) await removeFolder(dir).catch(() => undefined);
  const usedMb = sumMb();
  if (usedMb > upkeep.max_disk_mb) {
    deps.logger.warn('what is in use is past upkeep.max_disk_mb', { used_mb: Math.round(usedMb) });
  }
  return usedMb;
}
