import { boolean, integer, pgTable, timestamp, uuid } from 'drizzle-orm/pg-core';
import { ZONED, text } from './columns.ts';

/** Has a row for each model endpoint and key that is in trouble. See `breakers.ts`. */
export const breakers = pgTable('breakers', {
  /** A hash of the endpoint's URL and the key. */
  id: text().primaryKey(),
  /** The endpoint's origin. */
  endpoint: text().notNull(),
  /** Describes the latest refusal. */
  message: text().notNull(),
  openedAt: timestamp('opened_at', ZONED).notNull().defaultNow(),
  /** The next probe may be sent at this time. */
  retryAt: timestamp('retry_at', ZONED).notNull(),
  failedProbes: integer('failed_probes').notNull().default(0),
  /** The task whose request is the probe, while that request has no answer yet. */
  probeTaskId: uuid('probe_task_id'),
  /** A run has given up waiting in its slot, so tasks now wait in the queue. */
  isHolding: boolean('is_holding').notNull().default(false),
});
