import type { ReviewMemory } from '@codeforge/contract';
import { boolean, date, integer, pgTable, timestamp, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { ZONED, json, text } from './columns.ts';
import { owned } from './teams.ts';

/** A pull request on which a team's reviews are posted. */
export const pulls = pgTable(
  'pull_requests',
  {
    /** It is never shown, as the markers in our comments are made from it. */
    id: uuid().primaryKey().defaultRandom(),
    ...owned,
    repoUrl: text('repo_url').notNull(),
    number: integer().notNull(),
    memory: json().$type<ReviewMemory>(),
    isPaused: boolean('is_paused').notNull().default(false),
    /** By the forge's clock. */
    lastEventAt: timestamp('last_event_at', ZONED),
    /** The comments whose commands were taken, so that a redelivery runs none again. */
    commandKeys: json('command_keys').$type<string[]>(),
    runsDay: date('runs_day'),
    runs: integer().notNull().default(0),
    /** The outbox job that may write to it on the forge, for as long as that outbox job is leased. */
    writerId: uuid('writer_id'),
  },
  (table) => [uniqueIndex('pull_requests_by_number').on(table.teamId, table.repoUrl, table.number)],
);
