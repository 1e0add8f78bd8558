import { chmodSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import which from 'which';

/** Creates a temporary folder. A test run removes all of them when it ends. */
export function scratchDir(name: string): string {
  const dir = mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), `${name}-`));
  // As root, Postgres runs under another user, who must be able to enter the folder.
  chmodSync(dir, 0o711);
  return dir;
}

export const SYSTEM_PATH = '/usr/local/bin:/usr/bin:/bin:/opt/homebrew/bin';

/** An environment built from nothing, so that no key or setting of the host can get into a run. */
export function cleanEnv(extra: Record<string, string> = {}): Record<string, string> {
  return { PATH: SYSTEM_PATH, HOME: scratchDir('home'), ...extra };
}

/** A `PATH` on which there is git and a shell, but no bubblewrap. */
export function gitOnlyPath(): string {
  const dir = scratchDir('bin');
  for (const tool of ['git', 'sh', 'bash', 'sleep', 'cat', 'du', 'env']) {
    symlinkSync(which.sync(tool, { path: SYSTEM_PATH }), join(dir, tool));
  }
  return dir;
}
