import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { CodeForgeError } from '@codeforge/runtime';
import { explainRemoteFailure, remoteOptions } from '../git/remote.ts';
import { FETCH, fetchBranch, fetchRefs } from './fetch-refs.ts';
import { isAncestor, type Mirror } from './mirror.ts';
import { branchRef, getDefaultBranch, listRemoteRefs } from './remote-refs.ts';

const COMMIT_ID = /^[0-9a-f]{40}$/;

/**
 * Fetches all tags or branches under a temporary prefix for `use`, so a deleted ref is never seen.
 */
async function withRefs<T>(
  { git, remote, dir }: Mirror,
  kinds: ('heads' | 'tags')[],
  use: (prefix: string) => Promise<T>,
): Promise<T> {
  const prefix = `refs/incoming/${randomUUID()}`;
  const refspecs = kinds.map((kind) => `+refs/${kind}/*:${prefix}/${kind}/*`);
  try {
    const args = [...FETCH, '--', remote.url, ...refspecs];
    const { exitCode, stderr } = await git.attempt(args, remoteOptions(remote));
    if (exitCode !== 0) throw explainRemoteFailure(remote, stderr);
    return await use(prefix);
  } finally {
    await rm(join(dir, prefix), { recursive: true, force: true });
  }
}

/**
 * Accepts only a commit that a branch or a tag contains. A forge also serves a fork's commits by
 * id, and policy must never be read from those.
 */
async function fetchReachableCommit(mirror: Mirror, commit: string): Promise<string | undefined> {
  const tip = await fetchBranch(mirror, await getDefaultBranch(mirror));
  if (await isAncestor(mirror, commit, tip)) return commit;
  const { output } = await withRefs(mirror, ['heads', 'tags'], (prefix) =>
    mirror.git.attempt(['for-each-ref', '--count=1', `--contains=${commit}`, prefix]),
  );
  return output.length > 0 ? commit : undefined;
}

async function fetchNamed(mirror: Mirror, name: string): Promise<string | undefined> {
  const candidates = [branchRef(name), `refs/tags/${name}`, name];
  const { refs } = await listRemoteRefs(mirror, candidates);
  const ref = candidates.find((each) => /^refs\/(heads|tags)\//.test(each) && refs.has(each));
  const [id] = (ref && (await fetchRefs(mirror, [ref]))) || [];
  return id && mirror.git.text(['rev-parse', '--verify', `${id}^{commit}`]);
}

/** Fetches a branch, a tag or a commit in the history of one, and gives the commit. */
export async function fetchRevision(mirror: Mirror, requested?: string): Promise<string> {
  const name = requested ?? (await getDefaultBranch(mirror));
  const commit = await (COMMIT_ID.test(name) ? fetchReachableCommit : fetchNamed)(mirror, name);
  if (commit) return commit;
  throw new CodeForgeError(
    'provider_refused',
    `${mirror.remote.url} has no "${name}"; name a branch, a tag, or the full id of a commit on one`,
  );
}

/**
 * Finds the nearest tag in a commit's history, skipping the commit itself. `pattern` is a name or a
 * glob.
 */
export async function findLastTag(
  mirror: Mirror,
  head: string,
  pattern = '',
): Promise<{ tag: string; commit: string } | undefined> {
  const listing = await withRefs(mirror, ['tags'], (prefix) =>
    mirror.git.text([
      'for-each-ref',
      '--sort=version:refname',
      '--format=%(if)%(*objectname)%(then)%(*objectname)%(else)%(objectname)%(end) %(refname:lstrip=4)',
      `${prefix}/tags/${pattern}`,
    ]),
  );
  // If a commit has several tags, the highest version is listed last and wins.
  const tags = new Map([...listing.matchAll(/^(\w+) (.+)$/gm)].map(([, id, name]) => [id, name]));
  const history = await mirror.git.text(['rev-list', '--date-order', '--skip=1', head]);
  for (const commit of history.split('\n')) {
    const tag = tags.get(commit);
    if (tag) return { tag, commit };
  }
  return undefined;
}
