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
  const rules = { message, maxMb: deps.config.tasks.max_snapshot_mb };
  const own = await takeSnapshot(workspace, source.snapshot, rules);
  if (!source.snapshot.extras) return { snapshot: own.snapshot, summary: own.changes };

  const extras: ExtraSnapshot[] = [];
  const extraSummaries: NonNullable<ChangesSummary['extra_repos']> = [];
  for (const earlier of source.snapshot.extras) {
    const { name } = earlier;
    const extraCheckout = getExtraCheckout(workspace, name);
    const taken = extraCheckout.isWritable
      ? await withRepoNameInErrors(name, takeSnapshot(extraCheckout, earlier, rules))
      : undefined;
    extras.push({ ...earlier, ...taken?.snapshot });
    if (taken) extraSummaries.push({ name, ...taken.changes });
  }
  return {
    snapshot: { ...own.snapshot, extras },
    summary: { ...addChanges([own.changes, ...extraSummaries]), extra_repos: extraSummaries },
  };
}
