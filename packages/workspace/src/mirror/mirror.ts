import { utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { repoIdentity } from '@codeforge/contract';
import { ensureFolder, sha256 } from '@codeforge/runtime';
import { createGit, type Git } from '../git/git.ts';
import { initRepository } from '../git/init-repository.ts';
import type { Remote } from '../git/remote.ts';

/**
 * A worker's bare copy of one team's repository, opened for one run. It is the only place where
 * git holds a credential, and no agent can write to it.
 */
export interface Mirror {
  dir: string;
  remote: Remote;
  git: Git;
}

export interface MirrorRequest {
  dataDir: string;
  teamId: string;
  remote: Remote;
  searchPath: string;
  signal: AbortSignal;
}

const NEAR_COMMITS = 10;
const MAX_COMMIT_BYTES = 64 * 1024;

export function mirrorsDir(dataDir: string): string {
  return join(dataDir, 'mirrors');
}

export function mirrorDir(dataDir: string, teamId: string, url: string): string {
  return join(mirrorsDir(dataDir), sha256(`${teamId} ${repoIdentity(url)}`).slice(0, 32));
}

export async function openMirror(request: MirrorRequest): Promise<Mirror> {
  const { dataDir, teamId, remote, searchPath, signal } = request;
  const dir = mirrorDir(dataDir, teamId, remote.url);
  // Upkeep removes mirrors by their modification time, so touching the folder marks it as in use.
  await utimes(dir, new Date(), new Date()).catch(() => undefined);
  await ensureFolder(dir, async (draft) => initRepository(draft, { isBare: true }));
  const git = createGit(
    ({ argv, env }) => ({ argv, env: { ...env, PATH: searchPath, GIT_DIR: dir }, cwd: dir }),
    signal,
  );
  return { dir, remote, git };
}

/** Whether a commit is among another's nearest first parents, as a new pull request's base is. */
async function isNearAncestor({ objects }: Git, commit: string, of: string): Promise<boolean> {
  let current: string | undefined = of;
  for (let steps = 0; current && current !== commit && steps < NEAR_COMMITS; steps++) {
    const object = await objects.read(current, MAX_COMMIT_BYTES);
    const text: string = object.status === 'read' ? object.content.toString('latin1') : '';
    current = /^tree \w+\nparent (\w+)\n/.exec(text)?.[1];
  }
  return current === commit;
}

/** Returns the merge base of two commits, or undefined if they share no history. */
export async function findMergeBase(
  { git }: Mirror,
  first: string,
  second: string,
): Promise<string | undefined> {
  // A few reads from a running process are quicker than starting another.
  if (first !== second && git.objects.isRunning && (await isNearAncestor(git, first, second)))
    return first;
  const { exitCode, output } = await git.attempt(['merge-base', first, second]);
  return exitCode === 0 ? output.toString().trim() : undefined;
}

/**
 * Returns true if `commit` is in the history of `of`, and false if not or if the mirror lacks
 * either.
 */
export async function isAncestor(mirror: Mirror, commit: string, of: string): Promise<boolean> {
  return commit === of || (await findMergeBase(mirror, commit, of)) === commit;
}
