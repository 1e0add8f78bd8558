import { admitTask, requireBudget } from '@codeforge/admission';
import {
  Prompt,
  TaskRequest,
  hasChanges,
  parseExplained,
  type Hooks,
  type TrackerIssue,
} from '@codeforge/contract';
import { unlessRefused } from '@codeforge/forge';
import { CodeForgeError, createMask, loadPrompt } from '@codeforge/runtime';
import {
  addTask,
  changeTask,
  instructTask,
  recordAudit,
  saveClaim,
  type NewClaim,
  type Store,
  type StoredClaim,
  type Transaction,
} from '@codeforge/store';
import { readsComments, renderPrompt } from '@codeforge/workflows';
import { listTeamSecrets } from '../core/known-secrets.ts';
import { publisherOf, queueAutoPullRequest } from '../publish/queue-auto-pull-request.ts';
import { RECONSIDER_MS, refusalBasis } from './plan-claims.ts';
import { commit, type PollContext } from './poll.ts';

/** The prompt's first line becomes the pull request's title. */
const issuePrompt = loadPrompt<'identifier' | 'title' | 'request'>(
  new URL('../../prompts/backlog-issue.md', import.meta.url),
);

type PromptResult = { prompt: string } | { refusal: string };
/** Queues the work, and returns its task's id. */
type QueueWork = (tx: Transaction) => Promise<string>;

async function buildPrompt(
  poll: PollContext,
  issue: TrackerIssue,
  attempt: number | null,
): Promise<PromptResult> {
  const { deps, backlog, file, tracker } = poll;
  const objection =
    backlog.requiresWriteAccess &&
    (await tracker.findDistrustReason(issue).catch((error: unknown) => {
      // A rejection affects only this issue, so it must not block the issues after it.
      if (error instanceof CodeForgeError && error.code === 'provider_refused')
        return error.message;
      throw error;
    }));
  if (objection) return { refusal: objection };
  const mask = createMask(await listTeamSecrets(deps, backlog.teamId));
  const isWritersOnly = backlog.requiresWriteAccess;
  const comments = readsComments(file.template)
    ? await tracker.listComments(issue, { isWritersOnly })
    : [];
  try {
    const request = await renderPrompt(file.template, { issue: { ...issue, comments }, attempt });
    const title = issue.title.replaceAll(/\s+/g, ' ');
    const prompt = mask(issuePrompt({ identifier: issue.identifier, title, request }));
    const checked = parseExplained(Prompt, prompt, 'prompt');
    return checked.ok ? { prompt } : { refusal: checked.message };
  } catch (error) {
    if (error instanceof CodeForgeError) return { refusal: error.message };
    throw error;
  }
}

function hooksOf({ file }: PollContext): Hooks | undefined {
  const { hooks } = file.settings;
  return (hooks.after_create ?? hooks.before_run ?? hooks.after_run) ? hooks : undefined;
}

/**
 * If the work is good but its pull request failed to open, only the pull request is retried, so the
 * work is not paid for twice.
 */
function findUnpublished(
  { deps, backlog }: PollContext,
  { status, task, headCommit }: StoredClaim,
): QueueWork | undefined {
  const isGood =
    task?.status === 'completed' && hasChanges(task.changes) && task.verification?.passed !== false;
  if (status !== 'retrying' || !isGood || !headCommit || task.pushedCommit === headCommit)
    return undefined;
  const publisher = publisherOf(deps);
  return async (tx) => {
    await queueAutoPullRequest(tx, publisher, { id: task.id, teamId: backlog.teamId });
    return task.id;
  };
}

/** While its pull request is open, an issue keeps its task, and so its branch and conversation. */
async function findFollowUp(
  poll: PollContext,
  { task, headCommit }: StoredClaim,
  prompt: string,
): Promise<QueueWork | undefined> {
  if (!task?.prNumber || task.status === 'failed' || !headCommit) return undefined;
  const pull = await unlessRefused([404], poll.forge.getPullRequest(task.prNumber));
  if (pull?.state !== 'open') return undefined;
  return async (tx) => {
    const storeInTx: Store = { ...poll.deps.store, transact: (change) => change(tx) };
    const queued = await instructTask(
      storeInTx,
      { id: task.id, teamId: poll.backlog.teamId },
      prompt,
    );
    await changeTask(tx, queued, { set: { config: { ...queued.config, hooks: hooksOf(poll) } } });
    return task.id;
  };
}

async function admitNewTask(
  poll: PollContext,
  issue: TrackerIssue,
  prompt: string,
): Promise<QueueWork> {
  const {
    deps: { store, config },
    backlog,
    file,
  } = poll;
  const { agent, codex } = file.settings;
  const seconds = codex.turn_timeout_ms && Math.ceil(codex.turn_timeout_ms / 1000);
  const request = TaskRequest.parse({
    repo_url: backlog.repoUrl,
    provider_key: backlog.providerKey,
    prompt,
    metadata: { backlog: backlog.name, issue: issue.identifier, issue_url: issue.url },
    config: {
      cli: agent.cli,
      profile: backlog.profile,
      source_branch: backlog.branch,
      timeout_seconds: seconds && Math.min(seconds, config.tasks.max_timeout_seconds),
      auto_create_pr: true,
    },
  });
  const task = await admitTask(store, config, backlog.teamId, request);
  return (tx) =>
    addTask(tx, store.vault, { ...task, config: { ...task.config, hooks: hooksOf(poll) } });
}

/**
 * Claims an issue and queues its work in one commit, or records the refusal and returns false. A
 * problem that affects every issue, such as a spent budget, is thrown and costs no issue an
 * attempt.
 */
export async function startAttempt(
  poll: PollContext,
  issue: TrackerIssue,
  earlier: StoredClaim | undefined,
): Promise<boolean> {
  const { deps, backlog, rules } = poll;
  const { id: issueId, identifier, title, url, state } = issue;
  const seen = { backlogId: backlog.id, issueId, identifier, title, url, state };
  const attempts = earlier?.attempts ?? 0;
  await requireBudget(deps.store.db, backlog.teamId);

  const built = await buildPrompt(poll, issue, attempts || null);
  if ('refusal' in built) {
    const retryAt = new Date(rules.now.getTime() + RECONSIDER_MS);
    const refused: NewClaim = {
      ...seen,
      status: 'refused',
      error: built.refusal,
      basis: refusalBasis(issue, rules),
      retryAt,
    };
    await commit(poll, ({ db }) => saveClaim(db, refused));
    return false;
  }

  const queueWork =
    (earlier &&
      (findUnpublished(poll, earlier) ?? (await findFollowUp(poll, earlier, built.prompt)))) ??
    (await admitNewTask(poll, issue, built.prompt));
  const failures = earlier?.status === 'gave_up' ? 0 : (earlier?.failures ?? 0);
  await commit(poll, async (tx) => {
    const taskId = await queueWork(tx);
    const cleared = { retryAt: null, basis: null, error: null };
    await saveClaim(tx.db, {
      ...seen,
      ...cleared,
      status: 'working',
      taskId,
      attempts: attempts + 1,
      failures,
    });
    const details = { issue: identifier, task_id: taskId };
    await recordAudit(tx.db, {
      actor: 'worker',
      teamId: backlog.teamId,
      action: 'backlog.claim',
      target: backlog.name,
      details,
    });
  });
  return true;
}
