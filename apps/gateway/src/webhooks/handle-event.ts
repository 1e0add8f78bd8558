import { admitTask, requireBudget, reviewRequest } from '@codeforge/admission';
import { BranchName, type TaskConfig } from '@codeforge/contract';
import type { CommentEvent, ForgeEvent, PullRequestEvent } from '@codeforge/forge';
import { sha256, type Config } from '@codeforge/runtime';
import {
  PULL_CLOSED,
  SUPERSEDED,
  addPullJob,
  createTask,
  ensurePull,
  findNewestReview,
  freeDedupeKey,
  recordCommand,
  setClosed,
  stopPullTasks,
  type CreatedTask,
  type NewTask,
  type PullRow,
  type Store,
} from '@codeforge/store';
import { parseCommand } from './parse-command.ts';

export type DeliveryResult =
  | { status: 'created'; task_id: string }
  | {
      status: 'accepted' | 'ignored' | 'skipped' | 'deduplicated';
      reason: string;
      task_id?: string;
    };

/** The repository of a verified event, and the team and the key that its review uses. */
export interface Destination {
  teamId: string;
  repoUrl: string;
  keyName: string;
  traceparent: string | undefined;
}

interface EventContext extends Destination {
  store: Store;
  config: Config;
}

function isNewest(pull: PullRow, { occurredAt }: { occurredAt?: Date }): boolean {
  return !occurredAt || !pull.lastEventAt || occurredAt >= pull.lastEventAt;
}

/**
 * Creates a review task unless it is a duplicate. If the pull request has returned to an earlier
 * commit or base after other reviews, it is reviewed again.
 */
async function createReview(
  store: Store,
  pull: PullRow,
  event: PullRequestEvent,
  newTask: NewTask,
): Promise<CreatedTask> {
  const task = await createTask(store, newTask);
  if (task.isNew || !isNewest(pull, event)) return task;
  const newest = await findNewestReview(store.db, pull.id);
  const since: Partial<TaskConfig> = newest?.config ?? {};
  const isReturn =
    since.head_sha === event.previousCommit ||
    (since.head_sha === event.headCommit && since.target_branch !== event.baseBranch);
  if (!newest || newest.id === task.id || !isReturn) return task;
  await freeDedupeKey(store.db, task.id);
  return createTask(store, newTask);
}

async function handlePush(context: EventContext, event: PullRequestEvent): Promise<DeliveryResult> {
  const { store, config, teamId, repoUrl, keyName, traceparent } = context;
  const { number, headCommit, baseBranch, previousCommit } = event;
  const pull = await ensurePull(store.db, { teamId, repoUrl, number }, event.occurredAt);
  if (isNewest(pull, event)) await setClosed(store.db, pull, false);
  const latest = pull.memory?.latest;
  if (latest?.review.verdict === 'approve' && latest.headCommit !== headCommit) {
    await store.transact((tx) =>
      addPullJob(tx, { ...pull, traceparent }, { kind: 'withdraw_approval', keyName }),
    );
  }
  if (event.isDraft && !config.code_review.review_drafts)
    return { status: 'skipped', reason: 'it is a draft, and code_review.review_drafts is off' };
  if (pull.isPaused)
    return { status: 'skipped', reason: 'its reviews are paused; comment `/codeforge resume`' };

  const source_branch = BranchName.safeParse(event.headBranch).data;
  const request = reviewRequest(config, {
    ...event,
    repoUrl,
    keyName,
    headBranch: source_branch,
    isFull: false,
  });
  const admitted = await admitTask(store, config, teamId, request);
  await requireBudget(store.db, teamId);
  // The key comes from the content and not from the delivery's id, so an edited title is a
  // duplicate, just like a redelivery.
  const dedupeKey = sha256(JSON.stringify([pull.id, headCommit, baseBranch]));
  const task = await createReview(store, pull, event, {
    ...admitted,
    openSettings: ['timeout_seconds'],
    origin: 'forge',
    pullId: pull.id,
    dedupeKey,
    traceparent,
  });

  // Stop only the reviews that this event makes outdated. The worker asks the forge and handles the
  // rest.
  if (isNewest(pull, event)) {
    await stopPullTasks(
      store,
      pull.id,
      SUPERSEDED,
      ({ command, config: { head_sha, target_branch } }) =>
        !command &&
        (head_sha === headCommit ? target_branch !== baseBranch : head_sha === previousCommit),
    );
  }
  if (task.isNew) return { status: 'created', task_id: task.id };
  return {
    status: 'deduplicated',
    reason: 'this commit has been reviewed, or is being reviewed',
    task_id: task.id,
  };
}

/**
 * Queues a comment's command. A worker later asks the forge whether the author may give commands.
 */
async function handleComment(
  { store, keyName, ...to }: EventContext,
  event: CommentEvent,
): Promise<DeliveryResult> {
  const command = parseCommand(event.body);
  if (event.isBot) return { status: 'ignored', reason: 'its author is a bot' };
  if (!command) return { status: 'ignored', reason: 'the comment does not begin with /codeforge' };
  const pull = await ensurePull(store.db, {
    teamId: to.teamId,
    repoUrl: to.repoUrl,
    number: event.number,
  });
  // The comment's id alone is not unique, because GitHub numbers line comments and plain comments
  // separately.
  const key = sha256(`${event.commentId} ${event.author.id} ${event.body}`).slice(0, 16);
  return store.transact(async (tx): Promise<DeliveryResult> => {
    if (!(await recordCommand(tx, pull.id, key)))
      return { status: 'deduplicated', reason: 'this command was taken before' };
    await addPullJob(
      tx,
      { ...pull, traceparent: to.traceparent },
      { kind: 'command', command, author: event.author, keyName },
    );
    return { status: 'accepted', reason: 'the command runs if its author has write access' };
  });
}

export async function handleEvent(
  context: EventContext,
  event: Exclude<ForgeEvent, { kind: 'other' }>,
): Promise<DeliveryResult> {
  if (event.kind === 'pull_request') return handlePush(context, event);
  if (event.kind === 'comment') return handleComment(context, event);
  const { store, teamId, repoUrl } = context;
  const pull = await ensurePull(
    store.db,
    { teamId, repoUrl, number: event.number },
    event.occurredAt,
  );
  if (isNewest(pull, event)) {
    await setClosed(store.db, pull, true);
    await stopPullTasks(store, pull.id, PULL_CLOSED, () => true);
  }
  return { status: 'ignored', reason: 'it is closed; any review under way is canceled' };
}
