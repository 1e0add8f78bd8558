import type { AuditAction } from '@codeforge/contract';
import { recordAudit } from '../audit.ts';
import type { Database } from '../database.ts';
import type { OutboxJob, OutboxOutcome } from './outbox-job.ts';
import { getPull } from '../pulls/pulls.ts';
import type { outbox } from '../schema.ts';
import { getTask } from '../tasks/read-tasks.ts';

const ACTIONS: Record<Exclude<OutboxJob['kind'], 'advance_run'>, AuditAction> = {
  run_step: 'workflow.step',
  trigger: 'trigger.fire',
  create_pr: 'pull_request.publish',
  post_review: 'review.post',
  share_review: 'review.post',
  report_status: 'status.set',
  withdraw_approval: 'status.set',
  command: 'command.take',
  answer_command: 'command.answer',
  callback: 'callback.send',
};

/**
 * Records a finished outbox job in the audit log. A URL's path and an error's text may contain a
 * secret, so only the URL's origin and the error's code are recorded.
 */
export async function auditOutboxJob(
  db: Database,
  { teamId, taskId, pullId, job }: typeof outbox.$inferSelect,
  outcome: OutboxOutcome,
): Promise<void> {
  if (job.kind === 'advance_run') return;
  const action = ACTIONS[job.kind];
  const { status } = outcome;
  const record = (target: string, details: object): Promise<void> =>
    recordAudit(db, { actor: 'worker', teamId, action, target, details: { status, ...details } });
  if (job.kind === 'run_step') return record(job.runId, { step: job.path });
  if (job.kind === 'trigger') {
    const { repoUrl, actor } = job.activity;
    return record(job.name, {
      from: repoUrl,
      author: actor?.login,
      ...(status === 'failed' && { code: outcome.code }),
    });
  }
  if (job.kind === 'command' || job.kind === 'withdraw_approval') {
    const { repoUrl, number } = await getPull(db, pullId ?? '');
    const details =
      job.kind === 'command' ? { command: job.command.name, author: job.author.login } : {};
    return record(`${repoUrl}#${number}`, details);
  }
  const {
    id: target,
    repoUrl,
    callbackUrl,
    config,
  } = await getTask(db, { id: taskId ?? '', teamId });
  return record(target, {
    to: job.kind === 'callback' ? URL.parse(callbackUrl ?? '')?.origin : repoUrl,
    ...(job.kind === 'post_review' && { pr_number: config.pr_number }),
    ...(outcome.status === 'done' ? outcome.answer : { code: outcome.code }),
  });
}
