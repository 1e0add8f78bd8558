import type { CommandOutput } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { findSnapshot, type Database } from '@codeforge/store';
import { fetchSnapshotBase, mergeSnapshot, unbundle, type Mirror } from '@codeforge/workspace';
import type { FetchedFiles } from '../../run/run-source.ts';

const MAX_NAMED_PATHS = 100;

/** Merges other tasks' work into what a run starts from, in order, and leaves out any that conflicts. */
export async function mergeWorkspaces(
  db: Database,
  mirror: Mirror,
  source: FetchedFiles,
  taskIds: string[],
): Promise<FetchedFiles> {
  let { snapshot } = source;
  const conflicts: CommandOutput['conflicts'] = [];
  if (snapshot.bundle) await unbundle(mirror.git, snapshot.bundle);
  for (const id of taskIds) {
    const theirs = await findSnapshot(db, id);
    if (!theirs)
      throw new CodeForgeError(
        'conflict',
        `the workspace of task ${id} has expired or was deleted`,
      );
    await fetchSnapshotBase(mirror, theirs);
    const merge = await mergeSnapshot(mirror, snapshot, theirs, `Merge the work of task ${id}`);
    if (merge.status === 'merged') snapshot = { ...snapshot, ...merge.revision };
    else conflicts.push({ task_id: id, paths: merge.paths.slice(0, MAX_NAMED_PATHS) });
  }
  return { ...source, snapshot, conflicts };
}
