import { DEFAULT_MAX_REPAIRS, type Verification, type VerifyPlan } from '@codeforge/contract';
import { COSTLY_GLOB, codeBlock } from '@codeforge/review';
import { loadPrompt } from '@codeforge/runtime';
import { askForOutput } from '../agent/ask-for-output.ts';
import { afterStop } from '../checkout/after-stop.ts';
import { recordChanges } from '../checkout/record-changes.ts';
import { throwIfTrouble } from '../core/worker-health.ts';
import { explainStop } from '../run/interruption.ts';
import type { ChangesResult } from '../run/run-result.ts';
import type { UnverifiedChanges } from '../run/run-source.ts';
import type { RunContext } from '../run/run.ts';
import { checkProtectedPaths, verifyChanges } from './verify-changes.ts';

const repairPrompt = loadPrompt<'error' | 'evidence'>(
  new URL('../../prompts/repair.md', import.meta.url),
);
const commandEvidence = loadPrompt<'command' | 'output'>(
  new URL('../../prompts/repair-command.md', import.meta.url),
);
const protectedEvidence = loadPrompt<'since' | 'globs'>(
  new URL('../../prompts/repair-protected.md', import.meta.url),
);

type Verified = ChangesResult & { verification: Verification };

function describeEvidence({ protect = [] }: VerifyPlan, failed: Verification): string {
  const since = failed.protected_changes?.since;
  if (since) return protectedEvidence({ since, globs: codeBlock(protect.join('\n')) });
  const last = failed.commands.at(-1);
  if (!last || last.exit_code === 0) return '';
  return commandEvidence({ command: codeBlock(last.command), output: codeBlock(last.output) });
}

async function verify(
  context: RunContext,
  plan: VerifyPlan,
  unverified: UnverifiedChanges,
): Promise<Verified> {
  const { reply, changes, attempt } = unverified;
  await context.checkpoints.saveForVerification(unverified);
  const verification = await verifyChanges(context, plan, changes.snapshot, attempt);
  return { type: 'changes', reply, changes, verification };
}

async function repair(
  context: RunContext,
  plan: VerifyPlan,
  failed: Verification,
): Promise<Verified> {
  const prompt = repairPrompt({
    error: failed.error ?? '',
    evidence: describeEvidence(plan, failed),
  });
  context.environment.expectVerification();
  const options = { isReply: true, isMoreToCome: true };
  const reply = await askForOutput(context, { prompt, access: 'write' }, options);
  const changes = await recordChanges(context);
  return verify(context, plan, { reply, changes, attempt: failed.attempts + 1 });
}

/** A later iteration must still answer for a protected path that an unfinished repair changed. */
async function keepUnfinishedRepair(
  context: RunContext,
  { protect = [] }: VerifyPlan,
  stopped: Verified,
): Promise<Verified> {
  const changes = await recordChanges(context);
  const violation = await checkProtectedPaths(context, protect, changes.snapshot);
  const verification = { ...stopped.verification, protected_changes: violation?.protected_changes };
  return { ...stopped, changes, verification };
}

/** A set-up that fails in the same way on the untouched base is not the agent's to repair. */
function failsOnBase(
  { environment: { baseFailure } }: RunContext,
  { commands }: Verification,
): boolean {
  const last = commands.at(-1);
  return (
    baseFailure !== undefined &&
    last?.command === baseFailure.command &&
    last.exit_code === baseFailure.exit_code
  );
}

/** Verifies an agent's changes, and has it repair failures. A repair that is cut short keeps its edits. */
export async function verifyAndRepair(
  context: RunContext,
  plan: VerifyPlan,
  first: UnverifiedChanges,
): Promise<ChangesResult> {
  const maxRepairs = plan.max_repairs ?? DEFAULT_MAX_REPAIRS;
  let latest = await verify(context, plan, first);
  while (latest.verification.attempts <= maxRepairs) {
    const { verification } = latest;
    if (verification.passed || context.signal.aborted) break;
    // No repair can make the plan's own globs cheaper to match.
    if (verification.error?.endsWith(COSTLY_GLOB)) break;
    if (failsOnBase(context, verification)) {
      const error = `${verification.error}, as it does without the changes`;
      return { ...latest, verification: { ...verification, error } };
    }
    try {
      latest = await repair(context, plan, verification);
    } catch (cause) {
      await throwIfTrouble(context.deps.health, cause, context.task.id);
      const error = `${verification.error}, and the repair broke off: ${explainStop(cause)}`;
      const stopped = { ...latest, verification: { ...verification, error } };
      return keepUnfinishedRepair(afterStop(context), plan, stopped).catch(() => ({
        ...stopped,
        isCheckoutDirty: true,
      }));
    }
  }
  return latest;
}
