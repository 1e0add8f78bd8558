import type { TaskEvent } from '@codeforge/contract';
import { requireAgent } from '../../agent/choose-agent.ts';
import { retryRead } from '../../core/retries.ts';
import { getRepoAccess, openRepo, type OpenRepo } from '../../repositories/repo-access.ts';
import type { FetchedFiles, RunSource } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';
import { fetchExtras } from './fetch-extras.ts';
import { fetchCheckpoint, fetchSnapshot } from './fetch-snapshot.ts';
import { mergeWorkspaces } from './merge-workspaces.ts';
import { requireReadOnlyMounts, requireSafeAuthor } from './sandbox-guards.ts';

function logStart({ task, kind, log }: Run): void {
  const firstEvents: TaskEvent[] =
    kind.leaves === 'review_only' ? [{ type: 'system', event: 'review_started', data: null }] : [];
  const data = { repo_url: task.repoUrl };
  log.advance('clone', [...firstEvents, { type: 'git', event: 'clone_started', data }]);
}

async function fetchMainFiles(run: Run, repo: OpenRepo): Promise<FetchedFiles> {
  const resumed = await fetchCheckpoint(run, repo.mirror);
  if (resumed) return resumed;
  const fetched = await fetchSnapshot(run, repo);
  const files = { ...fetched, startCommit: fetched.snapshot.headCommit };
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
  if (kind.agent && !kind.isFromForge) await requireAgent(run, kind.agent);

  logStart(run);
  return openRepo(deps, task, access, signal);
}

/** The fetch stage: gets the commits that a run starts from into this worker's mirrors. */
export async function fetchSource(run: Run, repo: OpenRepo): Promise<RunSource> {
  const main = await retryRead(run.signal, () => fetchMainFiles(run, repo));
  await requireSafeAuthor(run, repo, main);
  const extras = await fetchExtras(run, main);
  const snapshot =
    extras.length > 0
      ? { ...main.snapshot, extras: extras.map((extra) => extra.snapshot) }
      : main.snapshot;
  return { ...main, snapshot, mirror: repo.mirror, extras };
}
