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
import { THROUGH_AN_OUTAGE, type JobHandler } from '../core/job-handler.ts';

type Order = Extract<OutboxJob, { kind: 'command' }>;
type Work = Pick<NewTask, 'type' | 'prompt' | 'config' | 'command'>;

/** Every reply begins with a word of its own, so that none is read as a command when it comes back. */
const REPLIES = {
  help: 'The commands are `/codeforge review`, `/codeforge review full`, `/codeforge ask QUESTION`, `/codeforge fix REQUEST`, `/codeforge pause` and `/codeforge resume`. A question or request may have 20,000 characters.',
  pause: 'Reviews of this pull request are paused. `/codeforge resume` starts them again.',
  resume: 'Reviews of this pull request are on again.',
  closed: 'This pull request is closed, so nothing was done.',
  fork: 'CodeForge does not commit to a fork. Apply the change there by hand.',
  guarded: 'CodeForge does not commit to a protected branch, nor to the default one.',
};

interface Decision {
  reply?: keyof typeof REPLIES;
  work?: Work;
}

async function decide(
  { config }: WorkerDeps,
  forge: Forge,
  row: PullRow,
  pull: PullRequest,
  { command, keyName }: Order,
): Promise<Decision> {
  if (command.name === 'help' || command.name === 'pause') return { reply: command.name };
  if (pull.state !== 'open') return { reply: 'closed' };
  const headBranch = BranchName.safeParse(pull.headBranch).data;

  if (command.name === 'ask') {
    const asking = { ...forgeTaskConfig(config), pr_number: pull.number };
    return { work: { type: 'pr_review', command: 'ask', prompt: command.text, config: asking } };
  }
  if (command.name === 'fix') {
    if (pull.isFork || !headBranch) return { reply: 'fork' };
    // Our token may have rights there that the comment's author lacks.
    if (headBranch === (await forge.getDefaultBranch()) || (await forge.isProtected(headBranch)))
      return { reply: 'guarded' };
    const fixing = { ...forgeTaskConfig(config), source_branch: headBranch };
    return { work: { type: 'code', command: 'fix', prompt: command.text, config: fixing } };
  }

  if (!pull.headCommit)
    throw new CodeForgeError('provider_unavailable', 'the forge has no commit for it yet');
  const isFull = command.name === 'review' && command.isFull;
  const { prompt, config: reviewing } = reviewRequest(config, {
    ...pull,
    repoUrl: row.repoUrl,
    keyName,
    headBranch,
    isFull,
  });
  // Resuming catches up on whatever was pushed meanwhile.
  return {
    work: { type: 'pr_review', prompt, config: reviewing },
    reply: command.name === 'resume' ? 'resume' : undefined,
  };
}

/** Carries out a comment's command, if the forge says that its author may write. Others get no answer. */
export function commentCommandHandler(
  deps: WorkerDeps,
  { pullId, traceparent }: OutboxRow,
  order: Order,
): JobHandler {
  const { store, logger } = deps;
  return {
    retryPolicy: THROUGH_AN_OUTAGE,
    async perform({ id, signal }) {
      const row = await getPull(store.db, pullId ?? '');
      const holder = { ...row, providerKey: order.keyName, sealedSecrets: null };
      const { forge } = await openForgeRepo(deps, holder, signal);
      if (order.author.login === (await forge.whoAmI()) || !(await forge.canWrite(order.author))) {
        logger.info('command ignored, as its author may not give it', {
          author: order.author.login,
        });
        return {};
      }

      const { name } = order.command;
      if (name === 'pause' || name === 'resume')
        await setPaused(store.db, row.id, name === 'pause');
      const { reply, work } = await decide(
        deps,
        forge,
        row,
        await forge.getPullRequest(row.number),
        order,
      );
      if (work) {
        const { teamId, repoUrl } = row;
        const owner = {
          teamId,
          repoUrl,
          providerKey: order.keyName,
          pullId,
          traceparent,
          secrets: {},
        };
        await createTask(store, {
          ...work,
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
