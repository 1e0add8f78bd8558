import { CodeForgeError } from '@codeforge/runtime';
import { explainRemoteFailure, remoteOptions } from '../git/remote.ts';
import type { Mirror } from './mirror.ts';

const BRANCH_PREFIX = 'refs/heads/';
const BRANCHES_TO_SUGGEST = 8;

export interface RemoteRefs {
  /** Commits by ref name. */
  refs: Map<string, string>;
  defaultBranch?: string;
}

export function branchRef(branch: string): string {
  return BRANCH_PREFIX + branch;
}

export async function listRemoteRefs(
  { git, remote }: Mirror,
  patterns: string[],
): Promise<RemoteRefs> {
  const args = ['ls-remote', '--symref', '--', remote.url, ...patterns];
  const { exitCode, output, stderr } = await git.attempt(args, remoteOptions(remote));
  if (exitCode !== 0) throw explainRemoteFailure(remote, stderr);

  const listing = output.toString();
  const lines = [...listing.matchAll(/^([0-9a-f]+)\t(.+)$/gm)];
  return {
    refs: new Map(lines.map(([, commit = '', name = '']) => [name, commit])),
    defaultBranch: /^ref: refs\/heads\/(.+)\tHEAD$/m.exec(listing)?.[1],
  };
}

/** Builds the error for a missing branch, which lists branches that do exist. */
export async function explainMissingBranch(
  mirror: Mirror,
  missing: string,
): Promise<CodeForgeError> {
  const { refs } = await listRemoteRefs(mirror, [branchRef('*')]);
  const branches = [...refs.keys()].map((name) => name.slice(BRANCH_PREFIX.length));
  const shown = branches.slice(0, BRANCHES_TO_SUGGEST).join(', ');
  const more = branches.length > BRANCHES_TO_SUGGEST ? ', …' : '';
  return new CodeForgeError(
    'provider_refused',
    branches.length === 0
      ? `the repository ${mirror.remote.url} is empty; push a first commit to it`
      : `${mirror.remote.url} has no ${missing}; name one of its branches in the task's config: ${shown}${more}`,
  );
}

export async function getDefaultBranch(mirror: Mirror): Promise<string> {
  const { refs, defaultBranch } = await listRemoteRefs(mirror, ['HEAD']);
  if (defaultBranch && refs.has('HEAD')) return defaultBranch;
  throw await explainMissingBranch(mirror, 'default branch');
}
