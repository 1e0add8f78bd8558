import {
  bigint,
  date,
  doublePrecision,
  integer,
  pgTable,
  primaryKey,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import { ZONED, text } from './columns.ts';
import { owned } from './teams.ts';

const COUNT = { mode: 'number' } as const;

/** Holds the usage that the model proxy has counted, summed by UTC day. */
export const spend = pgTable(
  'spend',
  {
    teamId: owned.teamId,
    day: date().notNull(),
    repoUrl: text('repo_url').notNull(),
    model: text().notNull(),
    requests: bigint(COUNT).notNull(),
    inputTokens: bigint('input_tokens', COUNT).notNull(),
    cachedInputTokens: bigint('cached_input_tokens', COUNT).notNull(),
    outputTokens: bigint('output_tokens', COUNT).notNull(),
    /** Requests to a model with no known price add nothing to the cost. */
    costUsd: doublePrecision('cost_usd').notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.day, table.repoUrl, table.model] })],
);

/** Counts the responses that each run's meter has booked, so that none is booked twice. */
export const spendReceipts = pgTable('spend_receipts', {
  meterId: uuid('meter_id').primaryKey(),
  responses: integer().notNull(),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
});
