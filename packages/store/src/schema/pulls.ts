import type { ReviewMemory } from '@codeforge/contract';
import {
  boolean,
  date,
  index,
  integer,
  pgTable,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';
import { owned } from './teams.ts';

/** A pull request on which a team's reviews are posted. */
export const pulls = pgTable(
  'pull_requests',
  {
    /** The id is never shown, because the secret markers in our comments are derived from it. */
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    repoUrl: text('repo_url').notNull(),
    number: integer().notNull(),
    memory: json().$type<ReviewMemory>(),
    isPaused: boolean('is_paused').notNull().default(false),
    /** This is true if the newest webhook event said that it was closed or merged. */
    isClosed: boolean('is_closed').notNull().default(false),
    /** The last time that a webhook or a review looked the pull request up. */
    usedAt: timestamp('used_at', ZONED).notNull().defaultNow(),
    /** The time of the newest webhook event, by the forge's clock. */
    lastEventAt: timestamp('last_event_at', ZONED),
    /**
     * Identifies the comments whose commands were accepted, so that a redelivery does not run one
     * again.
     */
    commandKeys: json('command_keys').$type<string[]>(),
    runsDay: date('runs_day'),
    runs: integer().notNull().default(0),
    /**
     * The outbox job that may write to the pull request on the forge, for as long as that job is
     * leased.
     */
    writerId: uuid('writer_id'),
  },
  (table) => [
    uniqueIndex('pull_requests_by_number').on(table.teamId, table.repoUrl, table.number),
    index('pull_requests_by_age').on(table.isClosed, table.usedAt, table.id),
  ],
);
