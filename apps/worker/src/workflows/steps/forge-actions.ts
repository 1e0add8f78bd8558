import { isTaskBranch } from '@codeforge/admission';
import { isNothingToReport } from '@codeforge/contract';
import { connectForge, connectProject } from '@codeforge/forge';
import { ensureNote, withoutQuickActions } from '@codeforge/review';
import { invalidField, truncate } from '@codeforge/runtime';
import type { Action } from '@codeforge/workflows';
import type { StepContext, StepWork } from './step-work.ts';
import { openStepRepo } from './open-step-repo.ts';

const MAX_COMMENT_CHARACTERS = 60_000;
/** This limit leaves room for the rest of a prompt. */
const MAX_LOG_CHARACTERS = 30_000;

function subjectOf({ issue_number, pr_number }: Action<'comment' | 'label'>): {
  kind: 'issue' | 'pull_request';
  number: number;
} {
  if (pr_number) return { kind: 'pull_request', number: pr_number };
  if (issue_number) return { kind: 'issue', number: issue_number };
  throw invalidField('issue_number', 'field is required, or else pr_number');
}

export async function comment(context: StepContext, step: Action<'comment'>): Promise<StepWork> {
  const { kind, number } = subjectOf(step);
  if (isNothingToReport(step.body)) return { result: { posted: false } };
  const { repo, access } = await openStepRepo(context, step);
  const forge = connectForge(repo, access);
  const notes = kind === 'issue' ? { ...forge, ...connectProject(repo, access).issueNotes } : forge;
  const body = withoutQuickActions(truncate(step.body, MAX_COMMENT_CHARACTERS));
  await ensureNote(notes, number, context.idempotencyKey, body);
  return { result: { posted: true } };
}

export async function label(context: StepContext, step: Action<'label'>): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const change = { add: step.add.filter(Boolean), remove: step.remove.filter(Boolean) };
  await connectProject(repo, access).changeLabels(subjectOf(step), change);
  return { result: {} };
}

export async function setStatus(
  context: StepContext,
  step: Action<'set_status'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const { commit, state, context: statusContext, description, url } = step;
  await connectProject(repo, access).setCommitStatus(commit, {
    state,
    context: statusContext,
    description,
    url,
  });
  return { result: {} };
}

export async function readCiRun(
  context: StepContext,
  step: Action<'read_ci_run'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const { hasFailed, isFork, ...run } = await connectProject(repo, access).getCiRun(step.run_id);
  const isOwn = isTaskBranch(run.branch ?? '', context.deps.config.git.branch_prefix);
  return { result: { ...run, has_failed: hasFailed, is_fork: isFork, is_own_branch: isOwn } };
}

export async function readCiLog(
  context: StepContext,
  step: Action<'read_ci_log'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(context, step);
  const jobs = await connectProject(repo, access).readFailedJobs(step.run_id, MAX_LOG_CHARACTERS);
  return { result: { jobs, log: jobs.map(({ name, log }) => `### ${name}\n${log}`).join('\n\n') } };
}
