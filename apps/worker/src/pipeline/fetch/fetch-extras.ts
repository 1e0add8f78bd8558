import { repoIdentity, type ExtraRepo } from '@codeforge/contract';
import { findExtraPull, listExtraSnapshots, type TaskRow } from '@codeforge/store';
import {
  fetchSnapshotBase,
  emptySnapshot,
  type ExtraSnapshot,
  type Mirror,
} from '@codeforge/workspace';
import { extraRepoOwner, withRepoNameInErrors } from '../../repositories/extra-repo.ts';
import { getRepoAccess, openRepo } from '../../repositories/repo-access.ts';
import { retryRead } from '../../core/retries.ts';
import type { ExtraSource, FetchedFiles } from '../../run/run-source.ts';
import type { Run } from '../../run/run.ts';
import { offerBaseBranch } from './fetch-branches.ts';
import { adoptBranch, fetchTip } from './fetch-snapshot.ts';

async function fetchExtraSnapshot(
  mirror: Mirror,
  { name, repo_url: repoUrl, source_branch }: ExtraRepo,
  stored: ExtraSnapshot | undefined,
  pushed: Pick<TaskRow, 'branch' | 'pushedCommit'> | undefined,
): Promise<ExtraSnapshot> {
  if (!stored) return { ...emptySnapshot(await fetchTip(mirror, source_branch)), name, repoUrl };
  const adopted = pushed && (await adoptBranch(mirror, pushed, stored));
  if (!adopted) await fetchSnapshotBase(mirror, stored);
  return adopted ?? stored;
}

/** Fetches each extra repository into its own mirror, with its own credential. */
export async function fetchExtras(run: Run, main: FetchedFiles): Promise<ExtraSource[]> {
  const { deps, task, kind, log, signal } = run;
  if (!task.config.extra_repos) return [];
  const stored = main.snapshot.extras ?? (await listExtraSnapshots(deps.store.db, task.id));
  const mayAdopt = !main.checkpoint && kind.source.from === 'snapshot' && kind.source.followsBranch;

  async function fetchOne(extra: ExtraRepo): Promise<ExtraSource> {
    const { name, repo_url, writable: isWritable } = extra;
    const owner = extraRepoOwner(task, extra);
    const access = await getRepoAccess(deps, owner, signal);
    const { mirror } = await openRepo(deps, owner, access, signal);
    // A task that takes over another's files may reuse a read-only repository's name for another URL.
    const earlier = stored.find(
      (one) => one.name === name && repoIdentity(one.repoUrl) === repoIdentity(repo_url),
    );
    const pull = mayAdopt ? findExtraPull(task, name) : undefined;
    const pushed = pull && { ...pull, branch: task.branch };
    const snapshot = await retryRead(signal, () =>
      fetchExtraSnapshot(mirror, extra, earlier, pushed),
    );
    const offered = isWritable ? await offerBaseBranch(run, mirror, snapshot.baseBranch) : {};
    return { mirror, snapshot, offered, isWritable };
  }

  const sources: ExtraSource[] = [];
  for (const extra of task.config.extra_repos) {
    await log.add({ type: 'git', event: 'clone_started', data: { repo_url: extra.repo_url } });
    sources.push(await withRepoNameInErrors(extra.name, fetchOne(extra)));
  }
  return sources;
}
