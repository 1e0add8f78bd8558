import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Workspace } from '../checkout/workspace.ts';
import type { Mount } from '../sandbox/sandbox.ts';
import type { LfsPointer } from './lfs-pointer.ts';

/** Gives an object's path under the folder that holds a store's `lfs` folder. */
export function lfsObjectPath(parent: string, oid: string): string {
  return join(parent, 'lfs/objects', oid.slice(0, 2), oid.slice(2, 4), oid);
}

export function hasLfsObject(parent: string, { oid, size }: LfsPointer): boolean {
  return statSync(lfsObjectPath(parent, oid), { throwIfNoEntry: false })?.size === size;
}

/** Finds the store with an object: the private git folder's for a new file, or else the mirror's. */
export function findLfsStore(workspace: Workspace, pointer: LfsPointer): Mount | undefined {
  return [workspace.privateGit, workspace.objects].find(({ source }) =>
    hasLfsObject(source, pointer),
  );
}
