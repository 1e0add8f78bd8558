import type { CliName } from '@codeforge/contract';
import { boolean, pgTable, real, timestamp, uuid } from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';

// These tables hold the state that gateway and worker processes share.

/** Holds the rate limiter's windows when Redis is not configured or is down. */
export const rateWindows = pgTable('rate_windows', {
  key: text().primaryKey(),
  hits: timestamp(ZONED).array().notNull(),
});

export interface CliReport {
  name: CliName;
  /** The path is absent when the executable is missing. */
  path?: string;
  defaultModel?: string;
  /** Explains why the CLI runs outside the sandbox, if it does. */
  sandboxWarning?: string;
}

export const TROUBLE_KINDS = ['disk', 'sandbox', 'key'] as const;

/** Why a worker takes no task. */
export interface WorkerTrouble {
  kind: (typeof TROUBLE_KINDS)[number];
  reason: string;
}

export const workers = pgTable('workers', {
  id: uuid().primaryKey(),
  clis: json().$type<CliReport[]>().notNull(),
  diskUsageMb: real('disk_usage_mb').notNull(),
  aliveUntil: timestamp('alive_until', ZONED).notNull(),
  /** The worker has been able to write to the database without a break since this time. */
  writingSince: timestamp('writing_since', ZONED).notNull().defaultNow(),
  trouble: json().$type<WorkerTrouble>(),
});

/** Names each encryption key that may have sealed a stored value, by the header that it writes. */
export const encryptionKeys = pgTable('encryption_keys', { header: text().primaryKey() });

/** Holds the settings that apply to every team, in at most one row. */
export const installation = pgTable('installation', {
  id: boolean().primaryKey().default(true),
  isPaused: boolean('is_paused').notNull(),
});
