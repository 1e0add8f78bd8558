import { and, inArray, isNotNull, lt, not, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { runs, tasks, ticks } from '../schema.ts';
import type { Store } from '../store.ts';
import { deleteEvents } from './delete-events.ts';
import { IS_RUN_NEEDED } from './needs.ts';
import { KEY_HOURS, hoursAgo, sweep } from './sweep.ts';

const OLD_RUNS = { table: runs, id: runs.id, time: runs.finishedAt };

const HAS_FRESH_KEY = sql`(workflow_runs.dedupe_key is not null
  and workflow_runs.created_at > ${hoursAgo(KEY_HOURS)})`;

/** A run that is being retried is locked or has no `finished_at`, and is left out either way. */
async function lockOldRuns(db: Database, ids: string[], hours: number): Promise<string[]> {
  const locked = await db
    .select({ id: runs.id })
    .from(runs)
    .where(and(inArray(runs.id, ids), lt(runs.finishedAt, hoursAgo(hours))))
    .for('no key update', { skipLocked: true });
  return locked.map(({ id }) => id);
}

/** Expires the definitions and secrets that failed runs have kept for a retry. */
export function expireRunSecrets(store: Store, hours: number): Promise<void> {
  const old = { ...OLD_RUNS, hours, where: isNotNull(runs.sealed) };
  return sweep(store, old, async ({ db }, ids) => {
    const locked = await lockOldRuns(db, ids, hours);
    await db.update(runs).set({ sealed: null }).where(inArray(runs.id, locked));
    return locked.length;
  });
}

/** Deletes runs with their steps and events. Their tasks stay, and no longer name a run. */
export function expireRuns(store: Store, hours: number): Promise<void> {
  return sweep(store, { ...OLD_RUNS, hours }, async ({ db }, candidates) => {
    const isLocked = inArray(runs.id, await lockOldRuns(db, candidates, hours));
    const deleted = await db
      .delete(runs)
      .where(and(isLocked, not(HAS_FRESH_KEY), not(IS_RUN_NEEDED)))
      .returning({ id: runs.id });
    const ids = deleted.map(({ id }) => id);
    if (ids.length === 0) return 0;
    await db.update(tasks).set({ workflowRunId: null }).where(inArray(tasks.workflowRunId, ids));
    await db.delete(ticks).where(inArray(ticks.runId, ids));
    await deleteEvents(db, ids);
    return ids.length;
  });
}
