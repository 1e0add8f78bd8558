import type { TaskEvent } from '@codeforge/contract';
import { NOT_WAITING } from '@codeforge/store';
import { fetchSnapshotBase } from '@codeforge/workspace';
import { requireAgent } from '../../agent/choose-agent.ts';
import { passBreaker } from '../../agent/shared-breaker.ts';
import { retryRead } from '../../core/retries.ts';
import { getRepoAccess, openRepo, type OpenRepo } from '../../repositories/repo-access.ts';
import type { FetchedFiles, RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';
import { fetchOfferedBranches, findRunIdentity } from './fetch-branches.ts';
import { fetchExtras } from './fetch-extras.ts';
import { fetchSnapshot } from './fetch-snapshot.ts';
import { findSavedFiles } from './find-saved-files.ts';
import { mergeWorkspaces } from './merge-workspaces.ts';
import { requireReadOnlyMounts, requireSafeAuthor } from './sandbox-guards.ts';

const LONG_FETCH_MS = 5000;

function logStart({ task, kind, log }: Run): void {
  const firstEvents: TaskEvent[] =
    kind.leaves === 'review_only' ? [{ type: 'system', event: 'review_started', data: null }] : [];
  const data = { repo_url: task.repoUrl };
  log.advance('clone', [...firstEvents, { type: 'git', event: 'clone_started', data }]);
}

/** Shows a long fetch as a wait, until the result is disposed. The task's time starts after it. */
function showLongFetch({ task, log }: Run): Disposable {
  const { waitingSince } = task;
  const since = new Date();
  let isShown = false;
  const timer = setTimeout(() => {
    isShown = true;
    const waiting = { reason: 'fetch', message: 'its repository is being fetched' } as const;
    log.change({ set: { waiting, waitingSince: waitingSince ?? since } });
  }, LONG_FETCH_MS);
  return {
    [Symbol.dispose]() {
      clearTimeout(timer);
      if (isShown) log.change({ set: { ...NOT_WAITING, waitingSince } });
    },
  };
}

async function fetchMainFiles(run: Run, repo: OpenRepo): Promise<FetchedFiles> {
  const saved = await findSavedFiles(run);
  // A pull request is always read again, because it may have been closed or pushed to.
  if (saved && run.kind.source.from !== 'pull_request') {
    await fetchSnapshotBase(repo.mirror, saved.snapshot);
    return saved;
  }
  const fetched = await fetchSnapshot(run, repo);
  const { baseCommit, headCommit } = fetched.snapshot;
  if (saved?.snapshot.headCommit === headCommit && saved.snapshot.baseCommit === baseCommit)
    return { ...fetched, ...saved };
  const files = { ...fetched, startCommit: headCommit };
  const { mergeTaskIds } = run.kind;
  return mergeTaskIds
    ? mergeWorkspaces(run.deps.store.db, repo.mirror, files, mergeTaskIds)
    : files;
}

/** Opens the task's repository, unless the run could not be finished on this worker anyway. */
export async function openSource(run: Run): Promise<OpenRepo> {
  const { deps, task, kind, signal } = run;
  requireReadOnlyMounts(run);
  const access = await getRepoAccess(deps, task, signal);
  // A forge's task may get its agent from the repository's policy, which is not fetched yet.
  const agent = kind.agent && !kind.isFromForge && (await requireAgent(run, kind.agent));
  // A task that the breaker holds goes back to the queue before it costs a fetch.
  if (agent) await passBreaker(run, agent);

  logStart(run);
  return openRepo(deps, task, access, signal);
}

/** The fetch stage: gets the commits that a run starts from into this worker's mirrors. */
export async function fetchSource(run: Run, repo: OpenRepo): Promise<RunSource> {
  using _wait = showLongFetch(run);
  const pendingIdentity = findRunIdentity(run, repo);
  const main = await retryRead(run.signal, () => fetchMainFiles(run, repo));
  await requireSafeAuthor(run, repo, main);
  const branches = await retryRead(run.signal, () => fetchOfferedBranches(run, repo, main));
  const extras = await fetchExtras(run, main);
  const snapshot =
    extras.length > 0
      ? { ...main.snapshot, extras: extras.map((extra) => extra.snapshot) }
      : main.snapshot;
  return {
    ...main,
    ...branches,
    identity: await pendingIdentity,
    snapshot,
    mirror: repo.mirror,
    extras,
  };
}
