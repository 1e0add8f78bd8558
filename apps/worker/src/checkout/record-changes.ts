import type { ChangesSummary } from '@codeforge/contract';
import {
  addChanges,
  getExtraCheckout,
  takeSnapshot,
  type ExtraSnapshot,
  type Revision,
  type SnapshotOptions,
} from '@codeforge/workspace';
import { withRepoNameInErrors } from '../repositories/extra-repo.ts';
import { headline } from '../repositories/headline.ts';
import type { RecordedChanges } from '../run/run-result.ts';
import type { RunSource } from '../run/run-source.ts';
import type { CheckedOut } from '../run/run.ts';

/**
 * Lists the commits that an iteration's own commits go on top of, by the extra repository's name, and
 * under '' for the task's own. An iteration makes one commit however many tries it takes.
 */
export function listParentCommits({ snapshot, checkpoint }: RunSource): Record<string, string> {
  const heads = (snapshot.extras ?? []).map(({ name, headCommit }) => [name, headCommit]);
  return checkpoint?.parentCommits ?? { '': snapshot.headCommit, ...Object.fromEntries(heads) };
}

/** Records each writable checkout's files as one commit on top of what the iteration started from. */
export async function recordChanges(
  { deps, task, source, workspace }: CheckedOut,
  { isAgentRunning }: Pick<SnapshotOptions, 'isAgentRunning'> = {},
): Promise<RecordedChanges> {
  const { run: script } = task.config;
  const message = headline(script ? `Run ${script}` : (task.currentPrompt ?? task.prompt));
  const options = { message, maxMb: deps.config.tasks.max_snapshot_mb, isAgentRunning };
  const parents = listParentCommits(source);
  const onParent = (files: Revision, name = ''): Revision => ({
    ...files,
    headCommit: parents[name] ?? files.headCommit,
  });
  const main = await takeSnapshot(workspace, onParent(source.snapshot), options);
  if (!source.snapshot.extras) return { snapshot: main.snapshot, summary: main.changes };

  const extras: ExtraSnapshot[] = [];
  const extraSummaries: NonNullable<ChangesSummary['extra_repos']> = [];
  for (const earlier of source.snapshot.extras) {
    const { name } = earlier;
    const extraCheckout = getExtraCheckout(workspace, name);
    const recorded = extraCheckout.isWritable
      ? await withRepoNameInErrors(
          name,
          takeSnapshot(extraCheckout, onParent(earlier, name), options),
        )
      : undefined;
    extras.push({ ...earlier, ...recorded?.snapshot });
    if (recorded) extraSummaries.push({ name, ...recorded.changes });
  }
  return {
    snapshot: { ...main.snapshot, extras },
    summary: { ...addChanges([main.changes, ...extraSummaries]), extra_repos: extraSummaries },
  };
}
