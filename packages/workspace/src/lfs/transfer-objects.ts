import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError, nameSetting } from '@codeforge/runtime';
import { COMMITTER } from '../checkout/snapshot.ts';
import { joinListing } from '../git/git-paths.ts';
import type { Mirror } from '../mirror/mirror.ts';
import { DiskFullError } from '../process/disk-full-error.ts';
import { storeBundledLfsObjects } from './bundled-objects.ts';
import { OTHER_LFS_SERVER, readLfsConfig } from './lfs-config.ts';
import type { LfsFile, LfsPointer } from './lfs-pointer.ts';
import { openLfsRelay } from './lfs-relay.ts';
import { NO_GIT_LFS } from './write-lfs-files.ts';

/** The worker retries a failed step itself, and can wait without holding a slot. */
const SETTINGS = {
  'lfs.transfer.maxretries': '1',
  'lfs.transfer.maxretrydelay': '1',
  'lfs.basictransfersonly': 'true',
  'lfs.locksverify': 'false',
  'lfs.activitytimeout': '300',
};

/** Runs a git-lfs command in the mirror, and returns why it failed, if it did. */
async function transfer(
  { git, remote, dir }: Mirror,
  objects: LfsPointer[],
  args: string[],
  settings: Record<string, string> = {},
): Promise<CodeForgeError | undefined> {
  const sizes = new Map(objects.map(({ oid, size }) => [oid, size]));
  await using relay = remote.url.startsWith('file:')
    ? undefined
    : await openLfsRelay(remote, sizes);
  const url = relay?.url ?? remote.url;
  const { exitCode, stderr } = await git.attempt(['lfs', ...args], {
    config: {
      ...SETTINGS,
      ...settings,
      'lfs.storage': join(dir, 'objects/lfs'),
      'lfs.url': url,
      'remote.origin.url': url,
    },
  });
  if (exitCode === 0) return undefined;
  if (stderr.includes('no space left on device')) return new DiskFullError('while git-lfs fetched');
  if (stderr.includes("'lfs' is not a git command"))
    return new CodeForgeError('bad_config', `${NO_GIT_LFS}; install it`);
  const failures = relay?.failures ?? [];
  return (
    failures.find(({ code }) => code === 'provider_unavailable') ??
    failures[0] ??
    new CodeForgeError(
      'provider_refused',
      `git-lfs failed: ${stderr.replaceAll(url, '').slice(-300)}`,
    )
  );
}

/** Git LFS fetches by commit, so this makes one that has just the wanted pointers. */
async function commitPointers({ git, dir }: Mirror, files: LfsFile[]): Promise<string> {
  const index = join(dir, `lfs-index-${randomUUID()}`);
  const env = { GIT_INDEX_FILE: index };
  try {
    // A pointer from a task's bundle is not in the mirror, and the remote has no object for it.
    const ids = `${files.map(({ id }) => id).join('\n')}\n`;
    const known = await git.text(['cat-file', '--batch-check=%(objectname)'], { input: ids });
    const present = new Set(known.split('\n'));
    const entries = files.flatMap(({ id, path }) =>
      present.has(id) ? `100644 ${id}\t${path}` : [],
    );
    await git.text(['update-index', '--add', '-z', '--index-info'], {
      env,
      input: joinListing(entries),
    });
    const tree = await git.text(['write-tree'], { env });
    return await git.text(['commit-tree', tree, '-m', 'LFS pointers'], { env: COMMITTER });
  } finally {
    await rm(index, { force: true });
  }
}

export interface LfsFetchOptions {
  /** The commit whose `.lfsconfig` says which files to fetch. */
  commit: string;
  maxMb: number;
}

/**
 * Fetches LFS objects from the remote's own LFS server, smallest first and up to a limit. It throws
 * if the server is down. Otherwise it returns why objects may be missing.
 */
export async function fetchLfsFiles(
  mirror: Mirror,
  files: LfsFile[],
  { commit, maxMb }: LfsFetchOptions,
): Promise<string | undefined> {
  const { patterns, hasOtherServer } = await readLfsConfig(mirror.git, commit, mirror.remote.url);
  let bytesLeft = maxMb * 2 ** 20;
  const wanted = files
    .toSorted((a, b) => a.size - b.size)
    .filter(({ size }) => (bytesLeft -= size) >= 0);
  const args = ['fetch', 'origin', await commitPointers(mirror, wanted)];
  const failure = await transfer(mirror, wanted, args, patterns);
  if (failure instanceof DiskFullError || failure?.code === 'provider_unavailable') throw failure;
  const reasons = [
    failure && hasOtherServer ? OTHER_LFS_SERVER : failure?.message,
    bytesLeft < 0 && `the LFS files are past ${maxMb} MB (${nameSetting('git.max_lfs_mb')})`,
    Object.keys(patterns).length > 0 && '.lfsconfig leaves some files out',
  ];
  return reasons.filter(Boolean).join(', or ') || undefined;
}

/** Keeps the command line short. */
const OBJECTS_PER_PUSH = 500;

/** Uploads the LFS objects of a bundle that is in the mirror. Those that the remote has are skipped. */
export async function ensureLfsObjectsPushed(mirror: Mirror, bundle: Buffer | null): Promise<void> {
  const objects = await storeBundledLfsObjects(mirror.git, mirror.dir, bundle);
  for (let at = 0; at < objects.length; at += OBJECTS_PER_PUSH) {
    const some = objects.slice(at, at + OBJECTS_PER_PUSH);
    const args = ['push', '--object-id', 'origin', ...some.map(({ oid }) => oid)];
    const failure = await transfer(mirror, some, args);
    if (!failure) continue;
    const message = `nothing was pushed, because the LFS files could not be uploaded: ${failure.message}`;
    throw new CodeForgeError(failure.code, message, { taskCode: failure.taskCode });
  }
}
