import { boolean, doublePrecision, integer, pgTable, timestamp, uuid } from 'drizzle-orm/pg-core';
import { ZONED, text } from './columns.ts';

export const teams = pgTable('teams', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull().unique(),
  monthlyBudgetUsd: doublePrecision('monthly_budget_usd'),
  maxConcurrentTasks: integer('max_concurrent_tasks'),
  isPaused: boolean('is_paused').notNull().default(false),
  /** The last time that a free slot was offered to this team. */
  lastTurnAt: timestamp('last_turn_at', ZONED),
  /** The encrypted secrets of the team's own webhooks. */
  sealedWebhooks: text('sealed_webhooks'),
  /** The encrypted secret that signs the team's callbacks, in place of the operator's. */
  sealedCallbackSecret: text('sealed_callback_secret'),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
});

/** The columns of a row that a team owns. */
export const owned = {
  teamId: uuid('team_id')
    .notNull()
    .references(() => teams.id),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
};
