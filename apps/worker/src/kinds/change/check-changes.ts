import type { Verification } from '@codeforge/contract';
import { readTreeId, type Snapshot } from '@codeforge/workspace';
import type { ChangesResult } from '../../run/run-result.ts';
import type { UnverifiedChanges } from '../../run/run-source.ts';
import type { CheckedOut, RunContext } from '../../run/run.ts';
import { inheritVerification } from '../../verification/inherit-verification.ts';
import { verifyAndRepair } from '../../verification/verify-and-repair.ts';
import { checkProtectedPaths } from '../../verification/verify-changes.ts';

/**
 * Returns the verification of files that this run has not checked. If the task asks for checks, the
 * files are marked as unverified, because another task may take them over. Otherwise an earlier
 * verification is inherited.
 */
export async function judgeUnchecked(
  run: CheckedOut,
  files: Snapshot,
): Promise<Verification | undefined> {
  const { task, workspace } = run;
  const { verify } = task.config;
  if (!verify)
    return inheritVerification(workspace.git, task.verification ? [task.verification] : [], files);
  const commit = files.headCommit;
  const tree = await readTreeId(workspace.git, commit);
  const error = 'the task failed before its files were checked';
  const violation = await checkProtectedPaths(run, verify.protect ?? [], files);
  return { ...violation, passed: false, attempts: 0, tree, commit, commands: [], error };
}

/** Verifies an agent's changes, if the task asks for that. */
export async function checkChanges(
  context: RunContext,
  draft: UnverifiedChanges,
): Promise<ChangesResult> {
  const { verify } = context.task.config;
  if (verify) return verifyAndRepair(context, verify, draft);
  const { reply, changes } = draft;
  const verification = await judgeUnchecked(context, changes.snapshot);
  return { type: 'changes', reply, changes, verification };
}
