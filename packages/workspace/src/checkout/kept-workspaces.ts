import { readFile, readdir, rename, rm, unlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { removeFolder } from '../disk.ts';
import type { Snapshot } from './snapshot.ts';

// A workspace that outlives its run is only a cache. A follow-up on the same worker can skip the
// checkout, and finds the ignored files that a snapshot omits, such as installed packages.

/**
 * The marker file lists the checked-out commits, one per line. A folder without one is never
 * reused.
 */
const MARKER = 'kept';

function workspacesDir(dataDir: string): string {
  return join(dataDir, 'workspaces');
}

/** The name includes the attempt, so a worker that was presumed dead never shares its folder. */
export function workspaceDir(dataDir: string, task: { id: string; attempt: number }): string {
  return join(workspacesDir(dataDir), `${task.id}.${task.attempt}`);
}

export interface WorkspaceOnDisk {
  dir: string;
  taskId: string;
}

export async function listWorkspaces(dataDir: string): Promise<WorkspaceOnDisk[]> {
  const names = await readdir(workspacesDir(dataDir)).catch(() => []);
  return names.flatMap((name) => {
    const taskId = /^([0-9a-f-]{36})\.\d+$/.exec(name)?.[1];
    return taskId ? { dir: join(workspacesDir(dataDir), name), taskId } : [];
  });
}

type Heads = Pick<Snapshot, 'headCommit' | 'extras'>;

function markerOf({ headCommit, extras = [] }: Heads): string {
  return [headCommit, ...extras.map((extra) => `${extra.headCommit} ${extra.name}`)].join('\n');
}

function readMarker(dir: string): Promise<string | undefined> {
  return readFile(join(dir, MARKER), 'utf8').catch(() => undefined);
}

/** Returns the commit that a kept workspace has for the task's main repository. */
export async function findKeptCommit(dir: string): Promise<string | undefined> {
  return (await readMarker(dir))?.split('\n')[0];
}

export function keepWorkspace(dir: string, heads: Heads): Promise<void> {
  return writeFile(join(dir, MARKER), markerOf(heads));
}

export async function discardWorkspace(dir: string): Promise<void> {
  await rm(join(dir, MARKER), { force: true });
  await removeFolder(dir);
}

/** Moves a task's kept workspace to `to`, if this worker has one with the files of those commits. */
export async function reclaimWorkspace(
  dataDir: string,
  wanted: Heads & { taskId: string },
  to: string,
): Promise<boolean> {
  for (const { dir, taskId } of await listWorkspaces(dataDir)) {
    if (taskId !== wanted.taskId || (await readMarker(dir)) !== markerOf(wanted)) continue;
    try {
      await rename(dir, to);
      await unlink(join(to, MARKER));
      return true;
    } catch {
      // The workspace was being discarded at the same time.
      await removeFolder(to);
    }
  }
  return false;
}
