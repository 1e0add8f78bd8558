import { takeSnapshot } from '@codeforge/workspace';
import { headline } from '../headline.ts';
import type { Setting, Work } from './assignment.ts';

/** Records the checkout's files as one commit on top of what the run started from. */
export function recordWork({ parts, source, workspace }: Setting, request: string): Promise<Work> {
  const rules = { message: headline(request), maxMb: parts.config.tasks.max_snapshot_mb };
  return takeSnapshot(workspace, source.snapshot, rules);
}
