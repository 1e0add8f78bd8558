import { DEFAULT_MAX_REPAIRS, type Verification, type VerifyPlan } from '@codeforge/contract';
import { codeBlock } from '@codeforge/review';
import { CodeForgeError, loadPrompt } from '@codeforge/runtime';
import { askForOutput } from '../output/ask-for-output.ts';
import type { Conclusion, Setting } from '../tasks/assignment.ts';
import { recordWork } from '../tasks/record-work.ts';
import { explainStop } from '../tasks/interruption.ts';
import { storeUnchecked, type Unchecked } from './checkpoint.ts';
import { verifyWork } from './verify-work.ts';

const repairPrompt = loadPrompt<'error' | 'evidence'>(
  new URL('../../prompts/repair.md', import.meta.url),
);
const commandEvidence = loadPrompt<'command' | 'output'>(
  new URL('../../prompts/repair-command.md', import.meta.url),
);
const protectedEvidence = loadPrompt<'since' | 'globs'>(
  new URL('../../prompts/repair-protected.md', import.meta.url),
);

type Checked = Conclusion & { verification: Verification };

function showFailure({ protect = [] }: VerifyPlan, failed: Verification): string {
  const since = failed.protected_changes?.since;
  if (since) return protectedEvidence({ since, globs: codeBlock(protect.join('\n')) });
  const last = failed.commands.at(-1);
  if (!last || last.exit_code === 0) return '';
  return commandEvidence({ command: codeBlock(last.command), output: codeBlock(last.output) });
}

async function check(setting: Setting, plan: VerifyPlan, unchecked: Unchecked): Promise<Checked> {
  const { attempt, ...done } = unchecked;
  await storeUnchecked(setting, unchecked);
  return { ...done, verification: await verifyWork(setting, plan, done.work.snapshot, attempt) };
}

async function repair(setting: Setting, plan: VerifyPlan, failed: Verification): Promise<Checked> {
  const prompt = repairPrompt({ error: failed.error ?? '', evidence: showFailure(plan, failed) });
  const options = { isReply: true, isMoreToCome: true };
  const answered = await askForOutput(setting, { prompt, access: 'write' }, options);
  if (answered.failure) throw new CodeForgeError('run_failed', answered.failure);
  const work = await recordWork(setting);
  return check(setting, plan, { ...answered, work, attempt: failed.attempts + 1 });
}

/** Checks an agent's work, and has it repaired. A repair that breaks off leaves the work before it. */
export async function verifyAndRepair(
  setting: Setting,
  plan: VerifyPlan,
  first: Unchecked,
): Promise<Conclusion> {
  const { signal } = setting.run;
  const maxRepairs = plan.max_repairs ?? DEFAULT_MAX_REPAIRS;
  let latest = await check(setting, plan, first);
  while (latest.verification.attempts <= maxRepairs) {
    const { verification } = latest;
    if (verification.passed || signal.aborted) break;
    try {
      latest = await repair(setting, plan, verification);
    } catch (stop) {
      const error = `${verification.error}, and the repair broke off: ${explainStop(stop)}`;
      return { ...latest, verification: { ...verification, error }, isCheckoutDirty: true };
    }
  }
  return latest;
}
