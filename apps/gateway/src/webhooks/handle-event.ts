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
  noteCommand,
  stopPullTasks,
  type CreatedTask,
  type NewTask,
  type PullRow,
  type Store,
} from '@codeforge/store';
import { parseCommand } from './parse-command.ts';

export type Verdict =
  | { status: 'created'; task_id: string }
  | {
      status: 'accepted' | 'ignored' | 'skipped' | 'deduplicated';
      reason: string;
      task_id?: string;
    };

/** A verified event's repository, and whose review it is. */
export interface Destination {
  teamId: string;
  repoUrl: string;
  keyName: string;
  traceparent: string | undefined;
}

interface Intake extends Destination {
  store: Store;
  config: Config;
}

function isNewest(pull: PullRow, { occurredAt }: { occurredAt?: Date }): boolean {
  return !occurredAt || !pull.lastEventAt || occurredAt >= pull.lastEventAt;
}

/** A branch can come back to a commit, or a base, that was reviewed before others were. */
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

async function takePush(intake: Intake, event: PullRequestEvent): Promise<Verdict> {
  const { store, config, teamId, repoUrl, keyName, traceparent } = intake;
  const { number, headCommit, baseBranch, previousCommit } = event;
  const pull = await ensurePull(store.db, { teamId, repoUrl, number }, event.occurredAt);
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
  // By content and not by delivery id, so an edited title is a repeat just as a redelivery is.
  const dedupeKey = sha256(JSON.stringify([pull.id, headCommit, baseBranch]));
  const task = await createReview(store, pull, event, {
    ...admitted,
    origin: 'forge',
    pullId: pull.id,
    dedupeKey,
    traceparent,
  });

  // Only what this event itself outdates. The worker asks the forge, and sees to the rest.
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

/** Who may give commands is the forge's to say, and a worker asks it. */
async function takeComment(
  { store, keyName, ...to }: Intake,
  event: CommentEvent,
): Promise<Verdict> {
  const command = parseCommand(event.body);
  if (event.isBot) return { status: 'ignored', reason: 'its author is a bot' };
  if (!command) return { status: 'ignored', reason: 'the comment does not begin with /codeforge' };
  const pull = await ensurePull(store.db, {
    teamId: to.teamId,
    repoUrl: to.repoUrl,
    number: event.number,
  });
  // GitHub numbers line comments and plain ones apart.
  const key = sha256(`${event.commentId} ${event.author.id} ${event.body}`).slice(0, 16);
  return store.transact(async (tx): Promise<Verdict> => {
    if (!(await noteCommand(tx, pull.id, key)))
      return { status: 'deduplicated', reason: 'this command was taken before' };
    await addPullJob(
      tx,
      { ...pull, traceparent: to.traceparent },
      { kind: 'command', command, author: event.author, keyName },
    );
    return { status: 'accepted', reason: 'the command runs if its author has write access' };
  });
}

export async function takeEvent(
  intake: Intake,
  event: Exclude<ForgeEvent, { kind: 'other' }>,
): Promise<Verdict> {
  if (event.kind === 'pull_request') return takePush(intake, event);
  if (event.kind === 'comment') return takeComment(intake, event);
  const { store, teamId, repoUrl } = intake;
  const pull = await ensurePull(
    store.db,
    { teamId, repoUrl, number: event.number },
    event.occurredAt,
  );
  if (isNewest(pull, event)) await stopPullTasks(store, pull.id, PULL_CLOSED, () => true);
  return { status: 'ignored', reason: 'it is closed; any review under way is canceled' };
}
