import type { ChangesSummary } from '@codeforge/contract';
import {
  addChanges,
  getExtraCheckout,
  listRemoteParents,
  takeSnapshot,
  type ExtraSnapshot,
  type Snapshot,
  type SnapshotOptions,
  type Workspace,
} from '@codeforge/workspace';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { retryThroughOutage } from '../core/retries.ts';
import { withRepoNameInErrors } from '../repositories/extra-repo.ts';
import type { RecordedChanges } from '../run/run-result.ts';
import type { RunSource } from '../run/run-source.ts';
import type { CheckedOut } from '../run/run.ts';
import { listOffered } from './prepare-agent-git.ts';
import { withNotCarried } from './report-not-carried.ts';

/**
 * Lists the commits that an iteration's own commits go on top of, by the extra repository's name, and
 * under '' for the task's own. They stay the same however many tries the iteration takes.
 */
export function listParentCommits({ snapshot, checkpoint }: RunSource): Record<string, string> {
  const heads = (snapshot.extras ?? []).map(({ name, headCommit }) => [name, headCommit]);
  return checkpoint?.parentCommits ?? { '': snapshot.headCommit, ...Object.fromEntries(heads) };
}

/** Records each writable checkout's files as commits on top of what the iteration started from. */
async function recordFiles(
  { deps, task, source, workspace }: CheckedOut,
  moment: Pick<SnapshotOptions, 'isAgentRunning' | 'isUnfinished'> = {},
): Promise<RecordedChanges> {
  const secrets = await retryThroughOutage(() => listKnownSecrets(deps, task));
  const parents = listParentCommits(source);
  const positions: NonNullable<RecordedChanges['positions']> = {};

  async function record(
    checkout: Workspace,
    earlier: Snapshot,
    name = '',
  ): ReturnType<typeof takeSnapshot> {
    // A merge moves the base, and a resumed agent may undo that merge.
    const { baseCommit } = source.checkpoint?.agentPositions?.[name] ?? earlier;
    const start = { ...earlier, baseCommit, headCommit: parents[name] ?? earlier.headCommit };
    const recorded = await takeSnapshot(checkout, start, {
      ...moment,
      secrets,
      maxMb: deps.config.tasks.max_snapshot_mb,
      offered: listOffered(source, name),
      mergedBefore: listRemoteParents(earlier),
    });
    positions[name] = { ...recorded.position, baseCommit };
    return recorded;
  }

  const main = await record(workspace, source.snapshot);
  if (!source.snapshot.extras) return { snapshot: main.snapshot, summary: main.changes, positions };

  const extras: ExtraSnapshot[] = [];
  const extraSummaries: NonNullable<ChangesSummary['extra_repos']> = [];
  for (const earlier of source.snapshot.extras) {
    const { name } = earlier;
    const extraCheckout = getExtraCheckout(workspace, name);
    const recorded = extraCheckout.isWritable
      ? await withRepoNameInErrors(name, record(extraCheckout, earlier, name))
      : undefined;
    extras.push({ ...earlier, ...recorded?.snapshot });
    if (recorded) extraSummaries.push({ name, ...recorded.changes });
  }
  return {
    snapshot: { ...main.snapshot, extras },
    summary: { ...addChanges([main.changes, ...extraSummaries]), extra_repos: extraSummaries },
    positions,
  };
}

/** Records the checkouts' files, and names in the summary whatever the commits could not carry. */
export async function recordChanges(
  run: CheckedOut,
  options: Pick<SnapshotOptions, 'isAgentRunning' | 'isUnfinished'> = {},
): Promise<RecordedChanges> {
  return withNotCarried(run.workspace, await recordFiles(run, options), options);
}
