import { limitNotCarried } from '@codeforge/contract';
import {
  findNotCarried,
  getExtraCheckout,
  listNotCarried,
  type SnapshotOptions,
  type Workspace,
} from '@codeforge/workspace';
import { inRepo, listAllNotCarried } from '../repositories/not-carried.ts';
import type { RecordedChanges } from '../run/run-result.ts';
import type { Run } from '../run/run.ts';

/** Logs what a run's checkouts lack. A review lacks its submodules by design, which only its agent is told. */
export async function reportNotCarried({ log }: Run, workspace: Workspace): Promise<void> {
  const files = workspace.purpose === 'review' ? [] : await listAllNotCarried(workspace);
  if (files.length > 0) await log.add({ type: 'git', event: 'files_not_carried', data: { files } });
}

/** Adds to the summary of changes that have just been recorded whatever their commits could not carry. */
export async function withNotCarried(
  workspace: Workspace,
  recorded: RecordedChanges,
  options: Pick<SnapshotOptions, 'isAgentRunning'>,
): Promise<RecordedChanges> {
  const { snapshot, summary } = recorded;
  const extras = (snapshot.extras ?? []).map(async (revision) => {
    const extra = getExtraCheckout(workspace, revision.name);
    const files = extra.isWritable
      ? findNotCarried(extra, revision, options)
      : listNotCarried(extra);
    return inRepo(await files, extra.name);
  });
  const found = await Promise.all([findNotCarried(workspace, snapshot, options), ...extras]);
  const not_carried = limitNotCarried(found.flat());
  return not_carried.length > 0 ? { ...recorded, summary: { ...summary, not_carried } } : recorded;
}
