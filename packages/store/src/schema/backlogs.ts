import type { ClaimStatus } from '@codeforge/contract';
import { sql } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  pgTable,
  primaryKey,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';
import { tasks } from './tasks.ts';
import { owned } from './teams.ts';

export const backlogs = pgTable(
  'backlogs',
  {
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    name: text().notNull(),
    repoUrl: text('repo_url').notNull(),
    /**
     * The repository's URL, normalized. It is unique within a team, because two backlogs on one
     * repository would work on each issue twice.
     */
    repoKey: text('repo_key').notNull(),
    providerKey: text('provider_key').notNull(),
    branch: text(),
    profile: text(),
    requiresWriteAccess: boolean('requires_write_access').notNull(),
    /** Each poll increments this, so that any later write by the previous poll is rejected. */
    attempt: integer().notNull().default(0),
    /** The time of the next poll, or the end of the current poll's lease. */
    dueAt: timestamp('due_at', ZONED).notNull().defaultNow(),
    /** The last valid WORKFLOW.md. The next two columns hold its commit and its warnings. */
    file: text(),
    fileCommit: text('file_commit'),
    warnings: json().$type<string[]>(),
    /** The newest commit that was read. `fileError` says what was wrong with its WORKFLOW.md. */
    seenCommit: text('seen_commit'),
    fileError: text('file_error'),
    pollError: text('poll_error'),
    polledAt: timestamp('polled_at', ZONED),
  },
  (table) => [
    uniqueIndex('backlogs_by_name').on(table.teamId, table.name),
    uniqueIndex('backlogs_by_repo').on(table.teamId, table.repoKey),
    index('backlogs_due').on(table.dueAt),
  ],
);

export const claims = pgTable(
  'backlog_claims',
  {
    backlogId: uuid('backlog_id')
      .notNull()
      .references(() => backlogs.id, { onDelete: 'cascade' }),
    issueId: text('issue_id').notNull(),
    identifier: text().notNull(),
    title: text().notNull(),
    url: text().notNull(),
    state: text().notNull(),
    status: text().$type<ClaimStatus>().notNull(),
    /**
     * This is true once the issue has left its active states. If the issue returns, work starts
     * again.
     */
    hasLeft: boolean('has_left').notNull().default(false),
    taskId: uuid('task_id').references(() => tasks.id),
    attempts: integer().notNull().default(0),
    /** The number of consecutive failed attempts. */
    failures: integer().notNull().default(0),
    retryAt: timestamp('retry_at', ZONED),
    /**
     * A hash of the inputs that led to refusing or giving up on the issue. That decision stands
     * until the hash changes.
     */
    basis: text(),
    error: text(),
    createdAt: timestamp('created_at', ZONED).notNull().defaultNow(),
    changedAt: timestamp('changed_at', ZONED)
      .notNull()
      .defaultNow()
      .$onUpdate(() => sql`now()`),
  },
  (table) => [
    primaryKey({ columns: [table.backlogId, table.issueId] }),
    index('claims_by_task').on(table.taskId),
    index('claims_left')
      .on(table.changedAt)
      .where(sql`has_left`),
  ],
);
