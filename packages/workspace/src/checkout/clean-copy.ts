import { join } from 'node:path';
import type { Snapshot } from './snapshot.ts';
import {
  checkOut,
  createWorkspace,
  getExtraCheckout,
  requestLike,
  type Workspace,
} from './workspace.ts';

type Files = Omit<Snapshot, 'diff'>;

/** Checks out the same repositories as a workspace has, with only a snapshot's files, in a folder inside it. */
export async function createCleanCopy(
  workspace: Workspace,
  folder: string,
  files: Files,
  signal: AbortSignal,
): Promise<Workspace> {
  const dir = join(workspace.dir, folder);
  const copyOf = (original: Workspace, revision: Files): Promise<Workspace> =>
    createWorkspace(requestLike(original, dir, signal), revision);
  const copy = await copyOf(workspace, files);
  for (const extra of files.extras ?? []) {
    const original = getExtraCheckout(workspace, extra.name);
    const { name, isWritable } = original;
    copy.extraCheckouts.push({ ...(await copyOf(original, extra)), name, isWritable });
  }
  return copy;
}

/** Moves a copy in which no command has run to another snapshot. Only the files that differ are written. */
export async function updateCleanCopy(copy: Workspace, files: Files): Promise<Workspace> {
  for (const extra of files.extras ?? []) await checkOut(getExtraCheckout(copy, extra.name), extra);
  return checkOut(copy, files);
}
