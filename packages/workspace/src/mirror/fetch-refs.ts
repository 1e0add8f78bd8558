import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError, sha256 } from '@codeforge/runtime';
import { resolveRef } from 'isomorphic-git';
import { explainRemoteFailure, remoteOptions } from '../git/remote.ts';
import type { Mirror } from './mirror.ts';
import { branchRef, explainMissingBranch, listRemoteRefs } from './remote-refs.ts';

export const FETCH = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--no-recurse-submodules',
];

const tipRef = (remoteRef: string): string => `refs/tips/${sha256(remoteRef)}`;

/** Gives the commit that a remote's ref had when it was last fetched. The remote is not asked. */
export function findFetchedTip({ dir }: Mirror, remoteRef: string): Promise<string | undefined> {
  return resolveRef({ fs, gitdir: dir, ref: tipRef(remoteRef) }).catch(() => undefined);
}

/** Keeps a fetched ref under a permanent name, so that the next fetch asks only for what is new. */
async function keepTip({ dir }: Mirror, fetched: string, remoteRef: string): Promise<string> {
  const commit = await resolveRef({ fs, gitdir: dir, ref: fetched });
  await mkdir(join(dir, 'refs/tips'), { recursive: true });
  await rename(join(dir, fetched), join(dir, tipRef(remoteRef)));
  return commit;
}

/**
 * Fetches refs and gives their commits, or `undefined` if the remote lacks one of them. Each fetch
 * writes to names of its own, so fetches need no lock, and one that is killed blocks no other.
 */
export async function fetchRefs(mirror: Mirror, refs: string[]): Promise<string[] | undefined> {
  const { git, remote, dir } = mirror;
  const prefix = `refs/incoming/${randomUUID()}`;
  const refspecs = refs.map((ref, index) => `+${ref}:${prefix}-${index}`);
  try {
    const args = [...FETCH, '--', remote.url, ...refspecs];
    const { exitCode, stderr } = await git.attempt(args, remoteOptions(remote));
    if (stderr.includes('shallow roots')) {
      const message = `${remote.url} is a shallow clone; run \`git fetch --unshallow\` in it`;
      throw new CodeForgeError('provider_refused', message);
    }
    if (exitCode === 0) {
      return await Promise.all(
        refs.map((ref, index) => keepTip(mirror, `${prefix}-${index}`, ref)),
      );
    }
    const listed = await listRemoteRefs(mirror, refs);
    if (refs.some((ref) => !listed.refs.has(ref))) return undefined;
    throw explainRemoteFailure(remote, stderr);
  } finally {
    await Promise.all(refs.map((_, index) => rm(join(dir, `${prefix}-${index}`), { force: true })));
  }
}

export async function fetchBranch(mirror: Mirror, branch: string): Promise<string> {
  const [commit] = (await fetchRefs(mirror, [branchRef(branch)])) ?? [];
  if (!commit) throw await explainMissingBranch(mirror, `branch "${branch}"`);
  return commit;
}
