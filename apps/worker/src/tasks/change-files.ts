import { CodeForgeError } from '@codeforge/runtime';
import { requireSandboxForCommands, readTreeId } from '@codeforge/workspace';
import { askForOutput, type Answered } from '../output/ask-for-output.ts';
import { carryVerification } from '../verification/carry-verification.ts';
import { verifyAndRepair } from '../verification/repair-work.ts';
import { findBreach } from '../verification/verify-work.ts';
import type { Conclusion, Setting } from './assignment.ts';
import { recordWork } from './record-work.ts';

/** The work of a `code` task: the agent's changes, recorded and verified. */
export async function changeFiles(setting: Setting, prompt: string): Promise<Conclusion> {
  const { run, source, workspace } = setting;
  const { task } = run;
  const { verify } = task.config;
  if (verify) requireSandboxForCommands(workspace.sandbox);
  if (verify && source.unchecked) return verifyAndRepair(setting, verify, source.unchecked);
  const options = { isMoreToCome: Boolean(verify) };
  const answered = await askForOutput(setting, { prompt, access: 'write' }, options).catch(
    (error: unknown): Answered => {
      if (!(error instanceof CodeForgeError && error.code === 'over_budget')) throw error;
      return { answer: '', failure: error.message };
    },
  );
  // A follow-up's half-done work would replace a whole iteration's.
  if (answered.failure && task.iteration > 1)
    throw new CodeForgeError('run_failed', answered.failure);

  const work = await recordWork(setting);
  if (!verify) {
    const earlier = task.verification ? [task.verification] : [];
    const verification = await carryVerification(workspace.git, earlier, work.snapshot);
    return { ...answered, work, verification };
  }
  if (!answered.failure) return verifyAndRepair(setting, verify, { ...answered, work, attempt: 1 });

  // Another task may take these files over, and must not take them for good ones.
  const commit = work.snapshot.headCommit;
  const tree = await readTreeId(workspace.git, commit);
  const error = 'the task failed before its files were checked';
  const breach = await findBreach(setting, verify.protect ?? [], work.snapshot);
  const verification = { ...breach, passed: false, attempts: 0, tree, commit, commands: [], error };
  return { ...answered, work, verification };
}
