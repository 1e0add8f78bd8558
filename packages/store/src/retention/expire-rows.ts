import type { Config } from '@codeforge/runtime';
import { and, inArray, isNull, lt, sql } from 'drizzle-orm';
import { expireDeliveries } from '../deliveries.ts';
import { outbox, rateWindows, runs, tasks, workers } from '../schema.ts';
import { expireSpendReceipts } from '../spend-receipts.ts';
import type { Store } from '../store.ts';
import { deleteEvents } from './delete-events.ts';
import {
  deleteInBatches,
  expireAudit,
  expireClaims,
  expirePulls,
  expireSpend,
} from './expire-records.ts';
import { expireRunSecrets, expireRuns } from './expire-runs.ts';
import {
  expireCheckpoints,
  expireSnapshots,
  expireTaskSecrets,
  expireTasks,
} from './expire-tasks.ts';
import { BATCH, hoursAgo, repeatBatches } from './sweep.ts';

function expireEvents(
  store: Store,
  owners: typeof tasks | typeof runs,
  hours: number,
): Promise<void> {
  return repeatBatches(() =>
    store.transact(async ({ db }) => {
      const old = await db
        .select({ id: owners.id })
        .from(owners)
        .where(and(sql`are_events_kept`, lt(owners.finishedAt, hoursAgo(hours))))
        .limit(BATCH)
        .for('no key update', { skipLocked: true });
      const ids = old.map(({ id }) => id);
      await db.update(owners).set({ areEventsKept: false }).where(inArray(owners.id, ids));
      await deleteEvents(db, ids);
      return ids.length;
    }),
  );
}

/** These rows soon lose their use, so they have no setting. */
async function expireLeftovers({ db }: Store): Promise<void> {
  const longAgo = hoursAgo(1);
  await db.delete(outbox).where(and(isNull(outbox.dueAt), lt(outbox.createdAt, longAgo)));
  await db.delete(rateWindows).where(sql`${longAgo} > all(hits)`);
  await deleteInBatches(db, workers, lt(workers.aliveUntil, longAgo));
  await expireDeliveries(db);
  await expireSpendReceipts(db);
}

/** Deletes the rows that are past their retention period. Several workers may do this at once. */
export async function expireRows(store: Store, retention: Config['upkeep']): Promise<void> {
  const { snapshot_hours, event_hours, secret_hours, task_hours, run_hours } = retention;
  const { pull_request_hours, idle_pull_request_hours: idleHours } = retention;
  const { claim_hours, audit_hours, spend_hours } = retention;
  await expireLeftovers(store);
  await expireCheckpoints(store, snapshot_hours);
  await expireSnapshots(store, snapshot_hours);
  await expireRunSecrets(store, Math.min(snapshot_hours, secret_hours ?? Infinity));
  for (const owners of [tasks, runs]) await expireEvents(store, owners, event_hours);

  if (secret_hours) await expireTaskSecrets(store, secret_hours);
  if (task_hours) await expireTasks(store, task_hours, idleHours);
  if (run_hours) await expireRuns(store, run_hours);
  const closedHours = Math.min(pull_request_hours ?? Infinity, idleHours ?? Infinity);
  if (closedHours < Infinity) await expirePulls(store, true, closedHours);
  if (idleHours) await expirePulls(store, false, idleHours);
  if (claim_hours) await expireClaims(store.db, claim_hours);
  if (audit_hours) await expireAudit(store.db, audit_hours);
  if (spend_hours) await expireSpend(store.db, spend_hours);
}
