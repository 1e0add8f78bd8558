import type { TaskEvent, WorkflowEvent } from '@codeforge/contract';
import { and, eq, gt, sql } from 'drizzle-orm';
import type { Database } from './database.ts';
import { events } from './schema.ts';
import type { Transaction } from './store.ts';

export interface LoggedEvent {
  seq: number;
  /** On one line, as it was stored. A stream passes it on without parsing it. */
  json: string;
}

export function stamp<Event extends TaskEvent | WorkflowEvent>(
  event: Event,
): Event & { ts: string } {
  return { ...event, ts: new Date().toISOString() };
}

/**
 * Writes events so that the last gets the number `lastSeq`. The caller has just reserved the
 * numbers on the owner's row; its lock makes them commit in order, so a reader never skips one.
 */
export async function appendEvents(
  tx: Transaction,
  streamId: string,
  lastSeq: number,
  batch: (typeof events.$inferInsert)['body'][],
): Promise<void> {
  if (batch.length === 0) return;
  const firstSeq = lastSeq - batch.length + 1;
  await tx.db
    .insert(events)
    .values(batch.map((body, index) => ({ streamId, seq: firstSeq + index, body })));
}

export function readEvents(
  db: Database,
  streamId: string,
  afterSeq: number,
  limit: number,
): Promise<LoggedEvent[]> {
  return db
    .select({ seq: events.seq, json: sql<string>`${events.body}::text` })
    .from(events)
    .where(and(eq(events.streamId, streamId), gt(events.seq, afterSeq)))
    .orderBy(events.seq)
    .limit(limit);
}
