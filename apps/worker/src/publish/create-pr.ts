import { findVerificationProblem, type PullRequestAnswer } from '@codeforge/contract';
import type { PullRequest } from '@codeforge/forge';
import { CodeForgeError, createMask } from '@codeforge/runtime';
import {
  changeTask,
  endCreatingPr,
  getTask,
  listPullRequests,
  type TaskRef,
  type TaskRow,
} from '@codeforge/store';
import { findCommitter } from '../repositories/commit-identity.ts';
import { withRepoNameInErrors } from '../repositories/extra-repo.ts';
import { listKnownSecrets } from '../core/known-secrets.ts';
import { openForgeRepo } from '../repositories/repo-access.ts';
import { persist } from '../core/retries.ts';
import type { WorkerDeps } from '../core/worker-deps.ts';
import {
  BACKGROUND_RETRY_POLICY,
  INTERACTIVE_RETRY_POLICY,
  type JobHandler,
} from '../core/job-handler.ts';
import { listRepoChanges, type RepoChange } from './list-repo-changes.ts';
import {
  ensureLinked,
  planRepoChange,
  publishRepoChange,
  type OpenRepoChange,
  type PublishPlan,
} from './publish-repo-change.ts';
import type { PublishContext, CreatePrJob } from './pull-request-text.ts';

type PullRequestColumns = Pick<
  TaskRow,
  'branch' | 'prUrl' | 'prNumber' | 'pushedCommit' | 'extraPulls'
>;

/** Adds one repository's pull request to the columns that are stored on the task. */
function addPullRequest(
  earlier: PullRequestColumns,
  { owner, snapshot }: RepoChange,
  pull: PullRequest,
): PullRequestColumns {
  const name = owner.extraName;
  const pushed = { prUrl: pull.url, prNumber: pull.number, pushedCommit: snapshot.headCommit };
  if (!name) return { ...earlier, ...pushed };
  const known = earlier.extraPulls ?? [];
  const extraPulls = [...known.filter((other) => other.name !== name), { ...pushed, name }];
  const isPrimary = known.some((other) => other.name === name && other.prUrl === earlier.prUrl);
  const prUrl = isPrimary || !earlier.prUrl ? pull.url : earlier.prUrl;
  return { ...earlier, prUrl, extraPulls };
}

/**
 * Plans every repository first, so that all are scanned for secrets before any push. A pull request
 * that a person closed stays closed, unless the task has new changes for it.
 */
async function planAll(
  deps: WorkerDeps,
  task: TaskRow,
  job: CreatePrJob,
  signal: AbortSignal,
): Promise<{ plans: PublishPlan[]; context: PublishContext }> {
  const { changes, mainHead } = await listRepoChanges(deps.store.db, task, job);
  const opened: OpenRepoChange[] = [];
  for (const change of changes) {
    const repo = await withRepoNameInErrors(
      change.owner.extraName,
      openForgeRepo(deps, change.owner, signal),
    );
    const committer = await withRepoNameInErrors(
      change.owner.extraName,
      findCommitter(deps, change.owner, repo.forge),
    );
    opened.push({ ...change, ...repo, committer });
  }
  // The secrets are listed last, because opening a repository may create a token.
  const secrets = await listKnownSecrets(deps, task);
  const all: PublishPlan[] = [];
  for (const change of opened)
    all.push(
      await withRepoNameInErrors(
        change.owner.extraName,
        planRepoChange(change, job.branch, secrets),
      ),
    );

  const plans = all.filter(({ status, pull }) => status === 'due' || pull.state === 'merged');
  if (plans.length === 0) {
    const closed = all.map(({ pull }) => pull?.url).join(' and ');
    const message = `${closed} ${all.length > 1 ? 'were' : 'was'} closed, and the task has nothing new; reopen it there`;
    throw new CodeForgeError('conflict', message);
  }
  const verificationProblem = findVerificationProblem(task.verification, mainHead);
  return { plans, context: { task, job, verificationProblem, mask: createMask(secrets) } };
}

async function publishAll(
  { store }: WorkerDeps,
  plans: PublishPlan[],
  context: PublishContext,
): Promise<{ columns: PullRequestColumns; pulls: PullRequest[] }> {
  const { task, job } = context;
  const { prUrl, prNumber, pushedCommit, extraPulls } = task;
  let columns: PullRequestColumns = {
    branch: job.branch,
    prUrl,
    prNumber,
    pushedCommit,
    extraPulls,
  };
  const pulls = new Map(plans.map((plan) => [plan, plan.pull]));
  const otherUrls = (plan: PublishPlan): string[] =>
    plans.flatMap((other) => (other === plan ? [] : (pulls.get(other)?.url ?? [])));

  for (const plan of plans) {
    const { change } = plan;
    const pull = await withRepoNameInErrors(
      change.owner.extraName,
      publishRepoChange(plan, context, otherUrls(plan)),
    );
    pulls.set(plan, pull);
    columns = addPullRequest(columns, change, pull);
    // Store each pull request at once. If a later repository fails and this pull request is merged
    // before the retry, the retry must not open it again.
    if (plans.length > 1) await persist(store, (tx) => changeTask(tx, task, { set: columns }));
  }
  for (const [plan, pull] of pulls) {
    const { change } = plan;
    if (pull)
      await withRepoNameInErrors(
        change.owner.extraName,
        ensureLinked(change, pull, otherUrls(plan)),
      );
  }
  return { columns, pulls: [...pulls.values()].flatMap((pull) => pull ?? []) };
}

function buildAnswer(
  task: TaskRow,
  { branch }: CreatePrJob,
  pulls: PullRequest[],
): PullRequestAnswer {
  const [first] = pulls;
  if (!first) throw new Error('no pull request was published');
  const pull_requests = listPullRequests(task)?.filter(({ pr_url }) =>
    pulls.some(({ url }) => url === pr_url),
  );
  return { pr_url: first.url, pr_number: first.number, branch, pull_requests };
}

/** Opens or updates a pull request in each repository that a task changed, and links them. */
export function createPrHandler(deps: WorkerDeps, ref: TaskRef, job: CreatePrJob): JobHandler {
  return {
    retryPolicy: job.isUnattended ? BACKGROUND_RETRY_POLICY : INTERACTIVE_RETRY_POLICY,

    async perform({ signal }) {
      const task = await getTask(deps.store.db, ref);
      const { plans, context } = await planAll(deps, task, job, signal);
      const { columns, pulls } = await publishAll(deps, plans, context);
      const answer = buildAnswer({ ...task, ...columns }, job, pulls);
      return {
        answer,
        save: async (tx) =>
          endCreatingPr(tx, ref, {
            move: 'recordPr',
            set: columns,
            events: [{ type: 'git', event: 'pr_created', data: answer }],
          }),
      };
    },

    giveUp: (error) => async (tx) =>
      endCreatingPr(tx, ref, {
        move: 'abandonPr',
        events: [{ type: 'git', event: 'pr_failed', data: { error } }],
      }),
  };
}
