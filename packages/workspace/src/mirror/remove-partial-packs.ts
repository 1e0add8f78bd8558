import { existsSync } from 'node:fs';
import { readdir, readlink, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pause } from '@codeforge/runtime';

/** Git closes a finished file just before it renames it, so a closed file is looked at twice. */
const SECOND_LOOK_MS = 500;
/** Where open files cannot be listed, only a file that is older than any fetch is removed. */
const ABANDONED_MS = 24 * 3_600_000;

const listNames = (dir: string): Promise<string[]> => readdir(dir).catch(() => []);

async function listPartialPacks(mirrorDir: string): Promise<string[]> {
  const dir = join(mirrorDir, 'objects/pack');
  const names = (await listNames(dir)).filter((name) => name.startsWith('tmp_pack_'));
  return names.map((name) => join(dir, name));
}

/** Lists the names of the files that any process has open. Git's temporary names are random. */
async function listOpenNames(): Promise<Set<string>> {
  const names = new Set<string>();
  for (const pid of (await listNames('/proc')).filter(Number)) {
    const descriptors = await listNames(`/proc/${pid}/fd`);
    const targets = descriptors.map((fd) => readlink(`/proc/${pid}/fd/${fd}`).catch(() => ''));
    for (const target of await Promise.all(targets)) names.add(basename(target));
  }
  return names;
}

async function keepAbandoned(paths: string[]): Promise<string[]> {
  if (existsSync('/proc/self/fd')) {
    const open = await listOpenNames();
    return paths.filter((path) => !open.has(basename(path)));
  }
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return paths.filter((_, index) => Date.now() - (stats[index]?.mtimeMs ?? NaN) > ABANDONED_MS);
}

/**
 * Removes the packs that killed fetches left unfinished, and returns how many there were. Age does
 * not tell them from a live fetch's, which writes nothing for minutes while it resolves deltas.
 */
export async function removePartialPacks(mirrorDirs: string[]): Promise<number> {
  const partial = (await Promise.all(mirrorDirs.map(listPartialPacks))).flat();
  const suspects = partial.length > 0 ? await keepAbandoned(partial) : [];
  if (suspects.length === 0) return 0;
  await pause(SECOND_LOOK_MS);
  const abandoned = await keepAbandoned(suspects);
  await Promise.all(abandoned.map((path) => rm(path, { force: true })));
  return abandoned.length;
}
