import type { CommandOutput } from '@codeforge/contract';
import { getTask, openTaskSecrets } from '@codeforge/store';
import type { Conclusion, Setting } from '../tasks/assignment.ts';
import { recordWork } from '../tasks/record-work.ts';
import {
  carryVerification,
  isOfFiles,
  listChangedExtras,
} from '../verification/carry-verification.ts';
import { verifyWork } from '../verification/verify-work.ts';
import { runScript } from './run-script.ts';

const TAIL_BYTES = 64 * 1024;

/** The work of a task without a model. Its merges are done by the time its files are checked out. */
export async function doCommand(setting: Setting): Promise<Conclusion> {
  const { deps, run, source, workspace } = setting;
  const { task } = run;
  const { run: script, verify, merge_task_ids: mergeIds = [] } = task.config;
  const { env } = openTaskSecrets(deps.store.vault, task);
  const { exitCode, stdout, stderr } = script
    ? await runScript(setting, workspace, { script, env, tailBytes: TAIL_BYTES })
    : { exitCode: 0, stdout: '', stderr: '' };
  const conflicts = source.conflicts ?? [];
  const output: CommandOutput = { exit_code: exitCode, stdout, stderr, conflicts };
  const work = await recordWork(setting);
  const done = { answer: stdout, output, work };

  const merged = await Promise.all(
    mergeIds
      .filter((id) => !conflicts.some(({ task_id }) => task_id === id))
      .map((id) => getTask(deps.store.db, { teamId: task.teamId, id })),
  );
  const earlier = [task, ...merged].flatMap(({ verification }) => verification ?? []);
  const carried = await carryVerification(workspace.git, earlier, work.snapshot);
  // The repository's own checks are for changes that nobody has checked yet.
  const { baseCommit, headCommit } = work.snapshot;
  const isUntouched = headCommit === baseCommit && listChangedExtras(work.snapshot).length === 0;
  const isKnown = isUntouched || (carried && isOfFiles(carried, work.snapshot));
  if (!verify || (isKnown && task.openSettings?.includes('verify')))
    return { ...done, verification: carried };
  return { ...done, verification: await verifyWork(setting, verify, work.snapshot, 1) };
}
