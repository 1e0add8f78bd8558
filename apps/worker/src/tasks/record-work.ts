import type { ChangesSummary } from '@codeforge/contract';
import {
  addChanges,
  getExtraCheckout,
  takeSnapshot,
  type ExtraSnapshot,
} from '@codeforge/workspace';
import { inRepo } from '../extra-repo.ts';
import { headline } from '../headline.ts';
import type { Setting, Work } from './assignment.ts';

/** Records each writable checkout's files as one commit on top of what the run started from. */
export async function recordWork({
  deps,
  run: { task },
  source,
  workspace,
}: Setting): Promise<Work> {
  const { run: script } = task.config;
  const message = headline(script ? `Run ${script}` : (task.currentPrompt ?? task.prompt));
  const rules = { message, maxMb: deps.config.tasks.max_snapshot_mb };
  const own = await takeSnapshot(workspace, source.snapshot, rules);
  if (!source.snapshot.extras) return own;

  const extras: ExtraSnapshot[] = [];
  const shares: NonNullable<ChangesSummary['extra_repos']> = [];
  for (const earlier of source.snapshot.extras) {
    const { name } = earlier;
    const extraCheckout = getExtraCheckout(workspace, name);
    const taken = extraCheckout.isWritable
      ? await inRepo(name, takeSnapshot(extraCheckout, earlier, rules))
      : undefined;
    extras.push({ ...earlier, ...taken?.snapshot });
    if (taken) shares.push({ name, ...taken.changes });
  }
  return {
    snapshot: { ...own.snapshot, extras },
    changes: { ...addChanges([own.changes, ...shares]), extra_repos: shares },
  };
}
