import { parseRepoUrl, routes } from '@codeforge/contract';
import { webhookReaders, type Delivery } from '@codeforge/forge';
import { CodeForgeError, truncate, type ForgeType, type Logger } from '@codeforge/runtime';
import { listDeliveries, recordDelivery, type Store } from '@codeforge/store';
import { implement, type Endpoint } from '../http/endpoint.ts';
import type { DeliveryResult } from './handle-event.ts';

const MAX_NAME_CHARACTERS = 100;
const MAX_TEXT_CHARACTERS = 500;

/**
 * A delivery whose secret or signature was verified. No other delivery is logged, so an outsider
 * cannot write to the log.
 */
export interface VerifiedDelivery {
  teamId: string;
  forge: ForgeType;
  delivery: Delivery;
  /** The repository and the pull request, as far as the payload could be read. */
  subject?: { repoUrl?: string; number?: number };
}

type LoggedResult = DeliveryResult | { status: 'failed'; reason: string; task_id?: undefined };

export function failure(error: unknown): LoggedResult {
  const reason =
    error instanceof CodeForgeError
      ? error.message
      : "an internal error occurred; the gateway's log has the cause";
  return { status: 'failed', reason };
}

/**
 * Logs a delivery in the background. The webhook's response neither waits for the log nor depends
 * on it.
 */
export function logDelivery(
  { store, logger }: { store: Store; logger: Logger },
  { teamId, forge, delivery, subject }: VerifiedDelivery,
  result: LoggedResult,
): void {
  const header = (name: string): string =>
    truncate(delivery.header(name) ?? '', MAX_NAME_CHARACTERS);
  const repoUrl = parseRepoUrl(subject?.repoUrl ?? '')?.url;
  const reason = result.status === 'created' ? 'it has new code to review' : result.reason;
  recordDelivery(store.db, {
    teamId,
    forge,
    event: header(webhookReaders[forge].headers.event),
    deliveryId: header(webhookReaders[forge].headers.id) || undefined,
    repoUrl: repoUrl && truncate(repoUrl, MAX_TEXT_CHARACTERS),
    prNumber: subject?.number,
    status: result.status,
    reason: truncate(reason, MAX_TEXT_CHARACTERS),
    taskId: result.task_id,
  }).catch((error: unknown) => logger.warn('could not log a webhook delivery', { error }));
}

export function deliveryLogEndpoint({ db }: Store): Endpoint {
  return implement(routes.listWebhookDeliveries, async ({ caller, query }) => {
    const { rows, total } = await listDeliveries(db, caller.teamId, query);
    const deliveries = rows.map((row) => ({
      id: row.id,
      forge: row.forge,
      event: row.event,
      delivery_id: row.deliveryId ?? undefined,
      repo_url: row.repoUrl ?? undefined,
      pr_number: row.prNumber ?? undefined,
      status: row.status,
      reason: row.reason,
      task_id: row.taskId ?? undefined,
      created_at: row.createdAt.toISOString(),
    }));
    return { status: 200, body: { deliveries, total } };
  });
}
