import { repoIdentity, type ExtraRepo } from '@codeforge/contract';
import { CodeForgeError } from '@codeforge/runtime';
import { findExtraPull, listExtraSnapshots, type TaskRow } from '@codeforge/store';
import {
  fetchSnapshotBase,
  untouched,
  type ExtraSnapshot,
  type Mirror,
  type Sandbox,
} from '@codeforge/workspace';
import { extraRepoOwner, inRepo } from '../extra-repo.ts';
import { getRepoAccess, openRepo } from '../repo-access.ts';
import { retryRead } from '../retries.ts';
import type { WorkerDeps } from '../worker-deps.ts';
import { adoptBranch, fetchTip, type Source } from './fetch-source.ts';
import { mayWrite, type Run } from './run.ts';

/** What a run starts from in an extra repository. The mirror holds what it stands on. */
export interface ExtraSource {
  mirror: Mirror;
  snapshot: ExtraSnapshot;
  isWritable: boolean;
}

/** Only a mount can keep an agent that writes from writing there too. */
export function requireReadOnlyMounts({ isConfined, warning }: Sandbox, task: TaskRow): void {
  const readOnly = task.config.extra_repos?.find(({ writable }) => !writable);
  if (isConfined || !readOnly || !mayWrite(task)) return;
  const message = `the extra repository "${readOnly.name}" can be kept read-only only in a sandbox, and the worker has none: ${warning}`;
  throw new CodeForgeError('forbidden', message);
}

async function fetchSnapshot(
  mirror: Mirror,
  { name, repo_url: repoUrl, source_branch }: ExtraRepo,
  stored: ExtraSnapshot | undefined,
  pushed: Pick<TaskRow, 'branch' | 'pushedCommit'> | undefined,
): Promise<ExtraSnapshot> {
  if (!stored) return { ...untouched(await fetchTip(mirror, source_branch)), name, repoUrl };
  const adopted = pushed && (await adoptBranch(mirror, pushed, stored));
  if (!adopted) await fetchSnapshotBase(mirror, stored);
  return adopted ?? stored;
}

/** Fetches each extra repository into its own mirror, with its own credential. */
export async function fetchExtras(
  deps: WorkerDeps,
  { task, log, signal }: Run,
  source: Source,
): Promise<ExtraSource[]> {
  if (!task.config.extra_repos) return [];
  const stored = source.snapshot.extras ?? (await listExtraSnapshots(deps.store.db, task.id));
  const mayAdopt = !source.unchecked && task.status !== 'reviewing';

  async function fetchOne(extra: ExtraRepo): Promise<ExtraSource> {
    const { name, repo_url, writable: isWritable } = extra;
    const holder = extraRepoOwner(task, extra);
    const access = await getRepoAccess(deps, holder, signal);
    const { mirror } = await openRepo(deps, holder, access, signal);
    // A task that takes over another's files may give a read-only one's name to another repository.
    const earlier = stored.find(
      (one) => one.name === name && repoIdentity(one.repoUrl) === repoIdentity(repo_url),
    );
    const pull = mayAdopt ? findExtraPull(task, name) : undefined;
    const pushed = pull && { ...pull, branch: task.branch };
    const snapshot = await retryRead(signal, () => fetchSnapshot(mirror, extra, earlier, pushed));
    return { mirror, snapshot, isWritable };
  }

  const sources: ExtraSource[] = [];
  for (const extra of task.config.extra_repos) {
    await log.add({ type: 'git', event: 'clone_started', data: { repo_url: extra.repo_url } });
    sources.push(await inRepo(extra.name, fetchOne(extra)));
  }
  return sources;
}

/** A source whose snapshot is that of all the task's repositories. */
export function withExtras(source: Source, extras: ExtraSource[]): Source {
  if (extras.length === 0) return source;
  return {
    ...source,
    snapshot: { ...source.snapshot, extras: extras.map(({ snapshot }) => snapshot) },
  };
}
