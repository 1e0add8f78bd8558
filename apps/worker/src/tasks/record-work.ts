import { takeSnapshot } from '@codeforge/workspace';
import { headline } from '../headline.ts';
import type { Setting, Work } from './assignment.ts';

/** Records the checkout's files as one commit on top of what the run started from. */
export function recordWork({ parts, run: { task }, source, workspace }: Setting): Promise<Work> {
  const { run: script } = task.config;
  const message = headline(script ? `Run ${script}` : (task.currentPrompt ?? task.prompt));
  const maxMb = parts.config.tasks.max_snapshot_mb;
  return takeSnapshot(workspace, source.snapshot, { message, maxMb });
}
