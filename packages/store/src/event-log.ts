import type { TaskEvent, WorkflowEvent } from '@codeforge/contract';
import { and, eq, gt, sql } from 'drizzle-orm';
import type { Database } from './database.ts';
import { events } from './schema.ts';
import type { Transaction } from './store.ts';

export interface LoggedEvent {
  seq: number;
  /** The event as it was stored, on one line. Streams forward it without parsing it. */
  json: string;
}

export function stamp<Event extends TaskEvent | WorkflowEvent>(
  event: Event,
): Event & { ts: string } {
  return { ...event, ts: new Date().toISOString() };
}

/**
 * Writes events, numbered so that the last one is `lastSeq`. The caller must have just reserved
 * those numbers on the task's or run's row. That row's lock makes batches commit in order, so a
 * reader never skips an event.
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
