import { NO_MEMORY, fixPrompt, openFindings } from '@codeforge/review';
import { getPull } from '@codeforge/store';
import { requireSandboxForCommands } from '@codeforge/workspace';
import { askForOutput } from '../../agent/ask-for-output.ts';
import { findFollowUpPrompt } from '../../agent/follow-up-prompt.ts';
import { recordChanges } from '../../checkout/record-changes.ts';
import type { KindDefaults, RunKind } from '../../run/run-kind.ts';
import type { UnverifiedChanges } from '../../run/run-source.ts';
import type { RunContext } from '../../run/run.ts';
import { checkChanges, judgeUnchecked } from './check-changes.ts';
import { withHooks } from './with-hooks.ts';

/** Writes the prompt for `/codeforge fix`, which lists the pull request's open findings. */
async function pullRequestFixPrompt({ deps, task }: RunContext): Promise<string> {
  const memory = task.pullId ? (await getPull(deps.store.db, task.pullId)).memory : null;
  return fixPrompt(task.prompt, openFindings(memory ?? NO_MEMORY));
}

async function changeFiles(context: RunContext, request: string): Promise<UnverifiedChanges> {
  const { task, source, workspace, environment } = context;
  const { verify } = task.config;
  if (verify) requireSandboxForCommands(workspace.sandbox);
  if (source.checkpoint?.unverified) return source.checkpoint.unverified;
  const options = { isMoreToCome: Boolean(verify) };
  if (verify) environment.expectVerification();
  const prompt = [...environment.problems, request].join('\n');
  const reply = await askForOutput(context, { prompt, access: 'write' }, options);
  return { reply, changes: await recordChanges(context), attempt: 1 };
}

/** An agent edits the files. Its changes are recorded, verified and, if they fail, repaired. */
export function changeKind(
  defaults: KindDefaults,
  { isPullRequestFix }: { isPullRequestFix: boolean },
): RunKind<UnverifiedChanges> {
  return {
    ...defaults,
    name: 'change',
    // A fix starts from a pull request's branch, from which settings and notes are never taken.
    settingsFrom: isPullRequestFix ? 'target_branch' : 'base',
    agent: { ...defaults.agent, readsNotes: !isPullRequestFix },
    mayWrite: true,
    async work(context) {
      const prompt =
        findFollowUpPrompt(context) ??
        (isPullRequestFix ? await pullRequestFixPrompt(context) : context.task.prompt);
      return changeFiles(withHooks(context), prompt);
    },
    check: (context, draft) => checkChanges(withHooks(context), draft),
    judgeUnfinished: judgeUnchecked,
  };
}
