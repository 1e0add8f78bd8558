import type { AuditAction } from '@codeforge/contract';
import { recordAudit } from './audit.ts';
import type { Database } from './database.ts';
import type { Errand, ErrandOutcome } from './errands.ts';
import { getPull } from './pulls/pulls.ts';
import type { outbox } from './schema.ts';
import { getTask } from './tasks/read-tasks.ts';

const ACTIONS: Record<Exclude<Errand['kind'], 'advance_run'>, AuditAction> = {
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

/** A URL's path and an error's text may hold a secret, so only the origin and the code are kept. */
export async function auditErrand(
  db: Database,
  { teamId, taskId, pullId, errand }: typeof outbox.$inferSelect,
  outcome: ErrandOutcome,
): Promise<void> {
  if (errand.kind === 'advance_run') return;
  const action = ACTIONS[errand.kind];
  const { status } = outcome;
  const record = (target: string, details: object): Promise<void> =>
    recordAudit(db, { actor: 'worker', teamId, action, target, details: { status, ...details } });
  if (errand.kind === 'run_step') return record(errand.runId, { step: errand.path });
  if (errand.kind === 'trigger') {
    const { repoUrl, actor } = errand.activity;
    return record(errand.name, {
      from: repoUrl,
      author: actor?.login,
      ...(status === 'failed' && { code: outcome.code }),
    });
  }
  if (errand.kind === 'command' || errand.kind === 'withdraw_approval') {
    const { repoUrl, number } = await getPull(db, pullId ?? '');
    const details =
      errand.kind === 'command'
        ? { command: errand.command.name, author: errand.author.login }
        : {};
    return record(`${repoUrl}#${number}`, details);
  }
  const {
    id: target,
    repoUrl,
    callbackUrl,
    config,
  } = await getTask(db, { id: taskId ?? '', teamId });
  return record(target, {
    to: errand.kind === 'callback' ? URL.parse(callbackUrl ?? '')?.origin : repoUrl,
    ...(errand.kind === 'post_review' && { pr_number: config.pr_number }),
    ...(outcome.status === 'done' ? outcome.answer : { code: outcome.code }),
  });
}
