import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Sets a ref without starting git. Nothing else may be writing to that ref. */
export async function writeRef(gitDir: string, name: string, id: string): Promise<void> {
  const file = join(gitDir, name);
  await mkdir(dirname(file), { recursive: true });
  await rm(file, { force: true });
  await writeFile(file, `${id}\n`);
}
