import { inArray, sql } from 'drizzle-orm';
import type { Database } from '../database.ts';
import { events } from '../schema.ts';

/** This limit keeps each statement within its timeout, however long a task's log is. */
const EVENTS_PER_DELETE = 2000;

/** Deletes the events of tasks or runs. Lock their rows first. */
export async function deleteEvents(db: Database, streamIds: string[]): Promise<void> {
  const some = db
    .select({ row: sql`ctid` })
    .from(events)
    .where(inArray(events.streamId, streamIds))
    .limit(EVENTS_PER_DELETE);
  while (
    (await db.delete(events).where(sql`ctid = any(array(${some}))`)).rowCount === EVENTS_PER_DELETE
  );
}
