import { rm } from 'node:fs/promises';
import { execa } from 'execa';

/** Gives us back the use of files that an agent made unreadable. It follows no link. */
export async function unlockFolder(dir: string): Promise<void> {
  await execa('chmod', ['-R', 'u+rwX', dir], { reject: false });
}

/** Removes a folder, also where an agent or a build tool left parts of it read-only. */
export async function removeFolder(dir: string): Promise<void> {
  const remove = (): Promise<void> => rm(dir, { recursive: true, force: true });
  await remove().catch(() => unlockFolder(dir).then(remove));
}

/** 0 for a folder that is not there. */
export async function measureFolderMb(dir: string): Promise<number> {
  // `du` still prints its total when a file vanishes under it.
  const { stdout } = await execa('du', ['-sk', dir], { reject: false });
  return (Number.parseInt(stdout, 10) || 0) / 1024;
}
