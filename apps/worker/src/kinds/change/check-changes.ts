import type { Verification, VerifyPlan } from '@codeforge/contract';
import { readTreeId, type Snapshot } from '@codeforge/workspace';
import type { ChangesResult } from '../../run/run-result.ts';
import type { RunContext } from '../../run/run.ts';
import { inheritVerification } from '../../verification/inherit-verification.ts';
import { verifyAndRepair } from '../../verification/verify-and-repair.ts';
import { checkProtectedPaths } from '../../verification/verify-changes.ts';

/** An agent's reply and recorded files. `attempt` numbers the verification that they get next. */
export type ChangeDraft = Pick<ChangesResult, 'reply' | 'changes'> & { attempt: number };

/** Marks a failed task's files as unverified, because another task may take them over. */
async function markUnverified(
  context: RunContext,
  { protect = [] }: VerifyPlan,
  snapshot: Snapshot,
): Promise<Verification> {
  const commit = snapshot.headCommit;
  const tree = await readTreeId(context.workspace.git, commit);
  const error = 'the task failed before its files were checked';
  const violation = await checkProtectedPaths(context, protect, snapshot);
  return { ...violation, passed: false, attempts: 0, tree, commit, commands: [], error };
}

/**
 * Verifies an agent's changes if the task asks for that. Otherwise an earlier verification is
 * inherited.
 */
export async function checkChanges(
  context: RunContext,
  { reply, changes, attempt }: ChangeDraft,
): Promise<ChangesResult> {
  const { task, workspace } = context;
  const { verify } = task.config;
  if (verify && reply.status === 'answered')
    return verifyAndRepair(context, verify, { reply, changes, attempt });
  const earlier = task.verification ? [task.verification] : [];
  const verification = verify
    ? await markUnverified(context, verify, changes.snapshot)
    : await inheritVerification(workspace.git, earlier, changes.snapshot);
  return { type: 'changes', reply, changes, verification, isCheckoutDirty: false };
}
