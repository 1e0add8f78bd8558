import type {
  ChangesSummary,
  CliName,
  KeyProvider,
  ReviewResult,
  ReviewedChange,
  StreamedEvent,
  TaskConfig,
  TaskStatus,
  TaskType,
  Usage,
} from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import {
  index,
  integer,
  pgTable,
  primaryKey,
  real,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytes, json, text } from './columns.ts';

const ZONED = { withTimezone: true };

export const teams = pgTable('teams', {
  id: uuid().primaryKey().defaultRandom(),
  name: text().notNull().unique(),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
});

const owned = {
  teamId: uuid('team_id')
    .notNull()
    .references(() => teams.id),
  createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
};

/** The columns of a row that workers claim. See `leases.ts`. */
const leased = {
  /** Rises whenever the row changes hands, which voids every write of the last holder. */
  attempt: integer().notNull().default(0),
  /** How many workers have begun the present piece of work. */
  tries: integer().notNull().default(0),
  workerId: uuid('worker_id'),
  /** When a worker may next claim it: the end of a lease or of a backoff. Null if nothing is to do. */
  dueAt: timestamp('due_at', ZONED),
};

export const keys = pgTable(
  'keys',
  {
    ...owned,
    name: text().notNull(),
    provider: text().$type<KeyProvider>().notNull(),
    forge: text(),
    scope: text().notNull(),
    sealedToken: text('sealed_token').notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.name] })],
);

export const tasks = pgTable(
  'tasks',
  {
    id: uuid().primaryKey(),
    ...owned,
    ...leased,
    status: text().$type<TaskStatus>().notNull(),
    type: text().$type<TaskType>().notNull(),
    repoUrl: text('repo_url').notNull(),
    prompt: text().notNull(),
    config: json().$type<TaskConfig>().notNull(),
    providerKey: text('provider_key'),
    sealedSecrets: text('sealed_secrets'),
    /** Cleared when a review fails or is never posted, so that a redelivery can try again. */
    dedupeKey: text('dedupe_key'),
    iteration: integer().notNull().default(1),
    /** Set to ask the lease's holder to stop. It becomes the error. */
    stopReason: text('stop_reason'),
    lastEvent: integer('last_event').notNull().default(0),
    result: text(),
    error: text(),
    changes: json().$type<ChangesSummary>(),
    usage: json().$type<Usage>(),
    reviewResult: json('review_result').$type<ReviewResult>(),
    reviewedChange: json('reviewed_change').$type<ReviewedChange>(),
    reviewError: text('review_error'),
    reviewUrl: text('review_url'),
    branch: text(),
    prNumber: integer('pr_number'),
    prUrl: text('pr_url'),
    startedAt: timestamp('started_at', ZONED),
    finishedAt: timestamp('finished_at', ZONED),
  },
  (table) => [
    index('tasks_by_team').on(table.teamId, table.createdAt, table.id),
    index('tasks_by_status').on(table.teamId, table.status, table.createdAt, table.id),
    index('tasks_due')
      .on(table.dueAt)
      .where(sql`due_at is not null`),
    uniqueIndex('tasks_dedupe')
      .on(table.teamId, table.dedupeKey)
      .where(sql`dedupe_key is not null`),
  ],
);

const taskReference = uuid('task_id')
  .notNull()
  .references(() => tasks.id, { onDelete: 'cascade' });

/** What a task changed. With the remote's base commit it is enough to rebuild the workspace. */
export const snapshots = pgTable(
  'snapshots',
  {
    taskId: taskReference,
    baseBranch: text('base_branch').notNull(),
    baseCommit: text('base_commit').notNull(),
    /** The base commit itself when nothing changed. */
    headCommit: text('head_commit').notNull(),
    bundle: bytes(),
    diff: bytes().notNull(),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
  },
  (table) => [primaryKey({ columns: [table.taskId] })],
);

export const events = pgTable(
  'events',
  {
    /** The id of the row whose log this is. */
    streamId: uuid('stream_id').notNull(),
    seq: integer().notNull(),
    body: json().$type<StreamedEvent>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.streamId, table.seq] })],
);

/** A write to the outside world. It is committed with its cause, and done by a short job. */
export type Errand = { kind: 'post_review'; taskAttempt: number };

export const outbox = pgTable(
  'outbox',
  {
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    ...leased,
    taskId: taskReference,
    errand: json().$type<Errand>().notNull(),
  },
  (table) => [
    index('outbox_due')
      .on(table.dueAt)
      .where(sql`due_at is not null`),
  ],
);

export interface CliReport {
  name: CliName;
  /** Left out when the executable is missing. */
  path?: string;
  defaultModel?: string;
}

export const workers = pgTable('workers', {
  id: uuid().primaryKey(),
  clis: json().$type<CliReport[]>().notNull(),
  diskUsageMb: real('disk_usage_mb').notNull(),
  aliveUntil: timestamp('alive_until', ZONED).notNull(),
});
