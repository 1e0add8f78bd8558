import { cloneUrl, findRepo, type ForgeRepo } from '@codeforge/forge';
import { CodeForgeError } from '@codeforge/runtime';
import {
  createSubmoduleFetcher,
  fetchLfsFiles,
  fetchTags,
  type CheckoutSources,
  type Mirror,
  type Purpose,
} from '@codeforge/workspace';
import { retryRead } from '../../core/retries.ts';
import { extraRepoOwner } from '../../repositories/extra-repo.ts';
import { getRepoAccess, openRepo, type RepoOwner } from '../../repositories/repo-access.ts';
import { trustedCommitOf, type ExtraSource, type RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';

/** A workspace that is kept may be written to by its task's next run. */
export function choosePurpose({ kind }: Run): Purpose {
  if (kind.mayWrite || kind.keepsWorkspace) return 'change';
  return kind.name === 'review' ? 'review' : 'read';
}

/** An SSH address has neither the scheme, the port nor the sub-path of its forge's URL. */
function findOnForge({ deps }: Run, { host }: ForgeRepo, url: string): ForgeRepo | undefined {
  const { protocol, host: name, pathname } = new URL(url);
  const mayBeSsh = protocol === 'https:' && name === new URL(host.url).hostname;
  const found =
    findRepo(deps.config.forges, url) ??
    (mayBeSsh ? findRepo(deps.config.forges, host.url + pathname) : undefined);
  return found?.host.name === host.name ? found : undefined;
}

/** A submodule gets its repository's credential, so it must be on the same forge, or the same plain remote's host. */
async function openSubmodule(run: Run, parent: RepoOwner, url: string): Promise<Mirror> {
  const { deps, signal } = run;
  const { forges } = deps.config;
  const forge = findRepo(forges, parent.repoUrl);
  const repo = forge && findOnForge(run, forge, url);
  const originOf = (text: string): string => `${new URL(text).protocol}//${new URL(text).host}`;
  const isBeside = !forge && !findRepo(forges, url) && originOf(url) === originOf(parent.repoUrl);
  if (!repo && !isBeside)
    throw new CodeForgeError('forbidden', `${url} is not on the same forge as its repository`);
  const owner = { ...parent, repoUrl: repo ? cloneUrl(repo) : url };
  return (await openRepo(deps, owner, await getRepoAccess(deps, owner, signal), signal)).mirror;
}

function createSources(
  run: Run,
  owner: RepoOwner,
  mirror: Mirror,
  commit: string,
): CheckoutSources {
  const { deps, signal } = run;
  const submodules = createSubmoduleFetcher(mirror, commit, (url) =>
    openSubmodule(run, owner, url),
  );
  const lfsOptions = { commit, maxMb: deps.config.git.max_lfs_mb };
  let tags: Promise<Record<string, string>> | undefined;
  let lfs: Promise<string | undefined> | undefined;
  return {
    remoteUrl: mirror.remote.url,
    fetchSubmodule: (path, id) => retryRead(signal, () => submodules(path, id)),
    fetchTags: () => (tags ??= retryRead(signal, () => fetchTags(mirror))),
    // A clean copy gets the same files as the agent had, and no second share of the limit.
    fetchLfsFiles: (files) =>
      (lfs ??= retryRead(signal, () => fetchLfsFiles(mirror, files, lfsOptions))),
  };
}

/** A review fetches nothing more. A fork's author may have no right to read a submodule, and could ask the agent to quote it. */
export function createMainSources(run: Run, source: RunSource): CheckoutSources | undefined {
  if (choosePurpose(run) === 'review') return undefined;
  const sources = createSources(run, run.task, source.mirror, trustedCommitOf(source));
  // A follow-up has no pull request, and only the ref of its snapshot tells that it began with one.
  const mayBeFork = source.pull ? source.pull.isFork : Boolean(source.snapshot.baseRef);
  const problem = 'submodules are not fetched for a pull request that may come from a fork';
  return mayBeFork ? { ...sources, fetchSubmodule: () => Promise.resolve({ problem }) } : sources;
}

export function createExtraSources(
  run: Run,
  { mirror, snapshot }: ExtraSource,
): CheckoutSources | undefined {
  const extra = run.task.config.extra_repos?.find(({ name }) => name === snapshot.name);
  if (!extra || choosePurpose(run) === 'review') return undefined;
  return createSources(run, extraRepoOwner(run.task, extra), mirror, snapshot.baseCommit);
}
