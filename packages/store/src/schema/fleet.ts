import type { CliName } from '@codeforge/contract';
import { boolean, pgTable, real, timestamp, uuid } from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';

// What gateways and workers tell each other of themselves.

/** The rate limit's windows, where there is no Redis. */
export const rateWindows = pgTable('rate_windows', {
  key: text().primaryKey(),
  hits: timestamp(ZONED).array().notNull(),
});

export interface CliReport {
  name: CliName;
  /** Left out when the executable is missing. */
  path?: string;
  defaultModel?: string;
  /** Why it runs outside the sandbox, if it does. */
  sandboxWarning?: string;
}

export const workers = pgTable('workers', {
  id: uuid().primaryKey(),
  clis: json().$type<CliReport[]>().notNull(),
  diskUsageMb: real('disk_usage_mb').notNull(),
  aliveUntil: timestamp('alive_until', ZONED).notNull(),
});

/** What holds for every team. It has one row at most. */
export const installation = pgTable('installation', {
  id: boolean().primaryKey().default(true),
  isPaused: boolean('is_paused').notNull(),
});
