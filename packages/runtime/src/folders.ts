import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

/**
 * Builds a folder under another name and then moves it into place. A crash leaves no half of one,
 * and of two processes that race, both end up with the winner's.
 */
export async function ensureFolder(
  path: string,
  build: (draft: string) => Promise<void>,
): Promise<void> {
  if (existsSync(path)) return;
  const draft = `${path}.draft-${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  try {
    await build(draft);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(path)) throw error;
  }
}
