import { parseRepoUrl, repoIdentity } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import type { FetchSubmodule } from '../checkout/checkout-sources.ts';
import { readConfigAt } from '../git/read-config.ts';
import { explainRemoteFailure, remoteOptions } from '../git/remote.ts';
import { FETCH, fetchRefs } from './fetch-refs.ts';
import type { Mirror } from './mirror.ts';
import { listRemoteRefs } from './remote-refs.ts';

/** Checks a submodule's URL and opens its mirror. It throws if the URL may not be used. */
export type OpenSubmodule = (url: string) => Promise<Mirror>;

/** The errors that no later try would mend. Any other makes the task wait, or fails it. */
const REFUSALS = ['forbidden', 'invalid_input', 'provider_refused'];

/** Resolves a URL of `.gitmodules` as git does. Credentials in it are dropped. */
export function resolveSubmoduleUrl(parentUrl: string, given: string): string | undefined {
  const isRelative = /^\.\.?\//.test(given);
  const url = isRelative
    ? URL.parse(given, `${parentUrl}/`)?.href
    : given.replace(/^git:/, 'https:');
  return url && parseRepoUrl(url)?.url;
}

/** The remote is asked even if the mirror has the commit, so that the cache grants no access. */
async function fetchCommit(mirror: Mirror, commit: string): Promise<void> {
  const { git, remote } = mirror;
  const isWhole = async (): Promise<boolean> =>
    (await git.attempt(['rev-list', '--quiet', '--objects', '--no-walk', `${commit}^{commit}`]))
      .exitCode === 0;
  if (await isWhole()) {
    await listRemoteRefs(mirror, ['HEAD']);
    return;
  }
  await fetchRefs(mirror, ['HEAD']);
  if (await isWhole()) return;
  const { stderr } = await git.attempt([...FETCH, '--', remote.url, commit], remoteOptions(remote));
  if (await isWhole()) return;
  if (!/not our ref|unadvertised object/.test(stderr)) throw explainRemoteFailure(remote, stderr);
  throw new CodeForgeError(
    'provider_refused',
    `${repoIdentity(remote.url)} has no commit ${commit}`,
  );
}

/**
 * Returns the function that fetches a repository's submodules, each into its own mirror and only
 * once. Their URLs come from the `.gitmodules` of `trustedCommit`.
 */
export function createSubmoduleFetcher(
  parent: Mirror,
  trustedCommit: string,
  open: OpenSubmodule,
): FetchSubmodule {
  let settings: Promise<Map<string, string>> | undefined;
  const fetched = new Map<string, ReturnType<FetchSubmodule>>();

  const fetchOne: FetchSubmodule = async (path, commit) => {
    const all = await (settings ??= readConfigAt(parent.git, trustedCommit, '.gitmodules'));
    const [key] =
      [...all].findLast(([one, value]) => /^submodule\..+\.path$/.test(one) && value === path) ??
      [];
    const name = key?.slice('submodule.'.length, -'.path'.length);
    const given = all.get(`submodule.${name}.url`);
    if (!name || !given) return { problem: "the base commit's .gitmodules has no URL for it" };
    if (all.get(`submodule.${name}.update`) === 'none')
      return { problem: '.gitmodules says not to fetch it' };
    const url = resolveSubmoduleUrl(parent.remote.url, given);
    if (!url) return { problem: 'its URL is not an HTTP, SSH or relative one' };
    try {
      const mirror = await open(url);
      await fetchCommit(mirror, commit);
      return { name, mirror, fetchSubmodule: createSubmoduleFetcher(mirror, commit, open) };
    } catch (error) {
      if (error instanceof CodeForgeError && REFUSALS.includes(error.code))
        return { problem: error.message };
      throw error;
    }
  };

  return (path, commit) => {
    const key = `${commit} ${path}`;
    const result = fetched.get(key) ?? fetchOne(path, commit);
    fetched.set(key, result);
    result.catch(() => fetched.delete(key));
    return result;
  };
}
