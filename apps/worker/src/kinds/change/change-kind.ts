import { NO_MEMORY, fixPrompt, openFindings } from '@codeforge/review';
import { CodeForgeError } from '@codeforge/runtime';
import { getPull } from '@codeforge/store';
import { requireSandboxForCommands } from '@codeforge/workspace';
import { askForOutput } from '../../agent/ask-for-output.ts';
import { findFollowUpPrompt } from '../../agent/follow-up-prompt.ts';
import { recordChanges } from '../../checkout/record-changes.ts';
import type { KindDefaults, RunKind } from '../../run/run-kind.ts';
import type { Reply } from '../../run/run-result.ts';
import type { RunContext } from '../../run/run.ts';
import { checkChanges, type ChangeDraft } from './check-changes.ts';
import { withHooks } from './with-hooks.ts';

/** Writes the prompt for `/codeforge fix`, which lists the pull request's open findings. */
async function pullRequestFixPrompt({ deps, task }: RunContext): Promise<string> {
  const memory = task.pullId ? (await getPull(deps.store.db, task.pullId)).memory : null;
  return fixPrompt(task.prompt, openFindings(memory ?? NO_MEMORY));
}

function failOnBudget(error: unknown): Reply {
  if (!(error instanceof CodeForgeError && error.code === 'over_budget')) throw error;
  return { status: 'failed', answer: '', error: error.message };
}

async function changeFiles(context: RunContext, prompt: string): Promise<ChangeDraft> {
  const { task, source, workspace } = context;
  const { verify } = task.config;
  if (verify) requireSandboxForCommands(workspace.sandbox);
  if (source.checkpoint) return source.checkpoint;
  const options = { isMoreToCome: Boolean(verify) };
  const pendingReply = askForOutput(context, { prompt, access: 'write' }, options);
  const reply = await pendingReply.catch(failOnBudget);
  // A follow-up's unfinished changes must not replace those of a finished iteration.
  if (reply.status === 'failed' && task.iteration > 1)
    throw new CodeForgeError('run_failed', reply.error);
  return { reply, changes: await recordChanges(context), attempt: 1 };
}

/** An agent edits the files. Its changes are recorded, verified and, if they fail, repaired. */
export function changeKind(
  defaults: KindDefaults,
  { isPullRequestFix }: { isPullRequestFix: boolean },
): RunKind<ChangeDraft> {
  return {
    ...defaults,
    name: 'change',
    // A fix starts from a pull request's branch, from which settings and notes are never taken.
    repositorySettings: isPullRequestFix ? 'none' : 'all',
    agent: { ...defaults.agent, readsNotes: !isPullRequestFix },
    mayWrite: true,
    async work(context) {
      const prompt =
        findFollowUpPrompt(context) ??
        (isPullRequestFix ? await pullRequestFixPrompt(context) : context.task.prompt);
      return changeFiles(withHooks(context), prompt);
    },
    check: (context, draft) => checkChanges(withHooks(context), draft),
  };
}
