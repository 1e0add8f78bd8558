import { isDeepStrictEqual } from 'node:util';
import type { TaskEvent } from '@codeforge/contract';
import { isPostedReview, type StoredSnapshot } from '@codeforge/store';
import {
  getExtraCheckout,
  keepWorkspace,
  leaveSpareWorkspace,
  measureFolderMb,
  type Mirror,
  type Revision,
  type Workspace,
} from '@codeforge/workspace';
import { mergeWorkspaces } from '../commands/merge-workspaces.ts';
import { loadGuidance } from '../guidance/load-guidance.ts';
import { getRepoAccess, openRepo } from '../repo-access.ts';
import { retryRead } from '../retries.ts';
import { findUncheckedSource } from '../verification/checkpoint.ts';
import type { WorkerDeps } from '../worker-deps.ts';
import { beginPostedReview, requireSafeAuthor } from '../reviews/begin-review.ts';
import { requireAgent } from './ask-agent.ts';
import type { Conclusion } from './assignment.ts';
import { createAsker } from './create-asker.ts';
import { doAssignment } from './do-assignment.ts';
import { requireReadOnlyMounts, fetchExtras, withExtras } from './fetch-extras.ts';
import { fetchSource } from './fetch-source.ts';
import { openWorkspace, staysClean } from './open-workspace.ts';
import { resolveSettings } from './repository-settings.ts';
import type { Run } from './run.ts';

/** What a run leaves to be stored. */
export interface Outcome extends Conclusion {
  /** What the next iteration starts from. A review of the task's work leaves that as it was. */
  snapshot?: StoredSnapshot;
}

async function measureMb(run: Run, snapshot: StoredSnapshot): Promise<number> {
  const stored = [snapshot, ...(snapshot.extras ?? [])].flatMap(({ bundle, diff }) => [
    bundle,
    diff,
  ]);
  const storedMb =
    [...stored, snapshot.conversation].reduce((sum, part) => sum + (part?.length ?? 0), 0) /
    2 ** 20;
  return storedMb + (run.task.type === 'code' ? await measureFolderMb(run.dir) : 0);
}

function checkedOut({ checkout }: Workspace, { headCommit: commit }: Revision): TaskEvent {
  return { type: 'git', event: 'clone_completed', data: { work_dir: checkout.source, commit } };
}

/** Settings are decided in a task's first run, and stored, so that they are shown and later runs share them. */
async function withEffectiveSettings(
  deps: WorkerDeps,
  run: Run,
  mirror: Mirror,
  baseCommit: string,
): Promise<Run> {
  const { openSettings, iteration, status } = run.task;
  if (!openSettings || iteration > 1 || status === 'reviewing') return { ...run };
  const config = await resolveSettings(deps.config, run, mirror.git, baseCommit);
  if (isDeepStrictEqual(config, run.task.config)) return { ...run };
  await run.log.change({ set: { config } });
  const task = { ...run.task, config };
  return { ...run, task, meter: run.setLimits(task) };
}

/** Checks the repository out and runs the agent. It stores nothing but progress. */
export async function runTask(deps: WorkerDeps, claimed: Run): Promise<Outcome> {
  const { log, signal } = claimed;
  const { task } = claimed;
  const isReview = task.status === 'reviewing';
  requireReadOnlyMounts(deps.sandbox, task);
  const access = await getRepoAccess(deps, task, signal);
  // A review that a forge starts has the agent that the repository's policy chooses.
  if (task.origin === 'api' && task.type !== 'command') await requireAgent(deps, task);

  // A task that another worker left goes through its steps again, but its status never goes back.
  const opening: TaskEvent[] = isReview
    ? [{ type: 'system', event: 'review_started', data: null }]
    : [];
  await log.change({
    move: task.status === 'pending' ? 'clone' : undefined,
    events: [...opening, { type: 'git', event: 'clone_started', data: { repo_url: task.repoUrl } }],
  });
  const repo = await openRepo(deps, task, access, signal);
  const own = await retryRead(signal, async () => {
    const resumed = await findUncheckedSource(deps.store.db, task, repo.mirror);
    if (resumed) return resumed;
    const fetched = await fetchSource(deps, task, repo, signal);
    const ids = isReview ? undefined : task.config.merge_task_ids;
    return ids ? mergeWorkspaces(deps.store.db, repo.mirror, fetched, ids) : fetched;
  });
  await requireSafeAuthor(deps, task, repo, own);
  const extras = await fetchExtras(deps, claimed, own);
  const source = withExtras(own, extras);
  const { baseCommit, headCommit } = source.snapshot;
  const run = await withEffectiveSettings(deps, claimed, repo.mirror, baseCommit);
  if (isPostedReview(task)) run.task = await beginPostedReview(deps, run.task, headCommit);

  const { mirror } = repo;
  const opened = await openWorkspace(deps, run, { mirror, snapshot: source.snapshot }, extras);
  await log.change({
    move: isReview || task.status === 'running' ? undefined : 'run',
    events: [
      checkedOut(opened, source.snapshot),
      ...extras.map(({ snapshot }) =>
        checkedOut(getExtraCheckout(opened, snapshot.name), snapshot),
      ),
    ],
  });

  const { workspace, guidance } = await loadGuidance(
    { run, source, mirror, workspace: opened },
    extras,
  );
  const place = { deps, run, source, workspace, mirror, guidance };
  const { ask, conversation } = createAsker(place);
  const conclusion = await doAssignment({ ...place, ask, conversation });
  if (staysClean(deps, run, source.snapshot)) await leaveSpareWorkspace(mirror, workspace);
  const snapshot = {
    ...source.snapshot,
    ...conclusion.work?.snapshot,
    conversation: conversation(),
  };
  if (task.type === 'code' && !conclusion.isCheckoutDirty) await keepWorkspace(run.dir, snapshot);
  if (isReview) return conclusion;
  return { ...conclusion, snapshot: { ...snapshot, sizeMb: await measureMb(run, snapshot) } };
}
