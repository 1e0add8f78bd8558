import { forgeTaskConfig, reviewRequest } from '@codeforge/admission';
import { BranchName } from '@codeforge/contract';
import type { Forge, PullRequest } from '@codeforge/forge';
import { ensureNote } from '@codeforge/review';
import {
  createTask,
  getPull,
  setPaused,
  type OutboxJob,
  type NewTask,
  type OutboxRow,
  type PullRow,
} from '@codeforge/store';
import { CodeForgeError } from '@codeforge/runtime';
import { openForgeRepo } from '../repositories/repo-access.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { BACKGROUND_RETRY_POLICY, type JobHandler } from '../core/job-handler.ts';

type CommandJob = Extract<OutboxJob, { kind: 'command' }>;
type TaskFields = Pick<NewTask, 'type' | 'prompt' | 'config' | 'command' | 'openSettings'>;

/** No reply starts with `/codeforge`, so a reply's own webhook is never read as a command. */
const REPLIES = {
  help: 'The commands are `/codeforge review`, `/codeforge review full`, `/codeforge ask QUESTION`, `/codeforge fix REQUEST`, `/codeforge pause` and `/codeforge resume`. A question or request may have 20,000 characters.',
  pause: 'Reviews of this pull request are paused. `/codeforge resume` starts them again.',
  resume: 'Reviews of this pull request are on again.',
  closed: 'This pull request is closed, so nothing was done.',
  fork: 'CodeForge does not commit to a fork. Apply the change there by hand.',
  protectedBranch: 'CodeForge does not commit to a protected branch, nor to the default one.',
};

interface Decision {
  reply?: keyof typeof REPLIES;
  task?: TaskFields;
}

async function decide(
  { config }: WorkerDeps,
  forge: Forge,
  row: PullRow,
  pull: PullRequest,
  { command, keyName }: CommandJob,
): Promise<Decision> {
  if (command.name === 'help' || command.name === 'pause') return { reply: command.name };
  if (pull.state !== 'open') return { reply: 'closed' };
  const headBranch = BranchName.safeParse(pull.headBranch).data;

  if (command.name === 'ask') {
    const askConfig = { ...forgeTaskConfig(config, 'pr_review'), pr_number: pull.number };
    return { task: { type: 'pr_review', command: 'ask', prompt: command.text, config: askConfig } };
  }
  if (command.name === 'fix') {
    if (pull.isFork || !headBranch) return { reply: 'fork' };
    // Our token may be allowed to push to these branches when the comment's author is not.
    if (headBranch === (await forge.getDefaultBranch()) || (await forge.isProtected(headBranch)))
      return { reply: 'protectedBranch' };
    const fixConfig = { ...forgeTaskConfig(config, 'code'), source_branch: headBranch };
    return {
      task: {
        type: 'code',
        command: 'fix',
        prompt: command.text,
        config: fixConfig,
        openSettings: ['environment'],
      },
    };
  }

  if (!pull.headCommit)
    throw new CodeForgeError('provider_unavailable', 'the forge has no commit for it yet');
  const isFull = command.name === 'review' && command.isFull;
  const { prompt, config: reviewConfig } = reviewRequest(config, {
    ...pull,
    repoUrl: row.repoUrl,
    keyName,
    headBranch,
    isFull,
  });
  // `resume` starts a review too, to cover whatever was pushed during the pause.
  return {
    task: { type: 'pr_review', prompt, config: reviewConfig, openSettings: ['timeout_seconds'] },
    reply: command.name === 'resume' ? 'resume' : undefined,
  };
}

/** Runs a comment's command if its author has write access. Other authors get no reply. */
export function commentCommandHandler(
  deps: WorkerDeps,
  { pullId, traceparent }: OutboxRow,
  job: CommandJob,
): JobHandler {
  const { store, logger } = deps;
  return {
    retryPolicy: BACKGROUND_RETRY_POLICY,
    async perform({ id, signal }) {
      const row = await getPull(store.db, pullId ?? '');
      const repoOwner = { ...row, providerKey: job.keyName, sealedSecrets: null };
      const { forge } = await openForgeRepo(deps, repoOwner, signal);
      if (job.author.login === (await forge.whoAmI()) || !(await forge.canWrite(job.author))) {
        logger.info('command ignored, as its author may not give it', {
          author: job.author.login,
        });
        return {};
      }

      const { name } = job.command;
      if (name === 'pause' || name === 'resume')
        await setPaused(store.db, row.id, name === 'pause');
      const { reply, task } = await decide(
        deps,
        forge,
        row,
        await forge.getPullRequest(row.number),
        job,
      );
      if (task) {
        const { teamId, repoUrl } = row;
        const owner = {
          teamId,
          repoUrl,
          providerKey: job.keyName,
          pullId,
          traceparent,
          secrets: {},
        };
        await createTask(store, {
          ...task,
          ...owner,
          origin: 'forge',
          idempotencyKey: `command:${id}`,
        });
      }
      if (reply) await ensureNote(forge, row.number, id, REPLIES[reply]);
      return {};
    },
  };
}
