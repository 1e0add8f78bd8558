import type { ChangesSummary } from '@codeforge/contract';
import {
  addChanges,
  getExtraCheckout,
  takeSnapshot,
  type ExtraSnapshot,
} from '@codeforge/workspace';
import { withRepoNameInErrors } from '../repositories/extra-repo.ts';
import { headline } from '../repositories/headline.ts';
import type { RecordedChanges } from '../run/run-result.ts';
import type { RunContext } from '../run/run.ts';

/** Records each writable checkout's files as one commit on top of what the run started from. */
export async function recordChanges({
  deps,
  task,
  source,
  workspace,
}: RunContext): Promise<RecordedChanges> {
  const { run: script } = task.config;
  const message = headline(script ? `Run ${script}` : (task.currentPrompt ?? task.prompt));
  const options = { message, maxMb: deps.config.tasks.max_snapshot_mb };
  const main = await takeSnapshot(workspace, source.snapshot, options);
  if (!source.snapshot.extras) return { snapshot: main.snapshot, summary: main.changes };

  const extras: ExtraSnapshot[] = [];
  const extraSummaries: NonNullable<ChangesSummary['extra_repos']> = [];
  for (const earlier of source.snapshot.extras) {
    const { name } = earlier;
    const extraCheckout = getExtraCheckout(workspace, name);
    const recorded = extraCheckout.isWritable
      ? await withRepoNameInErrors(name, takeSnapshot(extraCheckout, earlier, options))
      : undefined;
    extras.push({ ...earlier, ...recorded?.snapshot });
    if (recorded) extraSummaries.push({ name, ...recorded.changes });
  }
  return {
    snapshot: { ...main.snapshot, extras },
    summary: { ...addChanges([main.changes, ...extraSummaries]), extra_repos: extraSummaries },
  };
}
