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

export async function openMirror(request: MirrorRequest): Promise<Mirror> {
  const { dataDir, teamId, remote, searchPath, signal } = request;
  const dir = join(
    dataDir,
    'mirrors',
    sha256(`${teamId} ${repoIdentity(remote.url)}`).slice(0, 32),
  );
  await ensureFolder(dir, (draft) => initRepository(draft, { isBare: true }));
  const git = createGit(
    ({ argv, env }) => ({ argv, env: { ...env, PATH: searchPath, GIT_DIR: dir }, cwd: dir }),
    signal,
  );
  return { dir, remote, git };
}

/** The newest commit that both have, if their histories meet. */
export async function findMergeBase(
  { git }: Mirror,
  first: string,
  second: string,
): Promise<string | undefined> {
  const { exitCode, output } = await git.attempt(['merge-base', first, second]);
  return exitCode === 0 ? output.toString().trim() : undefined;
}
