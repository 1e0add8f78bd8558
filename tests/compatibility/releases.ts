import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, 'releases');

/** The names of the recorded releases. */
export function listReleases(): string[] {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

export function releasePath(release: string, file = ''): string {
  return join(FOLDER, release, file);
}
