import type { AuditAction } from '@codeforge/contract';
import { recordAudit } from './audit.ts';
import type { Database } from './database.ts';
import type { Errand, ErrandOutcome } from './errands.ts';
import { getTask, type TaskRef } from './tasks/read-tasks.ts';

const ACTIONS: Record<Errand['kind'], AuditAction> = {
  create_pr: 'pull_request.publish',
  post_review: 'review.post',
  share_review: 'review.post',
  callback: 'callback.send',
};

/** A URL's path and an error's text may hold a secret, so only the origin and the code are kept. */
export async function auditErrand(
  db: Database,
  ref: TaskRef,
  errand: Errand,
  outcome: ErrandOutcome,
): Promise<void> {
  const { repoUrl, callbackUrl, config } = await getTask(db, ref);
  const details = {
    status: outcome.status,
    to: errand.kind === 'callback' ? URL.parse(callbackUrl ?? '')?.origin : repoUrl,
    ...(errand.kind === 'post_review' && { pr_number: config.pr_number }),
    ...(outcome.status === 'done' ? outcome.answer : { code: outcome.code }),
  };
  const action = ACTIONS[errand.kind];
  await recordAudit(db, { actor: 'worker', teamId: ref.teamId, action, target: ref.id, details });
}
