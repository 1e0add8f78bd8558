import { rm } from 'node:fs/promises';
import { execa } from 'execa';

/** Removes a folder, also where an agent or a build tool left parts of it read-only. */
export async function removeFolder(dir: string): Promise<void> {
  const remove = (): Promise<void> => rm(dir, { recursive: true, force: true });
  await remove().catch(async () => {
    await execa('chmod', ['-R', 'u+rwX', dir], { reject: false });
    await remove();
  });
}

/** 0 for a folder that is not there. */
export async function measureFolderMb(dir: string): Promise<number> {
  // `du` still prints its total when a file vanishes under it.
  const { stdout } = await execa('du', ['-sk', dir], { reject: false });
  return (Number.parseInt(stdout, 10) || 0) / 1024;
}
