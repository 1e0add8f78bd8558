import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

/**
 * Builds a folder under a temporary name and then moves it into place. A crash never leaves a
 * partial folder at `path`, and if two processes race, both use the winner's.
 */
export async function ensureFolder(
  path: string,
  build: (tempDir: string) => Promise<void>,
): Promise<void> {
  if (existsSync(path)) return;
  const tempDir = `${path}.draft-${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  try {
    await build(tempDir);
    await rename(tempDir, path);
  } catch (error) {
    await rm(tempDir, { recursive: true, force: true });
    if (!existsSync(path)) throw error;
  }
}
