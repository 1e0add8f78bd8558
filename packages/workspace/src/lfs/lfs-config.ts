import { repoIdentity } from '@codeforge/contract';
import { readConfigAt } from '../git/read-config.ts';
import type { GitCommands } from '../git/with-defaults.ts';

export const OTHER_LFS_SERVER = '.lfsconfig names another LFS server, which is never contacted';

export interface LfsConfig {
  /** The patterns of the files to fetch and to leave, as settings for git-lfs. */
  patterns: Record<string, string>;
  hasOtherServer: boolean;
}

/** Gives the address at which git-lfs looks for a remote's LFS server. */
export function lfsEndpoint(remoteUrl: string): string {
  return `${repoIdentity(remoteUrl)}.git/info/lfs`;
}

/** Reads a commit's `.lfsconfig`. Its URLs are only compared with the remote's own, and never used. */
export async function readLfsConfig(
  git: GitCommands,
  commit: string,
  remoteUrl: string | undefined,
): Promise<LfsConfig> {
  const settings = [...(await readConfigAt(git, commit, '.lfsconfig'))];
  const own = remoteUrl && lfsEndpoint(remoteUrl);
  return {
    patterns: Object.fromEntries(settings.filter(([key]) => /^lfs\.fetch(in|ex)clude$/.test(key))),
    hasOtherServer: settings.some(
      ([key, url]) =>
        /^(lfs\.(push)?url|remote\.origin\.lfsurl)$/.test(key) && url.replace(/\/+$/, '') !== own,
    ),
  };
}
