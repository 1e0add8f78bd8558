import { mkdir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Mirror } from '../mirror/mirror.ts';
import { resetHome, type Workspace } from './workspace.ts';

// A checkout that was only ever mounted read-only holds just what git wrote. The next read-only run
// on the repository reuses the checkout, and writes only the files that differ. A mirror has one
// spare workspace, which upkeep removes together with the mirror.

const spareOf = ({ dir }: Mirror): string => join(dir, 'spare-workspace');

/**
 * Moves the mirror's spare workspace, if it has one, to `dir`, where the next checkout updates it.
 */
export async function takeSpareWorkspace(mirror: Mirror, dir: string): Promise<void> {
  await mkdir(dirname(dir), { recursive: true });
  await rename(spareOf(mirror), dir).catch(() => undefined);
}

/** Makes a workspace the mirror's spare, unless the mirror already has one. Errors are ignored. */
export async function leaveSpareWorkspace(mirror: Mirror, workspace: Workspace): Promise<void> {
  await resetHome(workspace)
    .then(() => rename(workspace.dir, spareOf(mirror)))
    .catch(() => undefined);
}
