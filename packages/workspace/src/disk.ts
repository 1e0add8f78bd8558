import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { execa } from 'execa';

/** Restores the owner's access to files that an agent made unreadable. Links are not followed. */
export async function unlockFolder(dir: string): Promise<void> {
  await execa('chmod', ['-R', 'u+rwX', dir], { reject: false });
}

/** Removes a folder, even if an agent or a build tool left parts of it read-only. */
export async function removeFolder(dir: string): Promise<void> {
  const remove = (): Promise<void> => rm(dir, { recursive: true, force: true });
  await remove().catch(() => unlockFolder(dir).then(remove));
}

export function trashDir(dataDir: string): string {
  return join(dataDir, 'trash');
}

/** Takes a folder away at once, and removes its files in the background. Upkeep removes any that stay. */
export async function discardFolder(dataDir: string, dir: string): Promise<void> {
  const trashed = join(trashDir(dataDir), randomUUID());
  try {
    await mkdir(trashDir(dataDir), { recursive: true, mode: 0o700 });
    await rename(dir, trashed);
    execa('rm', ['-rf', trashed], { reject: false, stdio: 'ignore' })
      .then(() => removeFolder(trashed))
      .catch(() => undefined);
  } catch {
    await removeFolder(dir);
  }
}

/** Returns a folder's disk usage, or 0 if the folder does not exist. */
export async function measureFolderMb(dir: string): Promise<number> {
  // `du` still prints its total when a file vanishes under it.
  const { stdout } = await execa('du', ['-sk', dir], { reject: false });
  return (Number.parseInt(stdout, 10) || 0) / 1024;
}
