import { findVerificationFault, type PullRequestAnswer } from '@codeforge/contract';
import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError, createMask } from '@codeforge/runtime';
import {
  changeTask,
  getTask,
  listPullRequests,
  lockTask,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import { inRepo } from '../repositories/extra-repo.ts';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { openForgeRepo } from '../repositories/repo-access.ts';
import { persist } from '../core/retries.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import { THROUGH_AN_OUTAGE, WHILE_A_CLIENT_WAITS, type JobHandler } from '../core/job-handler.ts';
import { listShares, type Share } from './list-repo-changes.ts';
import {
  ensureLinked,
  planShare,
  publishShare,
  type OpenShare,
  type Plan,
} from './publish-repo-change.ts';
import type { Occasion, Order } from './pull-request-text.ts';

type Recorded = Pick<TaskRow, 'branch' | 'prUrl' | 'prNumber' | 'pushedCommit' | 'extraPulls'>;

/** What the task is to remember, once a share has its pull request. */
function record(earlier: Recorded, { holder, snapshot }: Share, pull: PullRequest): Recorded {
  const name = holder.extraName;
  const pushed = { prUrl: pull.url, prNumber: pull.number, pushedCommit: snapshot.headCommit };
  if (!name) return { ...earlier, ...pushed };
  const known = earlier.extraPulls ?? [];
  const extraPulls = [...known.filter((other) => other.name !== name), { ...pushed, name }];
  const isShown = known.some((other) => other.name === name && other.prUrl === earlier.prUrl);
  const prUrl = isShown || !earlier.prUrl ? pull.url : earlier.prUrl;
  return { ...earlier, prUrl, extraPulls };
}

/** Every repository is searched for secrets before any is pushed to. One that a person closed is left so. */
async function planAll(
  deps: WorkerDeps,
  task: TaskRow,
  order: Order,
  signal: AbortSignal,
): Promise<{ plans: Plan[]; occasion: Occasion }> {
  const { shares, ownHead } = await listShares(deps.store.db, task, order);
  const opened: OpenShare[] = [];
  for (const share of shares) {
    const repo = await inRepo(share.holder.extraName, openForgeRepo(deps, share.holder, signal));
    opened.push({ ...share, ...repo });
  }
  // Only now, as opening a repository may mint a token.
  const secrets = await listKnownSecrets(deps, task);
  const all: Plan[] = [];
  for (const share of opened)
    all.push(await inRepo(share.holder.extraName, planShare(share, order.branch, secrets)));

  const plans = all.filter(({ status, pull }) => status === 'due' || pull.state === 'merged');
  if (plans.length === 0) {
    const closed = all.map(({ pull }) => pull?.url).join(' and ');
    const message = `${closed} ${all.length > 1 ? 'were' : 'was'} closed, and the task has nothing new; reopen it there`;
    throw new CodeForgeError('conflict', message);
  }
  const fault = findVerificationFault(task.verification, ownHead);
  return { plans, occasion: { task, order, fault, mask: createMask(secrets) } };
}

async function publishAll(
  { store }: WorkerDeps,
  plans: Plan[],
  occasion: Occasion,
): Promise<{ recorded: Recorded; pulls: PullRequest[] }> {
  const { task, order } = occasion;
  const { prUrl, prNumber, pushedCommit, extraPulls } = task;
  let recorded: Recorded = { branch: order.branch, prUrl, prNumber, pushedCommit, extraPulls };
  const pulls = new Map(plans.map((plan) => [plan, plan.pull]));
  const linksOf = (plan: Plan): string[] =>
    plans.flatMap((other) => (other === plan ? [] : (pulls.get(other)?.url ?? [])));

  for (const plan of plans) {
    const { share } = plan;
    const pull = await inRepo(share.holder.extraName, publishShare(plan, occasion, linksOf(plan)));
    pulls.set(plan, pull);
    recorded = record(recorded, share, pull);
    // A later one may fail, and this one be merged before the next try, which must not open it again.
    if (plans.length > 1) await persist(store, (tx) => changeTask(tx, task, { set: recorded }));
  }
  for (const [plan, pull] of pulls) {
    const { share } = plan;
    if (pull) await inRepo(share.holder.extraName, ensureLinked(share, pull, linksOf(plan)));
  }
  return { recorded, pulls: [...pulls.values()].flatMap((pull) => pull ?? []) };
}

function answerWith(task: TaskRow, { branch }: Order, pulls: PullRequest[]): PullRequestAnswer {
  const [first] = pulls;
  if (!first) throw new Error('no pull request was published');
  const pull_requests = listPullRequests(task)?.filter(({ pr_url }) =>
    pulls.some(({ url }) => url === pr_url),
  );
  return { pr_url: first.url, pr_number: first.number, branch, pull_requests };
}

/** Opens a pull request in each repository that a task changed, or brings it up to date, and links them. */
export function createPrHandler(deps: WorkerDeps, ref: TaskRef, order: Order): JobHandler {
  return {
    retryPolicy: order.isUnattended ? THROUGH_AN_OUTAGE : WHILE_A_CLIENT_WAITS,

    async perform({ signal }) {
      const task = await getTask(deps.store.db, ref);
      const { plans, occasion } = await planAll(deps, task, order, signal);
      const { recorded, pulls } = await publishAll(deps, plans, occasion);
      const answer = answerWith({ ...task, ...recorded }, order, pulls);
      return {
        answer,
        settle: async (tx) =>
          changeTask(tx, await lockTask(tx.db, ref), {
            move: 'recordPr',
            set: recorded,
            events: [{ type: 'git', event: 'pr_created', data: answer }],
          }),
      };
    },

    giveUp: (error) => async (tx) =>
      changeTask(tx, await lockTask(tx.db, ref), {
        move: 'abandonPr',
        events: [{ type: 'git', event: 'pr_failed', data: { error } }],
      }),
  };
}
