import { isNothingToReport } from '@codeforge/contract';
import { connectForge, connectProject } from '@codeforge/forge';
import { ensureNote, withoutQuickActions } from '@codeforge/review';
import { invalidField, truncate } from '@codeforge/runtime';
import type { Action } from '@codeforge/workflows';
import type { StepSetting, StepWork } from './step-work.ts';
import { openStepRepo } from './open-step-repo.ts';

const MAX_COMMENT_CHARACTERS = 60_000;
/** It leaves room for the rest of a prompt. */
const MAX_LOG_CHARACTERS = 30_000;

function subjectOf({ issue_number, pr_number }: Action<'comment' | 'label'>): {
  kind: 'issue' | 'pull_request';
  number: number;
} {
  if (pr_number) return { kind: 'pull_request', number: pr_number };
  if (issue_number) return { kind: 'issue', number: issue_number };
  throw invalidField('issue_number', 'field is required, or else pr_number');
}

export async function comment(setting: StepSetting, step: Action<'comment'>): Promise<StepWork> {
  const { kind, number } = subjectOf(step);
  if (isNothingToReport(step.body)) return { result: { posted: false } };
  const { repo, access } = await openStepRepo(setting, step);
  const forge = connectForge(repo, access);
  const notes = kind === 'issue' ? { ...forge, ...connectProject(repo, access).issueNotes } : forge;
  const body = withoutQuickActions(truncate(step.body, MAX_COMMENT_CHARACTERS));
  await ensureNote(notes, number, setting.outboxJobId, body);
  return { result: { posted: true } };
}

export async function label(setting: StepSetting, step: Action<'label'>): Promise<StepWork> {
  const { repo, access } = await openStepRepo(setting, step);
  const change = { add: step.add.filter(Boolean), remove: step.remove.filter(Boolean) };
  await connectProject(repo, access).changeLabels(subjectOf(step), change);
  return { result: {} };
}

export async function setStatus(
  setting: StepSetting,
  step: Action<'set_status'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(setting, step);
  const { commit, state, context, description, url } = step;
  await connectProject(repo, access).setCommitStatus(commit, { state, context, description, url });
  return { result: {} };
}

export async function readCiRun(
  setting: StepSetting,
  step: Action<'read_ci_run'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(setting, step);
  const { hasFailed, isFork, ...run } = await connectProject(repo, access).getCiRun(step.run_id);
  return { result: { ...run, has_failed: hasFailed, is_fork: isFork } };
}

export async function readCiLog(
  setting: StepSetting,
  step: Action<'read_ci_log'>,
): Promise<StepWork> {
  const { repo, access } = await openStepRepo(setting, step);
  const jobs = await connectProject(repo, access).readFailedJobs(step.run_id, MAX_LOG_CHARACTERS);
  return { result: { jobs, log: jobs.map(({ name, log }) => `### ${name}\n${log}`).join('\n\n') } };
}
